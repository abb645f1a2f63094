import { Pencil, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { unpin, usePins } from '../../../store/pinStore';
import { workspace } from '../../services';
import { IconButton } from '../../widgets/IconButton';
import { CompareTable } from './CompareTable';

export function CompareTab(): ReactNode {
  const hasPins = usePins((state) => state.pins.length > 0);
  if (!hasPins)
    return (
      <p className="stand-in">
        Compare, at the top, pins the current design. Then change it: up to four pinned designs show here, in
        the scene and on the charts.
      </p>
    );
  return (
    <div className="prose">
      <CompareTable
        actions={(pin) => (
          <>
            <IconButton
              icon={Pencil}
              label={`Make ${pin.letter} the current design`}
              onClick={() => workspace.switchDesign(pin.result.design)}
            />
            <IconButton icon={PinOff} label={`Unpin ${pin.letter}`} onClick={() => unpin(pin)} />
          </>
        )}
      />
      <small>
        Marked values differ from the current design. The scene and the charts show each design at the same
        time since its own launch.
      </small>
    </div>
  );
}
