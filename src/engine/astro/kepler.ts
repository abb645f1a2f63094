import { atan2Deg, cosDeg, RAD_PER_DEG, sinDeg, TWO_PI, wrap } from '../../base/math';
import { Phasor } from './Phasor';
import { rotateToward, type Vector } from './vector';

/** Mean elements in the equator and equinox of date. */
export interface Elements {
  readonly semiMajorAxisKm: number;
  readonly eccentricity: number;
  readonly inclinationDeg: number;
  readonly raanDeg: number;
  readonly argumentOfPerigeeDeg: number;
  readonly meanAnomalyDeg: number;
}

export interface DatedElements extends Elements {
  readonly epochMs: number;
  /** The spacecraft's mass on that date, if it is no longer the launch mass. */
  readonly massKg?: number;
}

/** An orbit's size, shape and inclination, with its period and secular rates. */
export interface OrbitGeometry {
  readonly semiMajorAxisKm: number;
  readonly eccentricity: number;
  readonly inclinationDeg: number;
  readonly periodMin: number;
  readonly meanMotionRevPerDay: number;
  readonly nodalRateDegPerDay: number;
  readonly apsidalRateDegPerDay: number;
}

/** The unit vectors of an orbit plane. `node` points to the ascending node, and `apex` lies 90° past it. */
export interface PlaneAxes {
  readonly node: Vector;
  readonly apex: Vector;
  readonly normal: Vector;
}

const angle = new Phasor();

export function planeAxes({
  raanDeg,
  inclinationDeg,
}: Pick<Elements, 'raanDeg' | 'inclinationDeg'>): PlaneAxes {
  const { cos: cosRaan, sin: sinRaan } = angle.setDeg(raanDeg);
  const { cos: cosI, sin: sinI } = angle.setDeg(inclinationDeg);
  return {
    node: [cosRaan, sinRaan, 0],
    apex: [-sinRaan * cosI, cosRaan * cosI, sinI],
    normal: [sinRaan * sinI, -cosRaan * sinI, cosI],
  };
}

export const periodMin = (semiMajorAxisKm: number, muKm3PerS2: number): number =>
  (TWO_PI * semiMajorAxisKm * Math.sqrt(semiMajorAxisKm / muKm3PerS2)) / 60;

export const semiMajorAxisKm = (orbitPeriodMin: number, muKm3PerS2: number): number =>
  Math.cbrt(muKm3PerS2 * ((60 * orbitPeriodMin) / TWO_PI) ** 2);

/**
 * Solves Kepler's equation M = E − e sin E by Newton's method, for M from 0 to 2π.
 * A start at E = π always converges.
 */
export function eccentricAnomalyRad(meanRad: number, eccentricity: number): number {
  let anomalyRad = eccentricity < 0.3 ? meanRad : Math.PI;
  for (let step = 0; step < 30; step++) {
    const changeRad =
      (anomalyRad - eccentricity * Math.sin(anomalyRad) - meanRad) /
      (1 - eccentricity * Math.cos(anomalyRad));
    anomalyRad -= changeRad;
    // Convergence is quadratic, so the next correction would be about e times the square of this one.
    if (eccentricity * changeRad * changeRad < 1e-13) break;
  }
  return anomalyRad;
}

export const eccentricAnomalyDeg = (meanDeg: number, eccentricity: number): number =>
  wrap(eccentricAnomalyRad(wrap(meanDeg) * RAD_PER_DEG, eccentricity) / RAD_PER_DEG);

function trueAnomalyDeg(eccentricDeg: number, eccentricity: number): number {
  const eta = Math.sqrt(1 - eccentricity ** 2);
  return wrap(atan2Deg(eta * sinDeg(eccentricDeg), cosDeg(eccentricDeg) - eccentricity));
}

export function meanAnomalyDeg(trueDeg: number, e: number): number {
  const { cos, sin } = angle.setDeg(trueDeg);
  const eta = Math.sqrt(1 - e * e);
  const trueLessEccentricRad = 2 * Math.atan((e * sin) / (1 + eta + e * cos));
  return wrap(trueDeg - (trueLessEccentricRad + (e * eta * sin) / (1 + e * cos)) / RAD_PER_DEG);
}

/** Distance from the Earth's centre at a true anomaly. */
export const radiusKm = (elements: Elements, trueDeg: number): number =>
  (elements.semiMajorAxisKm * (1 - elements.eccentricity ** 2)) /
  (1 + elements.eccentricity * cosDeg(trueDeg));

export interface OrbitPoint {
  readonly eccentricAnomalyDeg: number;
  readonly trueAnomalyDeg: number;
  readonly positionKm: Vector;
}

/** Returns the two-body position and anomalies for a set of elements. */
export function orbitPoint(elements: Elements): OrbitPoint {
  const { node, apex } = planeAxes(elements);
  const eccentricDeg = eccentricAnomalyDeg(elements.meanAnomalyDeg, elements.eccentricity);
  const trueDeg = trueAnomalyDeg(eccentricDeg, elements.eccentricity);
  const argumentOfLatitudeDeg = elements.argumentOfPerigeeDeg + trueDeg;
  const positionKm = rotateToward(node, apex, argumentOfLatitudeDeg, radiusKm(elements, trueDeg));
  return { eccentricAnomalyDeg: eccentricDeg, trueAnomalyDeg: trueDeg, positionKm };
}

/** The radii of the perigee and the apogee. */
export const apsidesKm = ({ semiMajorAxisKm: a, eccentricity: e }: Elements): [number, number] => [
  a * (1 - e),
  a * (1 + e),
];
