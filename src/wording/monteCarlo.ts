import { formatDate, formatNumber } from '../base/format';
import type { Design } from '../design/design';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/lifetime/decay';
import type { MonteCarloResult, Uncertainty } from '../engine/assessment/monteCarlo/statistics';
import { DAYS_PER_YEAR } from '../engine/astro/constants';
import { isSunSynchronous, utcMsAt, type Trajectory } from '../engine/models/trajectory';
import { formatKg } from './budget';
import { formatMonth, formatSigned } from './format';

export const UNCERTAINTY_NAMES: Record<Uncertainty, string> = {
  sun: 'the Sun',
  drag: 'the drag area',
  launcher: 'the launcher',
};

/** A flight that has re-entered keeps its last altitude, a little over 120 km. */
const FALLEN_BELOW_KM = 130;
const BEYOND = `over ${DECAY_HORIZON_YEARS} years after the end of life`;

/** A percentile of 256 flights is good to a few percent, so a date years away is given by its year. */
const roughDate = (trajectory: Trajectory, day: number): string => {
  const month = formatMonth(utcMsAt(trajectory, day));
  return day > 4 * DAYS_PER_YEAR ? month.slice(-4) : day > 120 ? month : formatDate(utcMsAt(trajectory, day));
};

function reentryRange({ reentryDay: { p5, p95 } }: MonteCarloResult, trajectory: Trajectory): string {
  if (p5 === null) return BEYOND;
  if (p95 === null) return `${roughDate(trajectory, p5)} or later`;
  return [...new Set([roughDate(trajectory, p5), roughDate(trajectory, p95)])].join(' to ');
}

/** The nominal natural re-entry, with its range once that is known. */
export function reentryText(
  trajectory: Trajectory,
  decayDays: number | null,
  monteCarlo: MonteCarloResult | null,
): string {
  const nominal =
    decayDays === null ? BEYOND : formatMonth(utcMsAt(trajectory, trajectory.endDay + decayDays));
  return monteCarlo?.dominantUncertainty.reentryDay
    ? `${nominal} (90%: ${reentryRange(monteCarlo, trajectory)})`
    : nominal;
}

/** Each result with its median, the range that holds 90% of flights, and what matters most. */
export function monteCarloRows(
  monteCarlo: MonteCarloResult,
  trajectory: Trajectory,
): [forecast: string, median: string, range: string, leader: string][] {
  const leader = (name: keyof MonteCarloResult['dominantUncertainty']): string =>
    monteCarlo.dominantUncertainty[name] ? UNCERTAINTY_NAMES[monteCarlo.dominantUncertainty[name]] : '–';
  const row = (
    label: string,
    name: 'nodeTimeShiftMin' | 'altitudeKm' | 'propellantKg',
    show: (value: number) => string,
  ): [string, string, string, string] => {
    const { p5, p50, p95 } = monteCarlo[name];
    const [low, high] = [show(p5), show(p95)];
    const unit = / [a-z]+$/.exec(high)?.[0] ?? '';
    return low === high
      ? [label, show(p50), high, '–']
      : [label, show(p50), `${low.replace(unit, '')} to ${high}`, leader(name)];
  };
  const { p5, p50 } = monteCarlo.reentryDay;
  return [
    ...(isSunSynchronous(trajectory)
      ? [row('Node-time shift', 'nodeTimeShiftMin', (shiftMin) => `${formatSigned(shiftMin)} min`)]
      : []),
    row('Final altitude', 'altitudeKm', (km) =>
      km < FALLEN_BELOW_KM ? 're-entry' : `${formatNumber(km)} km`,
    ),
    [
      'Natural re-entry',
      p50 === null ? `over ${DECAY_HORIZON_YEARS} years` : roughDate(trajectory, p50),
      p5 === null ? `over ${DECAY_HORIZON_YEARS} years` : reentryRange(monteCarlo, trajectory),
      leader('reentryDay'),
    ],
    row('Propellant', 'propellantKg', formatKg),
  ];
}

export const safeBurnSentence = (monteCarlo: MonteCarloResult | null): string =>
  monteCarlo?.safeDisposalMps
    ? `The disposal burn is for the median Sun. To be in time on 90% of flights takes about ${formatNumber(monteCarlo.safeDisposalMps)} m/s.`
    : '';

/** What a reader could take the ranges to cover, and they do not. */
export function monteCarloCaveats({ injection, stationKeeping: kept, constellation }: Design): string {
  return [
    injection.corrected &&
      !(kept.altitude && kept.inclination) &&
      'They correct a launch error only in what is kept.',
    constellation.planes > 1 &&
      'The propellant is the costliest plane’s, and the other ranges are the first plane’s.',
  ]
    .filter(Boolean)
    .join(' ');
}
