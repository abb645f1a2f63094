import { formatIso } from '../../base/format';
import { InputError, refuse } from '../../base/InputError';
import type { Job } from '../../base/job';
import type { Design } from '../../design/design';
import { stationsOf } from '../../design/uses';
import { findPasses } from '../../engine/analyses/coverage/passes';
import { SECONDS_PER_DAY } from '../../engine/astro/constants';
import { utcMsAt, type Trajectory } from '../../engine/models/trajectory';
import { writeCsv, type CsvCell } from '../csv';

/** More rows would not fit in a spreadsheet. */
const MAX_PASSES = 1_000_000;

/** Lists every pass of every satellite over every ground station, in order of time. */
export function* writePassesCsv(design: Design, satellites: readonly Trajectory[]): Job<string> {
  const stations = stationsOf(design);
  if (stations.length === 0) throw new InputError('sites', 'The design has no ground station.');
  const rows: { day: number; cells: CsvCell[] }[] = [];
  for (const [index, station] of stations.entries()) {
    for (const [satellite, trajectory] of satellites.entries()) {
      const formatTime = (day: number): string =>
        formatIso(1000 * Math.round(utcMsAt(trajectory, day) / 1000));
      const passes = findPasses(trajectory, station, station.maskDeg, [0, trajectory.endDay]);
      for (const { riseDay, peakDay, setDay, peakElevationDeg } of passes) {
        const times = [riseDay, peakDay, setDay].map(formatTime);
        const durationS = Math.round((setDay - riseDay) * SECONDS_PER_DAY);
        const cells = [station.name, satellite + 1, ...times, durationS, Number(peakElevationDeg.toFixed(1))];
        rows.push({ day: riseDay, cells });
      }
      if (rows.length > MAX_PASSES)
        refuse('There are over a million passes. Use a shorter design life or fewer ground stations.');
      yield (index + satellite / satellites.length) / stations.length;
    }
  }
  return writeCsv([
    ['station', 'satellite', 'rise_utc', 'peak_utc', 'set_utc', 'duration_s', 'peak_elevation_deg'],
    ...rows.sort((a, b) => a.day - b.day).map(({ cells }) => cells),
  ]);
}
