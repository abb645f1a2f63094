import { at, clamp } from '../../base/math';
import type { Design } from '../../design/design';
import type { SolarActivity } from '../../design/inputs/environment';
import type { OrbitGeometry } from '../astro/kepler';
import { fullForecast } from '../models/full/fullForecast';
import { utcMsAt, type Timeline } from '../models/timeline';
import { Assessment } from './Assessment';

/** Flights under a quiet and an active Sun, and those with the launcher's errors as well. */
export type Cases = Record<'solar' | 'injected', readonly Assessment[]>;

export interface Spread extends Record<keyof Cases, readonly Timeline[]> {
  /** The earliest and latest natural re-entry. `null` is beyond the horizon. */
  readonly reentryRangeMs: readonly [number | null, number | null];
  /** The planned disposal burn, were the Sun to stay quiet. */
  readonly quietDisposalMps: number;
}

/** A flight that has been measured has no launcher error left to guess at. */
export const hasBands = ({ model, measurements }: Design): boolean =>
  model === 'full' && measurements.length === 0;

/** The launcher's errors are left as they are, each with the Sun that makes it worse. What is kept is taken to be trimmed. */
export function casesOf(nominal: Assessment, orbit: OrbitGeometry): Cases {
  const { design } = nominal;
  const { injection, stationKeeping } = design;
  const fly = (level: SolarActivity, altitudeSign = 0, inclinationSign = 0): Assessment => {
    const solarActivity = typeof design.solarActivity === 'object' ? design.solarActivity : level;
    const altitudeErrorKm = stationKeeping.altitude ? 0 : altitudeSign * injection.altitudeErrorKm;
    const inclinationErrorDeg = stationKeeping.inclination
      ? 0
      : inclinationSign * injection.inclinationErrorDeg;
    const reached = {
      ...orbit,
      semiMajorAxisKm: orbit.semiMajorAxisKm + altitudeErrorKm,
      inclinationDeg: clamp(orbit.inclinationDeg + inclinationErrorDeg, 0, 180),
    };
    return nominal.variant(
      { solarActivity },
      { ...fullForecast({ ...design, solarActivity }, reached), orbit },
    );
  };
  return {
    solar: [fly('low'), fly('high')],
    injected: [fly('low', 1, 1), fly('low', 1, -1), fly('high', -1, 1), fly('high', -1, -1)],
  };
}

export function spreadOf(nominal: Assessment, { solar, injected }: Cases): Spread {
  const reentriesMs = [nominal, at(injected, 0), at(injected, 2)].map(
    ({ fullForecast: { timeline }, naturalDecayDays }) =>
      utcMsAt(timeline, timeline.endDay + (naturalDecayDays ?? Infinity)),
  );
  const orBeyond = (utcMs: number): number | null => (utcMs < Infinity ? utcMs : null);
  return {
    solar: solar.map(({ timeline }) => timeline),
    injected: injected.map(({ timeline }) => timeline),
    reentryRangeMs: [orBeyond(Math.min(...reentriesMs)), orBeyond(Math.max(...reentriesMs))],
    quietDisposalMps: at(solar, 0).budget?.disposalMps ?? 0,
  };
}
