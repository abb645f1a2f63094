import type { Result } from '../engine/analyse';
import { instantAt } from '../engine/instant';
import type { Timeline } from '../engine/timeline';

function timelineEntry(timeline: Timeline, day: number): Record<string, number> {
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
  };
}

/** What `heliosync run --json` prints. Scripts rely on these keys: add, but never rename or remove. */
export function resultJson({ design, orbit, timeline, classic }: Result): Record<string, unknown> {
  const { raanDeg, argumentOfPerigeeDeg } = instantAt(timeline, 0).elements;
  return {
    name: design.name,
    model: design.model,
    epoch: design.epoch,
    elements: { ...orbit, raanDeg, argumentOfPerigeeDeg },
    correction: classic.correction,
    reentryDay: timeline.reentryDay,
    timeline: Array.from({ length: Math.floor(timeline.endDay) + 1 }, (_, day) =>
      timelineEntry(timeline, day),
    ),
  };
}
