import type { Design } from '../../../design/design';
import { stationsOf } from '../../../design/uses';
import { dot, unit } from '../../astro/vector';
import { instantAt } from '../../models/instant';
import type { Trajectory } from '../../models/trajectory';
import { findPasses } from '../coverage/passes';
import { sunAt } from '../lighting/lighting';

const DAYS = 2;

/** The peak of the best lit pass in the two days from a day, or that day if there is none. It makes a picture with a line to a station. */
export function litPassDay(design: Design, trajectory: Trajectory, day: number): number {
  const fromDay = Math.max(0, Math.min(day, trajectory.endDay - DAYS));
  const light = (peakDay: number): number =>
    dot(unit(instantAt(trajectory, peakDay).positionKm), sunAt(trajectory, peakDay));
  const peaks = stationsOf(design)
    .flatMap((station) =>
      findPasses(trajectory, station, station.maskDeg, [
        fromDay,
        Math.min(fromDay + DAYS, trajectory.endDay),
      ]),
    )
    .map(({ peakDay }) => ({ peakDay, lit: light(peakDay) }));
  return peaks.sort((a, b) => b.lit - a.lit)[0]?.peakDay ?? day;
}
