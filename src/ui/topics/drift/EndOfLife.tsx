import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../../base/format';
import { NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import { instantAt } from '../../../engine/models/instant';
import { followsSun, isEquatorial, meanRaanRateDegPerDay } from '../../../engine/models/timeline';
import { usePage } from '../../../store/pageStore';
import { useResult } from '../../../store/resultStore';
import { outcomeSentence, tiltDeg } from '../../../wording/drift';
import { formatDays, formatSigned } from '../../../wording/format';
import { shiftOf } from '../orbit/elementRows';

/** The end-of-life result, in two figures and one sentence. */
export function EndOfLife(): ReactNode {
  const { timeline, orbit } = useResult((state) => state.result);
  const node = usePage((page) => page.node);
  const end = instantAt(timeline, timeline.endDay);
  const isEllipse = orbit.eccentricity >= NEAR_CIRCULAR_BELOW;
  const heightKm = isEllipse ? end.perigeeAltitudeKm : end.altitudeKm;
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
          data-help={
            followsSun(timeline)
              ? 'How much later (+) or earlier (−) in the day the satellite crosses the equator than at launch.'
              : 'How fast the plane turns east (+) or west (−) against the stars, averaged over the flight.'
          }
        >
          <dt>
            {followsSun(timeline)
              ? 'Node-time shift'
              : isEquatorial(timeline)
                ? 'Greatest tilt'
                : 'RAAN, each day'}
          </dt>
          <dd className="drift">
            {followsSun(timeline)
              ? shiftOf(end)
              : isEquatorial(timeline)
                ? `${formatNumber(tiltDeg(timeline), 2)}°`
                : `${formatSigned(meanRaanRateDegPerDay(timeline), 2)}°`}
          </dd>
        </div>
        <div
          tabIndex={0}
          data-lights="orbit"
          data-help={reenters ? 'Time until the perigee is down to 120 km.' : 'At the end of life.'}
        >
          <dt>{reenters ? 'Time in orbit' : isEllipse ? 'Perigee' : 'Altitude'}</dt>
          <dd className={reenters ? 'bad' : 'orbit'}>
            {reenters ? formatDays(timeline.endDay) : `${formatNumber(heightKm, heightKm < 1000 ? 1 : 0)} km`}
          </dd>
        </div>
      </dl>
      <p className="sentence">{outcomeSentence(timeline, node)}</p>
    </>
  );
}
