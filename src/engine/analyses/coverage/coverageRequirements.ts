import { asinDeg, sinDeg } from '../../../base/math';
import { memoise } from '../../../base/memoise';
import type { Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { surfacePointKm, zenithOf, type GeodeticPoint } from '../../astro/ground';
import { add, scale, unit, type Vector } from '../../astro/vector';
import { extremeHeightKm, heightAlongOrbit } from '../../models/height';
import { elementsAt, extremeOf, type Quantity, type Trajectory } from '../../models/trajectory';
import { ALTITUDE_PARAMETERS, dailyLimit, type Requirement } from '../requirement';
import { groundSampleDistanceM } from './camera';

/** Below this sin i, the satellite is near every latitude that it reaches all round its orbit. */
const NEAR_EQUATORIAL_BELOW = 0.05;

/** Returns the satellite's height when it is straight above a place, on the ascending or the descending pass. */
export function overheadHeightKm(
  heightKmAt: (argumentOfLatitudeDeg: number) => number,
  inclinationDeg: number,
  place: GeodeticPoint,
  isDescending: boolean,
): number {
  return heightOver(verticalOf(place), heightKmAt, sinDeg(inclinationDeg), isDescending);
}

interface Vertical {
  readonly surfaceKm: Vector;
  readonly zenith: Vector;
}

const verticalOf = (place: GeodeticPoint): Vertical => ({
  surfaceKm: surfacePointKm(place),
  zenith: zenithOf(place),
});

function heightOver(
  { surfaceKm, zenith }: Vertical,
  heightKmAt: (argumentOfLatitudeDeg: number) => number,
  sinI: number,
  isDescending: boolean,
): number {
  // The satellite is on the place's vertical, so its geocentric latitude depends on its height.
  const refine = (guessKm: number): number => {
    const crossingDeg = asinDeg(unit(add(surfaceKm, scale(zenith, guessKm)))[2] / Math.max(1e-9, sinI));
    return heightKmAt(isDescending ? 180 - crossingDeg : crossingDeg);
  };
  return refine(refine(0));
}

/** The nadir GSD from the greatest height above the ellipsoid: over each target's latitude, or anywhere with no target. */
export function worstGsdM(design: Design): Quantity {
  const targets = targetsOf(design).map(verticalOf);
  return (trajectory, day) => {
    const elements = elementsAt(trajectory, day);
    const sinI = sinDeg(elements.inclinationDeg);
    if (targets.length === 0 || sinI < NEAR_EQUATORIAL_BELOW)
      return groundSampleDistanceM(design.camera, extremeHeightKm(trajectory.earth, elements, 'maximum'));
    const heightKm = heightAlongOrbit(trajectory.earth, elements);
    let highestKm = -Infinity;
    for (const target of targets)
      highestKm = Math.max(
        highestKm,
        heightOver(target, heightKm, sinI, false),
        heightOver(target, heightKm, sinI, true),
      );
    return groundSampleDistanceM(design.camera, highestKm);
  };
}

/** The largest GSD of a whole life. Slides and tables ask for it repeatedly, so the life is scanned only once. */
export const maxGsdM = memoise((design: Design) =>
  memoise((trajectory: Trajectory) => extremeOf(trajectory, worstGsdM(design), true).value),
);

export const COVERAGE_REQUIREMENTS = {
  resolutionM: {
    unit: 'm',
    ...dailyLimit('maximum', worstGsdM),
    dependsOn: ALTITUDE_PARAMETERS,
    worsensWith: 'higher',
  },
} satisfies Record<string, Requirement>;
