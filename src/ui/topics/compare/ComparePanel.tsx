import type { ReactNode } from 'react';
import { notify } from '../../../store/pageStore';
import { unpin, usePins, type Pin } from '../../../store/pinStore';
import { workspace } from '../../services';
import { Evidence } from '../../widgets/Evidence';
import { CompareTable } from './CompareTable';

function makeCurrent({ letter, forecast }: Pin): void {
  workspace.switchDesign(forecast.design);
  notify(`${letter} is now the current design. Undo restores the previous design and its story.`);
}

export function ComparePanel(): ReactNode {
  const count = usePins((state) => state.pins.length);
  if (count === 0)
    return (
      <Evidence
        conclusion="No design is pinned for comparison yet."
        detail="Click “Pin this design”, then edit the design. Up to four pinned designs appear here, in the scene and on the charts."
      />
    );
  return (
    <Evidence
      conclusion={`The current design is compared with ${count} pinned design${count > 1 ? 's' : ''}.`}
      detail="Marked values differ from the current design. The scene and the charts show each design at the same time since its own launch."
    >
      <CompareTable
        actions={(pin) => (
          <>
            <button
              className="link"
              aria-label={`Adopt ${pin.letter}`}
              data-help="Make this the current design."
              onClick={() => makeCurrent(pin)}
            >
              Adopt
            </button>
            <button className="link" aria-label={`Unpin ${pin.letter}`} onClick={() => unpin(pin)}>
              Unpin
            </button>
          </>
        )}
      />
    </Evidence>
  );
}
