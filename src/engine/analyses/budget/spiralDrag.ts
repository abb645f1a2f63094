import { clockToHours } from '../../../base/format';
import type { Design } from '../../../design/design';
import { meanThrustMillinewtons, raiseMps, spiralMps } from '../../astro/burns';
import { EARTH_MU_KM3_PER_S2, SECONDS_PER_DAY } from '../../astro/constants';
import { rightAscensionDeg } from '../../astro/time';
import { Propagator } from '../../models/propagator/Propagator';

const POINTS = 24;
/**
 * Caps the drag-to-thrust ratio to keep the Δv finite. A thruster this weak fails the thrust requirement anyway.
 */
const MAX_DRAG_TO_THRUST = 0.95;

/** The mean drag force on a circular orbit, in the atmosphere of the launch date. */
export function circularOrbitDragMillinewtons(
  design: Design,
  radiusKm: number,
  inclinationDeg: number,
): number {
  const { spacecraft } = design;
  const epochMs = Date.parse(design.epoch);
  const circle = {
    epochMs,
    semiMajorAxisKm: radiusKm,
    eccentricity: 0,
    inclinationDeg,
    raanDeg: rightAscensionDeg(clockToHours(design.orbit.ltan), epochMs),
    argumentOfPerigeeDeg: 0,
    meanAnomalyDeg: 0,
  };
  const decayKmPerDay = -new Propagator(circle, design).drag.axisKmPerDay;
  return (1000 * spacecraft.massKg * raiseMps(radiusKm, 0, decayKmPerDay, spacecraft)) / SECONDS_PER_DAY;
}

/**
 * The Δv that drag D adds to Edelbaum's spiral at thrust T: each m/s of the spiral costs T / (T − D). The
 * descending part of a spiral is neither charged for drag nor credited with it.
 * Derived for this project from Edelbaum's solution, and checked by tests/engine/manoeuvres.test.ts.
 */
export function spiralDragMps(
  design: Design,
  { radiusKm, inclinationDeg }: Record<'radiusKm' | 'inclinationDeg', number>,
  toKm: number,
  planeChangeDeg: number,
): number {
  const wholeMps = spiralMps(radiusKm, toKm, planeChangeDeg);
  if (wholeMps === 0) return 0;
  const opposedFraction = toKm < radiusKm ? 1 - spiralMps(radiusKm, toKm) / wholeMps : 1;
  const thrustMillinewtons = meanThrustMillinewtons(design.spacecraft);
  let dragMps = 0;
  for (let point = 0; point < POINTS; point++) {
    // The points are concentrated near the start, where the air is densest.
    const position = (point + 0.5) / POINTS;
    const fraction = position ** 3;
    // In Edelbaum's solution, the velocity vector moves along a straight
    // line between its initial and final values.
    const speedSquared =
      EARTH_MU_KM3_PER_S2 * ((1 - fraction) / radiusKm + fraction / toKm) -
      fraction * (1 - fraction) * (wholeMps / 1000) ** 2;
    const hereKm = EARTH_MU_KM3_PER_S2 / Math.max(1e-3, speedSquared);
    const dragToThrust = Math.min(
      MAX_DRAG_TO_THRUST,
      (opposedFraction * circularOrbitDragMillinewtons(design, hereKm, inclinationDeg)) / thrustMillinewtons,
    );
    dragMps += (((3 * position ** 2 * wholeMps) / POINTS) * dragToThrust) / (1 - dragToThrust);
  }
  return dragMps;
}
