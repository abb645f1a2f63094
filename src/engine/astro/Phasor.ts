import { RAD_PER_DEG, TWO_PI } from '../../base/math';

/** A power of two, so that a step in degrees is exact and an index can be masked. */
const STEPS = 512;
const STEP_DEG = 360 / STEPS;
const STEP_RAD = TWO_PI / STEPS;
/** The step is split into a short head and a tail, so that a large multiple of it loses no digits. */
const HEAD_RAD = Math.fround(STEP_RAD);
const TAIL_RAD = STEP_RAD - HEAD_RAD;

/** Folding the angle into the first quadrant makes the table exact at every right angle. */
function sineOfStep(step: number): number {
  const inHalf = step % (STEPS / 2);
  const sine = Math.sin(Math.min(inHalf, STEPS / 2 - inHalf) * STEP_RAD);
  return step % STEPS < STEPS / 2 ? sine : 0 - sine;
}
const SINES = Float64Array.from({ length: 1.25 * STEPS }, (_, step) => sineOfStep(step));

/**
 * The cosine and sine of one angle, correct to rounding. A table and a short series give both in less time than
 * `Math.sin` gives one. The inner loops reuse one instance for each angle, so that they allocate nothing.
 */
export class Phasor {
  cos = NaN;
  sin = NaN;
  private step = 0;
  private restRad = NaN;

  setRad(angleRad: number): this {
    const step = Math.floor(angleRad * (1 / STEP_RAD) + 0.5);
    this.step = step & (STEPS - 1);
    this.restRad = angleRad - step * HEAD_RAD - step * TAIL_RAD;
    return this.update();
  }

  setDeg(angleDeg: number): this {
    const step = Math.floor(angleDeg * (1 / STEP_DEG) + 0.5);
    this.step = step & (STEPS - 1);
    this.restRad = (angleDeg - step * STEP_DEG) * RAD_PER_DEG;
    return this.update();
  }

  private update(): this {
    const { step, restRad } = this;
    const squared = restRad * restRad;
    const sinRest = restRad * (1 - squared * (1 / 6 - squared * (1 / 120)));
    const versine = squared * (0.5 - squared * (1 / 24));
    const sin = SINES[step] ?? 0;
    const cos = SINES[step + STEPS / 4] ?? 0;
    this.sin = sin + (cos * sinRest - sin * versine);
    this.cos = cos - (sin * sinRest + cos * versine);
    return this;
  }
}
