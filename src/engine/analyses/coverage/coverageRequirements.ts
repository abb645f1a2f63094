import { asinDeg, sinDeg } from '../../../base/math';
import type { Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { EARTH_RADIUS_KM } from '../../astro/constants';
import { surfacePointKm } from '../../astro/ground';
import { length, unit } from '../../astro/vector';
import { osculatingRadiusKm } from '../../models/position';
import { apogeeKmAt, elementsAt, type Quantity } from '../../models/trajectory';
import { ALTITUDE_PARAMETERS, dailyLimit, type Requirement } from '../requirement';
import { groundSampleDistanceM } from './camera';

/** The nadir GSD from the apogee, or from the height over a target's latitude if that is greater. */
export const worstGsdM = (design: Design): Quantity => {
  const targetsKm = targetsOf(design).map(({ latitudeDeg }) =>
    surfacePointKm({ latitudeDeg, longitudeDeg: 0 }),
  );
  return (trajectory, day) => {
    let heightKm = apogeeKmAt(trajectory, day) + trajectory.earth.radiusKm - EARTH_RADIUS_KM;
    for (const targetKm of targetsKm) {
      const elements = elementsAt(trajectory, day);
      const ascendingDeg = asinDeg(unit(targetKm)[2] / Math.max(1e-9, sinDeg(elements.inclinationDeg)));
      for (const crossingDeg of [ascendingDeg, 180 - ascendingDeg])
        heightKm = Math.max(
          heightKm,
          osculatingRadiusKm(trajectory, elements, crossingDeg) - length(targetKm),
        );
    }
    return groundSampleDistanceM(design.camera, heightKm);
  };
};

export const COVERAGE_REQUIREMENTS = {
  resolutionM: {
    unit: 'm',
    ...dailyLimit('maximum', worstGsdM),
    dependsOn: ALTITUDE_PARAMETERS,
    worsensWith: 'higher',
  },
} satisfies Record<string, Requirement>;
