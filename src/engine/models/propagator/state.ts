import { cosDeg, RAD_PER_DEG, sinDeg } from '../../../base/math';
import { EARTH_RADIUS_KM } from '../../astro/constants';
import type { Elements } from '../../astro/kepler';
import type { Vector } from '../../astro/vector';

/** The propagator overwrites its working objects at each step, because allocating them would take most of its time. */
export type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** The mean elements in a form that is not singular at e = 0. Angles are not wrapped. */
export interface MeanState {
  axisKm: number;
  /** The eccentricity vector: e cos ω and e sin ω. */
  ex: number;
  ey: number;
  inclinationRad: number;
  raanRad: number;
  /** The mean argument of latitude, ω + M. */
  latitudeArgumentRad: number;
}

export const stateOf = (elements: Elements): MeanState => ({
  axisKm: elements.semiMajorAxisKm,
  ex: elements.eccentricity * cosDeg(elements.argumentOfPerigeeDeg),
  ey: elements.eccentricity * sinDeg(elements.argumentOfPerigeeDeg),
  inclinationRad: elements.inclinationDeg * RAD_PER_DEG,
  raanRad: elements.raanDeg * RAD_PER_DEG,
  latitudeArgumentRad: (elements.argumentOfPerigeeDeg + elements.meanAnomalyDeg) * RAD_PER_DEG,
});

export const blankState = (): MeanState => ({
  axisKm: NaN,
  ex: NaN,
  ey: NaN,
  inclinationRad: NaN,
  raanRad: NaN,
  latitudeArgumentRad: NaN,
});

export const eccentricityOf = ({ ex, ey }: MeanState): number => Math.sqrt(ex * ex + ey * ey);

export const perigeeKmOf = (state: MeanState): number =>
  state.axisKm * (1 - eccentricityOf(state)) - EARTH_RADIUS_KM;

/** The sines and cosines of i and Ω, computed once per step and shared by all force models. */
export interface PlaneTrig {
  readonly sinI: number;
  readonly cosI: number;
  readonly sinRaan: number;
  readonly cosRaan: number;
}

const inOrbitAxes = { node: NaN, apex: NaN, normal: NaN };

/** Resolves a direction along the ascending node, the axis 90° past it, and the orbit normal. The next call overwrites the result. */
export function toOrbitAxes(
  direction: Vector,
  { sinI, cosI, sinRaan, cosRaan }: PlaneTrig,
): Readonly<typeof inOrbitAxes> {
  const east = direction[1] * cosRaan - direction[0] * sinRaan;
  inOrbitAxes.node = direction[0] * cosRaan + direction[1] * sinRaan;
  inOrbitAxes.apex = cosI * east + sinI * direction[2];
  inOrbitAxes.normal = cosI * direction[2] - sinI * east;
  return inOrbitAxes;
}

/** The rates of the mean elements, to which each force model adds. `ex` and `ey` are referred to a fixed node. */
export interface ElementRates {
  axisKmPerDay: number;
  exPerDay: number;
  eyPerDay: number;
  inclinationRadPerDay: number;
  /** sin i × dΩ/dt, which stays finite on the equator. */
  sinIRaanRateRadPerDay: number;
  alongTrackRadPerDay: number;
}
