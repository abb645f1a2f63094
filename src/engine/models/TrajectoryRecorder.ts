import type { Sample, Trajectory } from './trajectory';

type Columns = Trajectory['columns'];
type Head = Omit<Trajectory, 'columns' | 'stepOfDay'>;

const mapColumns = (make: (name: keyof Columns) => Float64Array): Columns => ({
  day: make('day'),
  massKg: make('massKg'),
  semiMajorAxisKm: make('semiMajorAxisKm'),
  eccentricity: make('eccentricity'),
  inclinationDeg: make('inclinationDeg'),
  raanDeg: make('raanDeg'),
  argumentOfPerigeeDeg: make('argumentOfPerigeeDeg'),
  meanArgumentOfLatitudeDeg: make('meanArgumentOfLatitudeDeg'),
});

const COLUMN_COUNT = 8;

/** Returns columns of a given length that start with the values of others. They share a buffer, which is slow to allocate. */
function allocateColumns(length: number, source?: Columns): Columns {
  const values = new Float64Array(COLUMN_COUNT * length);
  let filled = 0;
  return mapColumns((name) => {
    const column = values.subarray(filled, (filled += length));
    if (source) column.set(source[name].subarray(0, length));
    return column;
  });
}

/** Collects samples in order of time, and builds a trajectory from them. */
export class TrajectoryRecorder {
  private columns: Columns;
  private count = 0;

  constructor(expectedSteps: number) {
    this.columns = allocateColumns(Math.ceil(expectedSteps) + 2);
  }

  /** A sample at the same time as the last one replaces it. */
  add(day: number, massKg: number, sample: Sample): void {
    const index = this.count > 0 && this.columns.day[this.count - 1] === day ? this.count - 1 : this.count++;
    if (index === this.columns.day.length) this.columns = allocateColumns(2 * index, this.columns);
    const { columns } = this;
    columns.day[index] = day;
    columns.massKg[index] = massKg;
    columns.semiMajorAxisKm[index] = sample.semiMajorAxisKm;
    columns.eccentricity[index] = sample.eccentricity;
    columns.inclinationDeg[index] = sample.inclinationDeg;
    columns.raanDeg[index] = sample.raanDeg;
    columns.argumentOfPerigeeDeg[index] = sample.argumentOfPerigeeDeg;
    columns.meanArgumentOfLatitudeDeg[index] = sample.meanArgumentOfLatitudeDeg;
  }

  finish(head: Head): Trajectory {
    const { count, columns: recorded } = this;
    // Copying is only worth its time if it frees much memory.
    const columns =
      count > 0.9 * recorded.day.length
        ? mapColumns((name) => recorded[name].subarray(0, count))
        : allocateColumns(count, recorded);
    const stepOfDay = new Uint32Array(Math.floor(head.endDay) + 2);
    for (let step = count - 1, day = stepOfDay.length - 1; step > 0; step--)
      for (const fromDay = recorded.day[step] ?? 0; day >= fromDay; day--) stepOfDay[day] = step;
    // Listing the keys gives every trajectory the same shape, which keeps the code that reads them fast.
    const { epochMs, earth, endDay, reentryDay, sampleDays, targetRaanDeg, launchDriftDegPerDay } = head;
    return {
      epochMs,
      earth,
      endDay,
      reentryDay,
      sampleDays,
      targetRaanDeg,
      launchDriftDegPerDay,
      columns,
      stepOfDay,
    };
  }
}

/** Builds a trajectory of constant mass from one sample a day. */
export function sampleTrajectory(head: Head, massKg: number, sampleOn: (day: number) => Sample): Trajectory {
  const recorder = new TrajectoryRecorder(head.endDay);
  for (let day = 0; day < head.endDay + 1; day++)
    recorder.add(Math.min(day, head.endDay), massKg, sampleOn(Math.min(day, head.endDay)));
  return recorder.finish(head);
}
