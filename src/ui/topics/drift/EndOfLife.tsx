import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../../base/format';
import { instantAt } from '../../../engine/models/instant';
import { followsSun } from '../../../engine/models/timeline';
import { usePage } from '../../../store/pageStore';
import { useResult } from '../../../store/resultStore';
import { outcomeSentence } from '../../../wording/drift';
import { formatDays } from '../../../wording/format';
import { shiftOf } from '../orbit/elementRows';

/** The end-of-life result, in two figures and one sentence. */
export function EndOfLife(): ReactNode {
  const { timeline, orbit } = useResult((state) => state.result);
  const node = usePage((page) => page.node);
  const end = instantAt(timeline, timeline.endDay);
  const reenters = timeline.reentryDay !== null;
  return (
    <>
      <h2>
        {reenters ? 'Re-entry' : 'End of life'} <small>{formatDate(end.utcMs)}</small>
      </h2>
      <dl className="headline">
        <div
          tabIndex={0}
          data-lights="drift"
          data-help="How much later (+) or earlier (−) in the day the satellite crosses the equator than at launch."
        >
          <dt>{followsSun(timeline) ? 'Node-time shift' : 'Node turns a day'}</dt>
          <dd className="drift">
            {followsSun(timeline) ? shiftOf(end) : `${formatNumber(orbit.nodalRateDegPerDay, 2)}°`}
          </dd>
        </div>
        <div
          tabIndex={0}
          data-lights="sinking"
          data-help={
            reenters ? 'Time until the perigee is down to 120 km.' : 'Mean altitude at the end of life.'
          }
        >
          <dt>{reenters ? 'Time in orbit' : 'Altitude'}</dt>
          <dd className={reenters ? 'bad' : 'orbit'}>
            {reenters
              ? formatDays(timeline.endDay)
              : `${formatNumber(end.altitudeKm, end.altitudeKm < 1000 ? 1 : 0)} km`}
          </dd>
        </div>
      </dl>
      <p className="sentence">{outcomeSentence(timeline, node)}</p>
    </>
  );
}
