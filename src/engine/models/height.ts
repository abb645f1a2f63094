import { runToEnd } from '../../base/job';
import { minimise } from '../../base/minimise';
import { EARTH_FLATTENING, EARTH_RADIUS_KM } from '../astro/constants';
import type { Elements } from '../astro/kepler';
import { Phasor } from '../astro/Phasor';
import { shortPeriodRadiusKm } from './propagator/zonal';
import type { EarthModel } from './trajectory';

const angle = new Phasor();

/** Returns the height above the WGS-84 ellipsoid, as a function of the argument of latitude. */
export function heightAlongOrbit(
  earth: EarthModel,
  elements: Elements,
): (argumentOfLatitudeDeg: number) => number {
  const { semiMajorAxisKm, eccentricity: e, argumentOfPerigeeDeg } = elements;
  const ex = e * angle.setDeg(argumentOfPerigeeDeg).cos;
  const ey = e * angle.sin;
  const eta = Math.sqrt(1 - e * e);
  const cosI = angle.setDeg(elements.inclinationDeg).cos;
  const semiLatusKm = semiMajorAxisKm * eta * eta;
  return (argumentOfLatitudeDeg) => {
    const { cos, sin } = angle.setDeg(argumentOfLatitudeDeg);
    const kappa = ex * cos + ey * sin;
    const offsetKm = earth.isOblate ? shortPeriodRadiusKm(semiLatusKm, cosI, cos, kappa, eta) : 0;
    const surfaceKm = EARTH_RADIUS_KM * (1 - EARTH_FLATTENING * (1 - cosI * cosI) * sin * sin);
    return semiLatusKm / (1 + kappa) + offsetKm - surfaceKm;
  };
}

/** The height is greatest between the apogee and the nearer pole, and least between the perigee and the nearer node. */
export function extremeHeightKm(
  earth: EarthModel,
  elements: Elements,
  extreme: 'maximum' | 'minimum',
): number {
  const heightKm = heightAlongOrbit(earth, elements);
  const sign = extreme === 'maximum' ? -1 : 1;
  const [apsisDeg, offsetDeg] =
    sign < 0 ? [elements.argumentOfPerigeeDeg + 180, 90] : [elements.argumentOfPerigeeDeg, 0];
  const otherDeg = offsetDeg + 180 * Math.round((apsisDeg - offsetDeg) / 180);
  const cost = (angleDeg: number): number => sign * heightKm(angleDeg);
  return (
    sign * Math.min(cost(apsisDeg), cost(otherDeg), cost(runToEnd(minimise(cost, apsisDeg, otherDeg, 6))))
  );
}
