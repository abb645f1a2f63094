import { clockToHours } from '../../../base/format';
import type { Design } from '../../../design/design';
import { meanThrustMillinewtons, raiseMps, spiralMps } from '../../astro/burns';
import { EARTH_MU_KM3_PER_S2, SECONDS_PER_DAY } from '../../astro/constants';
import { rightAscensionDeg } from '../../astro/time';
import { Propagator } from '../../models/propagator/Propagator';

const POINTS = 24;
/** Past this the thruster fails a verdict of its own, and the cost is only kept finite. */
const MOST_DRAG_SHARE = 0.95;

/** The drag on a circle, in the air of the launch date. */
export function circleDragMillinewtons(design: Design, radiusKm: number, inclinationDeg: number): number {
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
  const sinkKmPerDay = -new Propagator(circle, spacecraft, design).drag.axisKmPerDay;
  return (1000 * spacecraft.massKg * raiseMps(radiusKm, 0, sinkKmPerDay, spacecraft)) / SECONDS_PER_DAY;
}

/** What drag adds to Edelbaum's spiral: each m/s of it takes T / (T − D) of thrust. The share of it that is a descent pays nothing, and gets no credit. */
export function spiralDragMps(
  design: Design,
  { radiusKm, inclinationDeg }: Record<'radiusKm' | 'inclinationDeg', number>,
  toKm: number,
  turnDeg: number,
): number {
  const wholeMps = spiralMps(radiusKm, toKm, turnDeg);
  if (wholeMps === 0) return 0;
  const hinderedShare = toKm < radiusKm ? 1 - spiralMps(radiusKm, toKm) / wholeMps : 1;
  const thrustMillinewtons = meanThrustMillinewtons(design.spacecraft);
  let dragMps = 0;
  for (let point = 0; point < POINTS; point++) {
    // The points crowd toward the start, where the air is.
    const place = (point + 0.5) / POINTS;
    const share = place ** 3;
    // Edelbaum's speed runs along a straight line between the two ends, drawn as vectors.
    const speedSquared =
      EARTH_MU_KM3_PER_S2 * ((1 - share) / radiusKm + share / toKm) -
      share * (1 - share) * (wholeMps / 1000) ** 2;
    const hereKm = EARTH_MU_KM3_PER_S2 / Math.max(1e-3, speedSquared);
    const dragShare = Math.min(
      MOST_DRAG_SHARE,
      (hinderedShare * circleDragMillinewtons(design, hereKm, inclinationDeg)) / thrustMillinewtons,
    );
    dragMps += (((3 * place ** 2 * wholeMps) / POINTS) * dragShare) / (1 - dragShare);
  }
  return dragMps;
}
