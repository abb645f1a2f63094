import type { Design } from '../../../design/design';
import { stationsOf } from '../../../design/uses';
import type { Trajectory } from '../../models/trajectory';
import { findPasses } from '../coverage/passes';
import { cosSunZenithAt } from '../lighting/lighting';

const DAYS = 2;

/**
 * Returns the peak time of the most sunlit station pass in the two days after `day`, or `day` if there is no pass.
 * Views use it to show the satellite in contact with a station.
 */
export function findSunlitPassDay(design: Design, trajectory: Trajectory, day: number): number {
  const fromDay = Math.max(0, Math.min(day, trajectory.endDay - DAYS));
  const span = [fromDay, Math.min(fromDay + DAYS, trajectory.endDay)] as const;
  const peaks = stationsOf(design)
    .flatMap((station) => findPasses(trajectory, station, station.maskDeg, span))
    .map(({ peakDay }) => ({ peakDay, cosZenith: cosSunZenithAt(trajectory, peakDay) }));
  return peaks.sort((a, b) => b.cosZenith - a.cosZenith)[0]?.peakDay ?? day;
}
