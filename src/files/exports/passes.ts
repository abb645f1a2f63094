import { formatIso } from '../../base/format';
import { InputError } from '../../base/InputError';
import type { Job } from '../../base/job';
import type { Design } from '../../design/design';
import { stationsOf } from '../../design/uses';
import { findPasses } from '../../engine/analyses/coverage/passes';
import { SECONDS_PER_DAY } from '../../engine/astro/constants';
import { utcMsAt, type Trajectory } from '../../engine/models/trajectory';
import { writeCsv, type CsvCell } from '../csv';

/** More would not fit a spreadsheet. */
const MOST_PASSES = 1_000_000;

/** Every pass of every satellite over every station, in order of time. */
export function* writePassesCsv(design: Design, satellites: readonly Trajectory[]): Job<string> {
  const stations = stationsOf(design);
  if (stations.length === 0) throw new InputError('sites', 'The design has no ground station.');
  const rows: { day: number; cells: CsvCell[] }[] = [];
  for (const [index, station] of stations.entries()) {
    for (const [satellite, trajectory] of satellites.entries()) {
      const time = (day: number): string => formatIso(1000 * Math.round(utcMsAt(trajectory, day) / 1000));
      for (const { riseDay, peakDay, setDay, peakElevationDeg } of findPasses(
        trajectory,
        station,
        station.maskDeg,
        [0, trajectory.endDay],
      )) {
        const seconds = Math.round((setDay - riseDay) * SECONDS_PER_DAY);
        rows.push({
          day: riseDay,
          cells: [
            station.name,
            satellite + 1,
            time(riseDay),
            time(peakDay),
            time(setDay),
            seconds,
            Number(peakElevationDeg.toFixed(1)),
          ],
        });
      }
      if (rows.length > MOST_PASSES)
        throw new InputError('', 'There are over a million passes. Take a shorter life or fewer stations.');
      yield (index + satellite / satellites.length) / stations.length;
    }
  }
  return writeCsv([
    ['station', 'satellite', 'rise_utc', 'peak_utc', 'set_utc', 'duration_s', 'peak_elevation_deg'],
    ...rows.sort((a, b) => a.day - b.day).map(({ cells }) => cells),
  ]);
}
