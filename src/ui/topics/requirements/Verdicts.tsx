import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Verdict } from '../../../engine/assessment/requirements';
import type { Timeline } from '../../../engine/models/timeline';
import { labelOf, limitText, marginText, worstText } from '../../../wording/requirements';

export const PassMark = ({ passes }: { passes: boolean }): ReactNode =>
  passes ? (
    <Check className="mark good" role="img" aria-label="Pass" />
  ) : (
    <X className="mark bad" role="img" aria-label="Fail" />
  );

export function Verdicts({
  verdicts,
  timeline,
}: {
  verdicts: readonly Verdict[];
  timeline: Timeline;
}): ReactNode {
  return (
    verdicts.length > 0 && (
      <ul className="verdicts" aria-label="Requirements">
        {verdicts.map((verdict) => (
          <li
            key={verdict.key}
            tabIndex={0}
            data-help={`Required: ${limitText(verdict)}. Worst in the flight: ${worstText(verdict)}.`}
          >
            <PassMark passes={verdict.passes} />
            <span>
              {labelOf(verdict.key)} <span className="limit">{limitText(verdict)}</span>
            </span>
            <small className={verdict.passes ? '' : 'bad'}>{marginText(verdict, timeline)}</small>
          </li>
        ))}
      </ul>
    )
  );
}
