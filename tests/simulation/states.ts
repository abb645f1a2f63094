import { positionKmAt } from '../../src/engine/models/position';
import { addScaled, DAY_S, dot, geodetic, minus, scale, unit, velocityOverGround } from './geometry';

/** Calls `visit(before, after)` for each step of a satellite's life. Only its positions come from the product. */
export function forEachStep(trajectory, skyAt, maxStepS, visit) {
  const count = Math.ceil((trajectory.endDay * DAY_S) / maxStepS);
  const stepS = (trajectory.endDay * DAY_S) / count;
  const positionAt = (index) =>
    positionKmAt(trajectory, (Math.min(index, count) / count) * trajectory.endDay);

  let previous = positionAt(0);
  let current = previous;
  let before = null;
  for (let index = 0; index <= count; index++) {
    const next = positionAt(index + 1);
    const spanS = index === 0 || index === count ? stepS : 2 * stepS;
    const after = stateOf(index * stepS, current, scale(minus(next, previous), 1 / spanS), skyAt);
    if (before) visit(before, after);
    before = after;
    previous = current;
    current = next;
  }
}

/**
 * `r`, `v` and `sun` are in the equator and equinox of date. The vectors under `fixed` turn with the Earth, and
 * `heading` is the horizontal part of the velocity over the ground.
 */
function stateOf(timeS, r, v, skyAt) {
  const sky = skyAt(timeS);
  const sun = unit(sky.sunAu);
  const cos = Math.cos(sky.siderealRad);
  const sin = Math.sin(sky.siderealRad);
  const toFixed = (a) => [cos * a[0] + sin * a[1], cos * a[1] - sin * a[0], a[2]];
  const { heightKm, sinLatitude } = geodetic(r);
  const heading = velocityOverGround(r, addScaled(v, r, -dot(v, r) / dot(r, r)));
  const fixed = { r: toFixed(r), heading: toFixed(heading), sun: toFixed(sun) };
  return { timeS, r, v, sun, sky, heightKm, sinLatitude, fixed };
}
