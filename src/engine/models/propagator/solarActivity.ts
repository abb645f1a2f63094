import { at, clamp } from '../../../base/math';
import type { Environment, Spacecraft } from '../../../design/design';
import { monthIndexOf, monthStartMs, solarMonthAt, solarTableOf } from './solarTable';

const LEVELS = ['low', 'nominal', 'high'] as const;

/** Returns the first table month, on or after the launch, whose solar activity is a forecast. */
export const forecastMonthOf = ({ solarData }: Environment, epochMs: number): number =>
  Math.max(solarTableOf(solarData).firstForecastMonth, monthIndexOf(epochMs));

export interface SpaceWeather {
  readonly isObserved: boolean;
  readonly f107: number;
  readonly ap: number;
  /** The time until which these values apply. */
  readonly untilMs: number;
}

/**
 * The solar activity in standard deviations above the nominal forecast, by table month.
 */
export type SolarDeviation = (month: number) => number;

/**
 * The low and high forecasts are the 5th and 95th percentiles (±1.645σ). Past cycles show that their spread must
 * be widened by a fifth.
 */
const EDGES_PER_SIGMA = 1.2 / 1.645;

/** Returns the month's F10.7 and Ap. Beyond the end of the forecast, its last 11 years repeat. */
export function spaceWeatherAt(
  {
    solarActivity: activity,
    solarData,
    solarDeviation,
  }: Pick<PropagationConditions, 'solarActivity' | 'solarData' | 'solarDeviation'>,
  utcMs: number,
): SpaceWeather {
  if (typeof activity === 'object')
    return { f107: activity.f107, ap: activity.ap, isObserved: false, untilMs: Infinity };
  const month = monthIndexOf(utcMs);
  const { values: row, isObserved } = solarMonthAt(solarTableOf(solarData).months, month);
  const untilMs = monthStartMs(month + 1);
  if (!solarDeviation || activity !== 'nominal' || isObserved) {
    const level = LEVELS.indexOf(activity);
    return { f107: at(row, level), ap: at(row, 3 + level), isObserved, untilMs };
  }
  const z = solarDeviation(month);
  const nominal = row[1] ?? 0;
  const edge = row[z > 0 ? 2 : 0] ?? 0;
  const f107 = clamp(nominal * Math.exp(Math.log(edge / nominal) * EDGES_PER_SIGMA * Math.abs(z)), 65, 300);
  return { f107, ap: 4 + 0.054 * f107, isObserved, untilMs };
}

/** Everything that a propagation needs besides the orbit. A Design satisfies this type. */
export interface PropagationConditions extends Environment {
  readonly spacecraft: Spacecraft;
  /** A Monte Carlo run's error in the solar forecast. */
  readonly solarDeviation?: SolarDeviation;
  /** The spacecraft tumbles, and any drag sail is deployed. */
  readonly isAfterMission?: boolean;
  /** Takes long steps. */
  readonly isCoarse?: boolean;
}
