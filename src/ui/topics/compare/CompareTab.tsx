import { ArrowLeftToLine, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { notify } from '../../../store/pageStore';
import { unpin, usePins, type Pin } from '../../../store/pinStore';
import { workspace } from '../../services';
import { IconButton } from '../../widgets/IconButton';
import { CompareTable } from './CompareTable';

function takeUp({ letter, forecast }: Pin): void {
  workspace.switchDesign(forecast.design);
  notify(`${letter} is now the current design. Undo brings back the one you had, with its story.`);
}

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
              icon={ArrowLeftToLine}
              label={`Make ${pin.letter} the current design`}
              onClick={() => takeUp(pin)}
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
