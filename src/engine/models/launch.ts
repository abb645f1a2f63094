import { clockToHours } from '../../base/format';
import { wrap } from '../../base/math';
import type { Design } from '../../design/design';
import type { OrbitGeometry } from '../astro/kepler';
import { rightAscensionDeg } from '../astro/time';
import { frozenEy } from './propagator/zonal';

export interface LaunchAngles {
  readonly epochMs: number;
  readonly raanDeg: number;
  readonly argumentOfPerigeeDeg: number;
  readonly meanAnomalyDeg: number;
}

/** The part of the starting state that is the same in every model. */
export function launchAngles(
  { epoch, orbit }: Design,
  { semiMajorAxisKm, inclinationDeg }: OrbitGeometry,
): LaunchAngles {
  const epochMs = Date.parse(epoch);
  return {
    epochMs,
    raanDeg: rightAscensionDeg(clockToHours(orbit.ltan), epochMs),
    argumentOfPerigeeDeg:
      orbit.eccentricity === 'frozen'
        ? frozenEy(semiMajorAxisKm, inclinationDeg) < 0
          ? 270
          : 90
        : wrap(orbit.argumentOfPerigeeDeg),
    meanAnomalyDeg: wrap(orbit.meanAnomalyDeg),
  };
}
