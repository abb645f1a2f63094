import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../../base/format';
import { NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import { instantAt } from '../../../engine/models/instant';
import { isSunSynchronous, isEquatorial, meanRaanRateDegPerDay } from '../../../engine/models/trajectory';
import { usePage } from '../../../store/pageStore';
import { useForecast } from '../../../store/forecastStore';
import { outcomeSentence, tiltDeg } from '../../../wording/drift';
import { formatDays, formatSigned } from '../../../wording/format';
import { shiftOf } from '../orbit/elementRows';

/** The end-of-life result, in two figures and one sentence. */
export function EndOfLife(): ReactNode {
  const { trajectory, orbit } = useForecast((state) => state.forecast);
  const node = usePage((page) => page.node);
  const end = instantAt(trajectory, trajectory.endDay);
  const isEllipse = orbit.eccentricity >= NEAR_CIRCULAR_BELOW;
  const heightKm = isEllipse ? end.perigeeAltitudeKm : end.altitudeKm;
  const reenters = trajectory.reentryDay !== null;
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
            isSunSynchronous(trajectory)
              ? 'How much later (+) or earlier (−) in the day the satellite crosses the equator than at launch.'
              : 'How fast the plane turns east (+) or west (−) against the stars, averaged over the flight.'
          }
        >
          <dt>
            {isSunSynchronous(trajectory)
              ? 'Node-time shift'
              : isEquatorial(trajectory)
                ? 'Greatest tilt'
                : 'RAAN, each day'}
          </dt>
          <dd className="drift">
            {isSunSynchronous(trajectory)
              ? shiftOf(end)
              : isEquatorial(trajectory)
                ? `${formatNumber(tiltDeg(trajectory), 2)}°`
                : `${formatSigned(meanRaanRateDegPerDay(trajectory), 2)}°`}
          </dd>
        </div>
        <div
          tabIndex={0}
          data-lights="orbit"
          data-help={reenters ? 'Time until the perigee is down to 120 km.' : 'At the end of life.'}
        >
          <dt>{reenters ? 'Time in orbit' : isEllipse ? 'Perigee' : 'Altitude'}</dt>
          <dd className={reenters ? 'bad' : 'orbit'}>
            {reenters
              ? formatDays(trajectory.endDay)
              : `${formatNumber(heightKm, heightKm < 1000 ? 1 : 0)} km`}
          </dd>
        </div>
      </dl>
      <p className="sentence">{outcomeSentence(trajectory, node)}</p>
    </>
  );
}
