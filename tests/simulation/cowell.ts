import { positionKmAt } from '../../src/engine/models/position';
import { gravity } from './forces';
import { addScaled, circularPeriodS, DAY_S, minus, norm, scale, unit } from './geometry';

/** At this step, the integrator's own error lowers a low orbit by about 0.3 km a year. */
export const COWELL_STEP_S = 30;

/** One classical Runge-Kutta step. `acceleration(r, v)` is in km/s². */
export function rungeKutta({ r, v }, stepS, acceleration) {
  const a1 = acceleration(r, v);
  const v2 = addScaled(v, a1, stepS / 2);
  const a2 = acceleration(addScaled(r, v, stepS / 2), v2);
  const v3 = addScaled(v, a2, stepS / 2);
  const a3 = acceleration(addScaled(r, v2, stepS / 2), v3);
  const v4 = addScaled(v, a3, stepS);
  const a4 = acceleration(addScaled(r, v3, stepS), v4);
  return { r: advanced(r, stepS, v, v2, v3, v4), v: advanced(v, stepS, a1, a2, a3, a4) };
}

function advanced(start, stepS, k1, k2, k3, k4) {
  const part = (axis) => start[axis] + (stepS / 6) * (k1[axis] + 2 * (k2[axis] + k3[axis]) + k4[axis]);
  return [part(0), part(1), part(2)];
}

/** The state after `seconds`, which may be negative, under gravity alone. */
export function coast(state, seconds) {
  const count = Math.ceil(Math.abs(seconds) / COWELL_STEP_S);
  for (let step = 0; step < count; step++) state = rungeKutta(state, seconds / count, gravity);
  return state;
}

/**
 * The position and velocity at the end of the life. An error of 1 m/s would move the orbit by 2 km, so the slope of the
 * positions is only a first guess. It is corrected, by Hill's equations, until the radii of the last half orbit agree.
 */
export function finalState(trajectory) {
  const positionAt = (secondsAgo) => positionKmAt(trajectory, trajectory.endDay - secondsAgo / DAY_S);
  const r = positionAt(0);
  const periodS = circularPeriodS(norm(r));
  const rate = (2 * Math.PI) / periodS;
  let v = addScaled(scale(minus(r, positionAt(1)), 2), minus(r, positionAt(2)), -0.5);
  for (let round = 0; round < 4; round++) {
    const [quarterKm, halfKm] = [periodS / 4, periodS / 2].map(
      (secondsAgo) => norm(positionAt(secondsAgo)) - norm(coast({ r, v }, -secondsAgo).r),
    );
    v = addScaled(addScaled(v, unit(v), (rate * halfKm) / 4), unit(r), rate * (halfKm / 2 - quarterKm));
  }
  return { r, v };
}
