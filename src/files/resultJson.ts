import type { Result } from '../engine/assessment/parts';
import { instantAt } from '../engine/models/instant';
import type { Elements } from '../engine/astro/kepler';
import type { Timeline } from '../engine/models/timeline';
import { cautionsOf } from '../wording/cautions';
import { evidenceOf } from '../engine/evidence';
import { verdictsOf } from '../engine/assessment/requirements';
import { betaDegAt, eclipseMinAt, trueLtanHoursAt } from '../engine/analyses/lighting/lighting';

export type TimelineEntry = Omit<Elements, 'semiMajorAxisKm'> &
  Record<'day' | 'altitudeKm' | 'ltanHours' | 'trueLtanHours' | 'betaDeg' | 'eclipseMin', number>;

function timelineEntry(timeline: Timeline, day: number): TimelineEntry {
  const { altitudeKm, elements, ltanHours } = instantAt(timeline, day);
  const { eccentricity, inclinationDeg, raanDeg, argumentOfPerigeeDeg, meanAnomalyDeg } = elements;
  return {
    day,
    altitudeKm,
    eccentricity,
    inclinationDeg,
    raanDeg,
    argumentOfPerigeeDeg,
    meanAnomalyDeg,
    ltanHours,
    trueLtanHours: trueLtanHoursAt(timeline, day),
    betaDeg: betaDegAt(timeline, day),
    eclipseMin: eclipseMinAt(timeline, day),
  };
}

/** One for each whole day. */
export const timelineEntries = (timeline: Timeline): TimelineEntry[] =>
  Array.from({ length: Math.floor(timeline.endDay) + 1 }, (_, day) => timelineEntry(timeline, day));

/** What `heliosync run --json` prints. Scripts rely on these keys: add, but never rename or remove. */
export function resultJson(result: Result): Record<string, unknown> {
  const { design, orbit, timeline, classic, full } = result;
  const { raanDeg, argumentOfPerigeeDeg } = instantAt(timeline, 0).elements;
  const evidence = evidenceOf(design, timeline, full);
  return {
    name: design.name,
    model: design.model,
    epoch: design.epoch,
    elements: { ...orbit, raanDeg, argumentOfPerigeeDeg },
    ...(design.model === 'full'
      ? { budget: evidence.budget(), naturalDecayDays: evidence.naturalDecayDays() }
      : { correction: classic?.correction }),
    reentryDay: timeline.reentryDay,
    requirements: verdictsOf(evidence).map(({ key, limit, worst, margin, passes, brokenDay }) => ({
      key,
      limit,
      worst,
      margin,
      passes,
      brokenDay,
    })),
    cautions: cautionsOf(result),
    timeline: timelineEntries(timeline),
  };
}
