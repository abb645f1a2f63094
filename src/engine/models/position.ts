import { cosDeg, RAD_PER_DEG, wrap } from '../../base/math';
import { EARTH_RADIUS_KM } from '../astro/constants';
import { eccentricAnomalyRad, radiusKm, type Elements } from '../astro/kepler';
import { siderealAngleDeg } from '../astro/time';
import type { Vector } from '../astro/vector';
import { shortPeriodRadiusKm, J2 } from './propagator/zonal';
import { sampleAt, utcMsAt, type EarthModel, type Trajectory } from './trajectory';

/** How far above its mean ellipse a satellite flies, at an angle from the node. The classic model has no such term. */
const radialOffsetKm = (
  earth: EarthModel,
  { semiMajorAxisKm, eccentricity: e, inclinationDeg, argumentOfPerigeeDeg }: Elements,
  argumentOfLatitudeDeg: number,
): number =>
  earth.isOblate
    ? shortPeriodRadiusKm(
        semiMajorAxisKm * (1 - e * e),
        cosDeg(inclinationDeg),
        cosDeg(argumentOfLatitudeDeg),
        e * cosDeg(argumentOfLatitudeDeg - argumentOfPerigeeDeg),
        Math.sqrt(1 - e * e),
      )
    : 0;

/** E − M to the third order in e, which is within a millimetre for the orbits that use it. */
function nearCircularLeadRad(meanRad: number, e: number): number {
  const sin = Math.sin(meanRad);
  return e * sin * (1 + e * Math.cos(meanRad) + e * e * (1 - 1.5 * sin * sin));
}

/** In the equator and equinox of date, turned west by `turnDeg`. The full model adds J2's short-period terms, to first order and for any eccentricity. */
export function positionKmAt(trajectory: Trajectory, day: number, turnDeg = 0): Vector {
  const sample = sampleAt(trajectory, day);
  const { semiMajorAxisKm: axisKm, eccentricity: e, argumentOfPerigeeDeg } = sample;
  const meanRad = wrap(sample.meanArgumentOfLatitudeDeg - argumentOfPerigeeDeg) * RAD_PER_DEG;
  const eSinE = e < 0.003 ? nearCircularLeadRad(meanRad, e) : eccentricAnomalyRad(meanRad, e) - meanRad;
  const eCosE = e * Math.cos(meanRad + eSinE);
  const eta = Math.sqrt(1 - e * e);
  /** The true anomaly less the mean one. */
  const centreRad = eSinE + 2 * Math.atan(eSinE / (1 + eta - eCosE));
  let radiusKm = axisKm * (1 - eCosE);
  const thetaRad = wrap(argumentOfPerigeeDeg) * RAD_PER_DEG + meanRad + centreRad;
  let raanRad = wrap(sample.raanDeg - turnDeg) * RAD_PER_DEG;
  let cosTheta = Math.cos(thetaRad);
  let sinTheta = Math.sin(thetaRad);
  let c = cosDeg(sample.inclinationDeg);
  let s = Math.sqrt(1 - c * c);

  if (trajectory.earth.isOblate) {
    const semiLatusKm = axisKm * eta * eta;
    const j = (J2 / 4) * (EARTH_RADIUS_KM / semiLatusKm) ** 2;
    const kappa = semiLatusKm / radiusKm - 1;
    const sigma = (eta * eSinE) / (1 - eCosE);
    const tau = 3 * c * c - 1;
    const cosTwice = 2 * cosTheta * cosTheta - 1;
    const sinTwice = 2 * sinTheta * cosTheta;
    radiusKm += shortPeriodRadiusKm(semiLatusKm, c, cosTheta, kappa, eta);
    raanRad -= j * c * (6 * centreRad - (3 + 4 * kappa) * sinTwice + 2 * sigma * (3 + cosTwice));
    const aheadRad =
      j *
      (3 * (5 * c * c - 1) * centreRad -
        ((7 * c * c - 1) / 2 + 2 * tau * kappa) * sinTwice +
        sigma * (12 * c * c - 2 + (tau * (2 + kappa)) / (1 + eta) + (4 * c * c - 2) * cosTwice));
    // The corrections are under a degree, so a short series turns by them.
    const cosAhead = 1 - (aheadRad * aheadRad) / 2;
    const turned = cosTheta * cosAhead - sinTheta * aheadRad;
    sinTheta = sinTheta * cosAhead + cosTheta * aheadRad;
    cosTheta = turned;
    const tiltRad = j * c * s * ((3 + 4 * kappa) * cosTwice + 2 * sigma * sinTwice);
    const cosTilt = 1 - (tiltRad * tiltRad) / 2;
    const tilted = c * cosTilt - s * tiltRad;
    s = s * cosTilt + c * tiltRad;
    c = tilted;
  }
  const cosRaan = Math.cos(raanRad);
  const sinRaan = Math.sin(raanRad);
  return [
    radiusKm * (cosTheta * cosRaan - c * sinTheta * sinRaan),
    radiusKm * (cosTheta * sinRaan + c * sinTheta * cosRaan),
    radiusKm * s * sinTheta,
  ];
}

export const earthFixedKmAt = (trajectory: Trajectory, day: number): Vector =>
  positionKmAt(trajectory, day, siderealAngleDeg(utcMsAt(trajectory, day)));

/** The distance from the Earth's centre as it is flown, at an angle from the node. */
export const osculatingRadiusKm = (
  { earth }: Trajectory,
  elements: Elements,
  argumentOfLatitudeDeg: number,
): number =>
  radiusKm(elements, argumentOfLatitudeDeg - elements.argumentOfPerigeeDeg) +
  radialOffsetKm(earth, elements, argumentOfLatitudeDeg);
