import { asinDeg, sinDeg } from '../../../base/math';
import type { Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { surfacePointKm } from '../../astro/ground';
import { unit } from '../../astro/vector';
import { extremeHeightKm, heightAlongOrbit } from '../../models/height';
import { elementsAt, type Quantity } from '../../models/trajectory';
import { ALTITUDE_PARAMETERS, dailyLimit, type Requirement } from '../requirement';
import { groundSampleDistanceM } from './camera';

/** Below this sin i, the satellite is near every latitude that it reaches all round its orbit. */
const NEAR_EQUATORIAL_BELOW = 0.05;

/** The nadir GSD from the greatest height above the ellipsoid: over each target's latitude, or anywhere with no target. */
export function worstGsdM(design: Design): Quantity {
  const sinLatitudes = targetsOf(design).map((target) => unit(surfacePointKm(target))[2]);
  return (trajectory, day) => {
    const elements = elementsAt(trajectory, day);
    const sinI = sinDeg(elements.inclinationDeg);
    if (sinLatitudes.length === 0 || sinI < NEAR_EQUATORIAL_BELOW)
      return groundSampleDistanceM(design.camera, extremeHeightKm(trajectory.earth, elements, 'maximum'));
    const heightKm = heightAlongOrbit(trajectory.earth, elements);
    const crossingsDeg = sinLatitudes.map((sinLatitude) => asinDeg(sinLatitude / sinI));
    return groundSampleDistanceM(
      design.camera,
      Math.max(...crossingsDeg.flatMap((deg) => [heightKm(deg), heightKm(180 - deg)])),
    );
  };
}

export const COVERAGE_REQUIREMENTS = {
  resolutionM: {
    unit: 'm',
    ...dailyLimit('maximum', worstGsdM),
    dependsOn: ALTITUDE_PARAMETERS,
    worsensWith: 'higher',
  },
} satisfies Record<string, Requirement>;
