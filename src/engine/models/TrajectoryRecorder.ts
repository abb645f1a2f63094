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

/** Collects samples in order of time, and builds a trajectory from them. */
export class TrajectoryRecorder {
  private columns: Columns;
  private count = 0;

  constructor(expectedSteps: number) {
    this.columns = mapColumns(() => new Float64Array(Math.ceil(expectedSteps) + 2));
  }

  /** A sample at the same time as the last one replaces it. */
  add(day: number, massKg: number, sample: Sample): void {
    const index = this.count > 0 && this.columns.day[this.count - 1] === day ? this.count - 1 : this.count++;
    if (index === this.columns.day.length)
      this.columns = mapColumns((name) => {
        const longer = new Float64Array(2 * index);
        longer.set(this.columns[name]);
        return longer;
      });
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
    const columns = mapColumns((name) => this.columns[name].slice(0, this.count));
    const stepOfDay = new Uint32Array(Math.floor(head.endDay) + 2);
    for (let [day, step] = [0, 0]; day < stepOfDay.length; day++) {
      while ((columns.day[step + 1] ?? Infinity) <= day) step++;
      stepOfDay[day] = step;
    }
    return { ...head, columns, stepOfDay };
  }
}

/** Builds a trajectory of constant mass from one sample a day. */
export function sampleTrajectory(head: Head, massKg: number, sampleOn: (day: number) => Sample): Trajectory {
  const recorder = new TrajectoryRecorder(head.endDay);
  for (let day = 0; day < head.endDay + 1; day++)
    recorder.add(Math.min(day, head.endDay), massKg, sampleOn(Math.min(day, head.endDay)));
  return recorder.finish(head);
}
