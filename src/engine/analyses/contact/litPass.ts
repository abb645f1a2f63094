import type { Design } from '../../../design/design';
import { stationsOf } from '../../../design/uses';
import { dot, unit } from '../../astro/vector';
import { instantAt } from '../../models/instant';
import type { Timeline } from '../../models/timeline';
import { findPasses } from '../coverage/passes';
import { sunAt } from '../lighting/lighting';

const DAYS = 2;

/** The peak of the best lit pass in the two days from a day, or that day if there is none. It makes a picture with a line to a station. */
export function litPassDay(design: Design, timeline: Timeline, day: number): number {
  const fromDay = Math.max(0, Math.min(day, timeline.endDay - DAYS));
  const light = (peakDay: number): number =>
    dot(unit(instantAt(timeline, peakDay).positionKm), sunAt(timeline, peakDay));
  const peaks = stationsOf(design)
    .flatMap((station) =>
      findPasses(timeline, station, station.maskDeg, [fromDay, Math.min(fromDay + DAYS, timeline.endDay)]),
    )
    .map(({ peakDay }) => ({ peakDay, lit: light(peakDay) }));
  return peaks.sort((a, b) => b.lit - a.lit)[0]?.peakDay ?? day;
}
