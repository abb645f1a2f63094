import { sum } from '../base/math';
import type { Spacecraft } from './design';

type Shape = NonNullable<Spacecraft['shape']>;

/** The sizes are in whole units of 100 mm, which fit real decays better than the full envelope with its rails. */
export const CUBESATS = {
  '1U': { sizeMm: [100, 100, 100], massKg: 1.3 },
  '2U': { sizeMm: [100, 100, 200], massKg: 2.6 },
  '3U': { sizeMm: [100, 100, 300], massKg: 4 },
  '6U': { sizeMm: [100, 200, 300], massKg: 10 },
  '12U': { sizeMm: [200, 200, 300], massKg: 20 },
} as const;

/** Returns the area of one face of the box that is normal to each axis. */
export function faceAreasM2({
  sizeMm: [alongMm, acrossMm, zenithMm],
}: Shape): Record<'alongTrack' | 'crossTrack' | 'zenith', number> {
  return {
    alongTrack: (acrossMm * zenithMm) / 1e6,
    crossTrack: (alongMm * zenithMm) / 1e6,
    zenith: (alongMm * acrossMm) / 1e6,
  };
}

/** A tumbling convex body shows a quarter of its surface, and a flat sheet half of one side (Cauchy's theorem). */
const tumblingAreaM2 = (shape: Shape): number =>
  (sum(Object.values(faceAreasM2(shape))) + shape.deployedAreaM2) / 2;

/** The mean drag area during the mission. */
export function missionAreaM2({ shape, dragAreaM2 }: Spacecraft): number {
  if (!shape) return dragAreaM2;
  return shape.attitude === 'nadir'
    ? faceAreasM2(shape).alongTrack + shape.deployedAreaM2 / 2
    : tumblingAreaM2(shape);
}

/** The mean drag area after the mission, when the spacecraft tumbles and any drag sail is deployed. */
export const disposalAreaM2 = ({ shape, dragAreaM2, dragSailAreaM2 }: Spacecraft): number =>
  (shape ? tumblingAreaM2(shape) : dragAreaM2) + dragSailAreaM2 / 2;

/** The ballistic coefficient m / (Cd A). */
export const ballisticKgPerM2 = ({ massKg, dragCoefficient }: Spacecraft, areaM2: number): number =>
  massKg / (dragCoefficient * areaM2);

/** Multiplies every drag area of a spacecraft by a factor. */
export function withAreasScaled(spacecraft: Spacecraft, factor: number): Spacecraft {
  const { shape, dragAreaM2, dragSailAreaM2 } = spacecraft;
  const scaled = (axis: number): number => Math.sqrt(factor) * (shape?.sizeMm[axis] ?? 0);
  return {
    ...spacecraft,
    dragAreaM2: factor * dragAreaM2,
    dragSailAreaM2: factor * dragSailAreaM2,
    shape: shape && {
      ...shape,
      sizeMm: [scaled(0), scaled(1), scaled(2)],
      deployedAreaM2: factor * shape.deployedAreaM2,
    },
  };
}
