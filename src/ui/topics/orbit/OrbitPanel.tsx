import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../../base/format';
import { NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import { instantAt } from '../../../engine/models/instant';
import {
  isEquatorial,
  isSunSynchronous,
  maxInclinationDeg,
  meanRaanRateDegPerDay,
  type Trajectory,
} from '../../../engine/models/trajectory';
import { setPlaying, setScale } from '../../../store/clockStore';
import { useForecast } from '../../../store/forecastStore';
import { prefersReducedMotion, usePage } from '../../../store/pageStore';
import { setPreset } from '../../../store/viewStore';
import { finalDriftText, orbitConclusion, outcomeSentence } from '../../../wording/drift';
import { formatDays, formatSigned } from '../../../wording/format';
import { Evidence } from '../../widgets/Evidence';
import { ModelDisagreement, Provenance } from '../Remarks';
import { ElementsTable } from './ElementsTable';

/** Returns the figure that best describes how this kind of orbit's plane moves. */
function planeFigure(trajectory: Trajectory): [label: string, value: string, help: string] {
  if (isSunSynchronous(trajectory))
    return [
      'Node time drift',
      finalDriftText(trajectory),
      'How much later (+) or earlier (−) in the day the satellite crosses the equator than at launch.',
    ];
  if (isEquatorial(trajectory))
    return [
      'Max. inclination',
      `${formatNumber(maxInclinationDeg(trajectory), 2)}°`,
      'The largest angle between the orbit plane and the equator during the mission.',
    ];
  return [
    'RAAN drift per day',
    `${formatSigned(meanRaanRateDegPerDay(trajectory), 2)}°`,
    'The mean rate at which the orbit plane precesses east (+) or west (−) relative to the stars.',
  ];
}

/** Sums up the orbit at the end of life in two figures and a short paragraph. */
function EndOfLife(): ReactNode {
  const { trajectory, orbit } = useForecast((state) => state.forecast);
  const node = usePage((page) => page.node);
  const end = instantAt(trajectory, trajectory.endDay);
  const isEllipse = orbit.eccentricity >= NEAR_CIRCULAR_BELOW;
  const heightKm = isEllipse ? end.perigeeAltitudeKm : end.altitudeKm;
  const reenters = trajectory.reentryDay !== null;
  const [label, value, help] = planeFigure(trajectory);
  return (
    <>
      <h3 className="ruled">
        {reenters ? 'Re-entry' : 'End of life'} <small>{formatDate(end.utcMs)}</small>
      </h3>
      <dl className="headline">
        <div tabIndex={0} data-highlights="drift" data-help={help}>
          <dt>{label}</dt>
          <dd className="drift">{value}</dd>
        </div>
        <div
          tabIndex={0}
          data-highlights="orbit"
          data-help={
            reenters ? 'The time until the perigee decays to 120 km.' : 'The altitude at the end of life.'
          }
        >
          <dt>{reenters ? 'Orbital lifetime' : isEllipse ? 'Perigee' : 'Altitude'}</dt>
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

function showYear(): void {
  setScale('lifetime');
  setPreset('year');
  setPlaying(!prefersReducedMotion());
}

export function OrbitPanel(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  return (
    <Evidence conclusion={orbitConclusion(forecast)}>
      <button className="link" onClick={showYear}>
        Watch the plane go around the Sun
      </button>
      <EndOfLife />
      <ModelDisagreement />
      <Provenance />
      <ElementsTable />
    </Evidence>
  );
}
