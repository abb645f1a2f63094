import { cosDeg, RAD_PER_DEG, wrap } from '../../base/math';
import { EARTH_RADIUS_KM } from '../astro/constants';
import { eccentricAnomalyRad, radiusKm, type Elements } from '../astro/kepler';
import { Phasor } from '../astro/Phasor';
import { siderealTurnsDeg } from '../astro/time';
import type { Vector } from '../astro/vector';
import { J2, shortPeriodRadiusKm } from './propagator/zonal';
import { blankSample, sampleAt, utcMsAt, type Trajectory } from './trajectory';

const [sample, angle] = [blankSample(), new Phasor()];

/** Below this eccentricity, series in e replace Kepler's equation. Their error is a few millimetres. */
const SERIES_BELOW = 0.003;

/**
 * Returns the position in the equator and equinox of date, rotated westward by `turnDeg`.
 * The full model adds the first-order J2 short-period terms of Brouwer, "Solution of the Problem of Artificial
 * Satellite Theory Without Drag", 1959. They were recast for this project as corrections to r, θ, Ω and i that
 * never divide by e or sin i, and tests/engine/imaging.test.ts checks them against numerical propagation.
 */
export function positionKmAt(trajectory: Trajectory, day: number, turnDeg = 0): Vector {
  const {
    semiMajorAxisKm: axisKm,
    eccentricity: e,
    meanArgumentOfLatitudeDeg,
  } = sampleAt(trajectory, day, sample);
  const meanDeg = meanArgumentOfLatitudeDeg - sample.argumentOfPerigeeDeg;
  const eta = Math.sqrt(1 - e * e);
  // These angles do not wait for their small corrections, so the processor can work on all of them at once.
  let { cos: c, sin: s } = angle.setDeg(sample.inclinationDeg);
  let { cos: cosRaan, sin: sinRaan } = angle.setDeg(sample.raanDeg - turnDeg);
  let eSinE: number;
  let eCosE: number;
  /** The equation of the centre, ν − M. */
  let centreRad: number;
  let cosTheta: number;
  let sinTheta: number;
  if (e < SERIES_BELOW) {
    const { sin, cos } = angle.setDeg(meanDeg);
    const eSin = e * sin;
    const eCos = e * cos;
    eSinE = eSin * (1 + eCos + e * e - 1.5 * eSin * eSin);
    eCosE = eCos - eSinE * (eSin + eSinE * (0.5 * eCos - (1 / 6) * eSinE * eSin));
    centreRad = eSin * (2 + 2.5 * eCos + 3 * e * e - (13 / 3) * eSin * eSin);
    const cosCentre = 1 - 0.5 * centreRad * centreRad;
    const sinCentre = centreRad * (1 - (1 / 6) * centreRad * centreRad);
    angle.setDeg(meanArgumentOfLatitudeDeg);
    cosTheta = angle.cos * cosCentre - angle.sin * sinCentre;
    sinTheta = angle.sin * cosCentre + angle.cos * sinCentre;
  } else {
    const meanRad = wrap(meanDeg) * RAD_PER_DEG;
    eSinE = eccentricAnomalyRad(meanRad, e) - meanRad;
    eCosE = e * Math.cos(meanRad + eSinE);
    centreRad = eSinE + 2 * Math.atan(eSinE / (1 + eta - eCosE));
    const thetaRad = wrap(sample.argumentOfPerigeeDeg) * RAD_PER_DEG + meanRad + centreRad;
    cosTheta = Math.cos(thetaRad);
    sinTheta = Math.sin(thetaRad);
  }
  let radiusKm = axisKm * (1 - eCosE);

  if (trajectory.earth.isOblate) {
    const semiLatusKm = axisKm * eta * eta;
    const j = ((J2 / 4) * EARTH_RADIUS_KM * EARTH_RADIUS_KM) / (semiLatusKm * semiLatusKm);
    const nearness = 1 / (1 - eCosE);
    const kappa = eta * eta * nearness - 1;
    const sigma = eta * eSinE * nearness;
    const tau = 3 * c * c - 1;
    const cosTwice = 2 * cosTheta * cosTheta - 1;
    const sinTwice = 2 * sinTheta * cosTheta;
    radiusKm += shortPeriodRadiusKm(semiLatusKm, c, cosTheta, kappa, eta);
    const deltaRaanRad = -j * c * (6 * centreRad - (3 + 4 * kappa) * sinTwice + 2 * sigma * (3 + cosTwice));
    const deltaThetaRad =
      j *
      (3 * (5 * c * c - 1) * centreRad -
        ((7 * c * c - 1) / 2 + 2 * tau * kappa) * sinTwice +
        sigma * (12 * c * c - 2 + (tau * (2 + kappa)) / (1 + eta) + (4 * c * c - 2) * cosTwice));
    // The corrections are under a degree, so small-angle series apply them.
    const cosDeltaTheta = 1 - (deltaThetaRad * deltaThetaRad) / 2;
    const nextCosTheta = cosTheta * cosDeltaTheta - sinTheta * deltaThetaRad;
    sinTheta = sinTheta * cosDeltaTheta + cosTheta * deltaThetaRad;
    cosTheta = nextCosTheta;
    const deltaIRad = j * c * s * ((3 + 4 * kappa) * cosTwice + 2 * sigma * sinTwice);
    const cosDeltaI = 1 - (deltaIRad * deltaIRad) / 2;
    const nextC = c * cosDeltaI - s * deltaIRad;
    s = s * cosDeltaI + c * deltaIRad;
    c = nextC;
    const cosDeltaRaan = 1 - 0.5 * deltaRaanRad * deltaRaanRad;
    const sinDeltaRaan = deltaRaanRad * (1 - (1 / 6) * deltaRaanRad * deltaRaanRad);
    const nextCosRaan = cosRaan * cosDeltaRaan - sinRaan * sinDeltaRaan;
    sinRaan = sinRaan * cosDeltaRaan + cosRaan * sinDeltaRaan;
    cosRaan = nextCosRaan;
  }
  return [
    radiusKm * (cosTheta * cosRaan - c * sinTheta * sinRaan),
    radiusKm * (cosTheta * sinRaan + c * sinTheta * cosRaan),
    radiusKm * s * sinTheta,
  ];
}

export const earthFixedKmAt = (trajectory: Trajectory, day: number): Vector =>
  positionKmAt(trajectory, day, siderealTurnsDeg(utcMsAt(trajectory, day)));

/**
 * The distance from the Earth's centre at an argument of latitude. The full model adds the J2 short-period term.
 */
export function osculatingRadiusKm({ earth }: Trajectory, elements: Elements, thetaDeg: number): number {
  const { semiMajorAxisKm, eccentricity: e, inclinationDeg, argumentOfPerigeeDeg } = elements;
  const trueDeg = thetaDeg - argumentOfPerigeeDeg;
  const meanKm = radiusKm(elements, trueDeg);
  if (!earth.isOblate) return meanKm;
  const semiLatusKm = semiMajorAxisKm * (1 - e * e);
  const [kappa, eta] = [e * cosDeg(trueDeg), Math.sqrt(1 - e * e)];
  return meanKm + shortPeriodRadiusKm(semiLatusKm, cosDeg(inclinationDeg), cosDeg(thetaDeg), kappa, eta);
}
