import { ArrowLeftToLine, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { notify } from '../../../store/pageStore';
import { unpin, usePins, type Pin } from '../../../store/pinStore';
import { workspace } from '../../services';
import { IconButton } from '../../widgets/IconButton';
import { CompareTable } from './CompareTable';

function makeCurrent({ letter, forecast }: Pin): void {
  workspace.switchDesign(forecast.design);
  notify(`${letter} is now the current design. Undo restores the previous design and its story.`);
}

export function CompareTab(): ReactNode {
  const hasPins = usePins((state) => state.pins.length > 0);
  if (!hasPins)
    return (
      <p className="placeholder">
        Click Compare in the header to pin the current design, then edit the design. Up to four pinned designs
        appear here, in the scene and on the charts.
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
              onClick={() => makeCurrent(pin)}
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
