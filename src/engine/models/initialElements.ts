import { clockToHours } from '../../base/format';
import { wrap } from '../../base/math';
import type { Design } from '../../design/design';
import type { DatedElements, OrbitGeometry } from '../astro/kepler';
import { rightAscensionDeg } from '../astro/time';
import { frozenEy } from './propagator/zonal';

/** Completes an orbit's geometry with the epoch and the three angles, which are the same in both models. */
export function initialElements(
  { epoch, orbit }: Design,
  geometry: OrbitGeometry,
): DatedElements & OrbitGeometry {
  const epochMs = Date.parse(epoch);
  const frozenPerigeeDeg = (): number =>
    frozenEy(geometry.semiMajorAxisKm, geometry.inclinationDeg) < 0 ? 270 : 90;
  return {
    ...geometry,
    epochMs,
    raanDeg: rightAscensionDeg(clockToHours(orbit.ltan), epochMs),
    argumentOfPerigeeDeg:
      orbit.eccentricity === 'frozen' ? frozenPerigeeDeg() : wrap(orbit.argumentOfPerigeeDeg),
    meanAnomalyDeg: wrap(orbit.meanAnomalyDeg),
  };
}
