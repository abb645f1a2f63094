import { MS_PER_DAY } from '../astro/constants';
import type { Design, SolarActivity } from '../../design/design';
import { naturalDecayDays } from '../analyses/budget/disposal';
import type { OrbitGeometry } from '../astro/kepler';
import { clamp } from '../../base/math';
import type { Timeline } from '../models/timeline';
import { fullForecast } from '../models/full/fullForecast';

/** One flight that could happen instead of the nominal one. */
export interface Case {
  readonly design: Design;
  readonly timeline: Timeline;
}

/** A flight that has been measured has no launcher error left to guess at. */
export const hasBands = ({ model, measurements }: Design): boolean =>
  model === 'full' && measurements.length === 0;

const withActivity = (design: Design, level: SolarActivity): Design =>
  typeof design.solarActivity === 'object' ? design : { ...design, solarActivity: level };

/** A quiet Sun and an active one. */
export const solarCases = (design: Design, orbit: OrbitGeometry): Case[] =>
  (['low', 'high'] as const)
    .map((level) => withActivity(design, level))
    .map((one) => ({ design: one, timeline: fullForecast(one, orbit).timeline }));

/** The launcher's errors left as they are, each with the Sun that makes it worse. What is kept is taken to be trimmed. */
export function injectionCase(
  design: Design,
  orbit: OrbitGeometry,
  altitudeSign: number,
  inclinationSign: number,
): Case {
  const { injection, stationKeeping } = design;
  const altitudeErrorKm = stationKeeping.altitude ? 0 : altitudeSign * injection.altitudeErrorKm;
  const inclinationErrorDeg = stationKeeping.inclination
    ? 0
    : inclinationSign * injection.inclinationErrorDeg;
  const flown = withActivity(design, altitudeSign > 0 ? 'low' : 'high');
  const reached = {
    ...orbit,
    semiMajorAxisKm: orbit.semiMajorAxisKm + altitudeErrorKm,
    inclinationDeg: clamp(orbit.inclinationDeg + inclinationErrorDeg, 0, 180),
  };
  return { design: flown, timeline: fullForecast(flown, reached).timeline };
}

/** When a flight comes down by itself, within its life or after. `null` is beyond the horizon. */
export function naturalReentryMs({ design, timeline }: Case): number | null {
  const afterDays = naturalDecayDays(design, timeline);
  return afterDays === null ? null : timeline.epochMs + (timeline.endDay + afterDays) * MS_PER_DAY;
}
