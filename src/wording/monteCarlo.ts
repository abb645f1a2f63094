import { formatNumber } from '../base/format';
import type { Design } from '../design/design';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/lifetime/decay';
import type { MonteCarloResult } from '../engine/assessment/monteCarlo/monteCarlo';
import type { ReentryStatistics } from '../engine/assessment/monteCarlo/reentry';
import type { Uncertainty } from '../engine/assessment/monteCarlo/statistics';
import { DAYS_PER_YEAR } from '../engine/astro/constants';
import { isSunSynchronous, utcMsAt, type Trajectory } from '../engine/models/trajectory';
import { formatDecay, formatKg } from './budget';
import { formatMissionDate, formatMonth, formatSigned, joinSentences } from './format';

export const UNCERTAINTY_NAMES: Record<Uncertainty, string> = {
  sun: 'solar activity',
  drag: 'drag area',
  launcher: 'injection errors',
};

export const INJECTION_CAVEAT = 'Injection errors are corrected only for the elements under station-keeping.';

/** A run that has re-entered keeps its last altitude, which is a little over 120 km. */
const REENTERED_BELOW_KM = 130;
const BEYOND_HORIZON = `over ${DECAY_HORIZON_YEARS} years after the end of life`;

/** A percentile of 256 runs is accurate to a few percent, so a distant date is given as a month or a year. */
const roughDate = (trajectory: Trajectory, day: number): string => {
  const month = formatMonth(utcMsAt(trajectory, day));
  return day > 4 * DAYS_PER_YEAR ? month.slice(-4) : day > 120 ? month : formatMissionDate(trajectory, day);
};

function reentryRange({ reentryDay: { p5, p95 } }: ReentryStatistics, trajectory: Trajectory): string {
  if (p5 === null) return BEYOND_HORIZON;
  if (p95 === null) return `${roughDate(trajectory, p5)} or later`;
  return [...new Set([roughDate(trajectory, p5), roughDate(trajectory, p95)])].join(' to ');
}

export const reentryIntervalSentence = (reentry: ReentryStatistics, trajectory: Trajectory): string =>
  reentry.reentryDay.p5 === null
    ? ''
    : `The 90% interval of natural re-entry is ${reentryRange(reentry, trajectory)}.`;

type MonteCarloRow = [result: string, median: string, interval: string, dominantUncertainty: string];

/** Lists each dispersed result with its median, its 90% interval and its dominant uncertainty. */
export function monteCarloRows(
  monteCarlo: MonteCarloResult,
  reentry: ReentryStatistics,
  trajectory: Trajectory,
): MonteCarloRow[] {
  const nameOf = (dominant: Uncertainty | null): string => (dominant ? UNCERTAINTY_NAMES[dominant] : '–');
  const row = (
    label: string,
    name: 'nodeTimeShiftMin' | 'altitudeKm' | 'propellantKg',
    format: (value: number) => string,
  ): MonteCarloRow => {
    const { p5, p50, p95 } = monteCarlo[name];
    const [low, high] = [format(p5), format(p95)];
    const unit = / [a-z]+$/.exec(high)?.[0] ?? '';
    return low === high
      ? [label, format(p50), high, '–']
      : [
          label,
          format(p50),
          `${low.replace(unit, '')} to ${high}`,
          nameOf(monteCarlo.dominantUncertainty[name]),
        ];
  };
  const { p5, p50 } = reentry.reentryDay;
  const rows: MonteCarloRow[] = [
    row('Node time drift', 'nodeTimeShiftMin', (driftMin) => `${formatSigned(driftMin)} min`),
    row('Final altitude', 'altitudeKm', (km) =>
      km < REENTERED_BELOW_KM ? 're-entry' : `${formatNumber(km)} km`,
    ),
    [
      'Natural re-entry',
      p50 === null ? formatDecay(null) : roughDate(trajectory, p50),
      p5 === null ? formatDecay(null) : reentryRange(reentry, trajectory),
      nameOf(reentry.dominantUncertainty),
    ],
    row('Propellant', 'propellantKg', formatKg),
  ];
  return rows.slice(isSunSynchronous(trajectory) ? 0 : 1, monteCarlo.propellantKg.p95 > 0 ? undefined : -1);
}

export const confidentDisposalSentence = (design: Design, reentry: ReentryStatistics | null): string =>
  reentry?.safeDisposalMps && design.disposalConfidencePercent === 50
    ? `The disposal burn is sized for median solar activity. Meeting the deadline with 90% probability takes about ${formatNumber(reentry.safeDisposalMps)} m/s.`
    : '';

/** States what the Monte Carlo runs vary, and what their intervals do not cover. */
export const monteCarloBasis = (
  { injection, stationKeeping, constellation, spacecraft }: Design,
  { runCount }: MonteCarloResult,
): string =>
  joinSentences(
    `The ${runCount} runs of the full model vary the solar activity, the injection errors and the drag area (±${spacecraft.dragUncertaintyPercent}%, 1σ).`,
    spacecraft.hasPropulsion &&
      injection.corrected &&
      !(stationKeeping.altitude && stationKeeping.inclination) &&
      INJECTION_CAVEAT,
    constellation.planes > 1 &&
      'The propellant is for the plane that needs most. The other results are for plane 1.',
  );
