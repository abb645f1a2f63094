import type { DragRates } from './drag';
import type { PlaneTrig, ElementRates, MeanState } from './state';
import type { ZonalRates } from './zonal';

export interface Rates {
  /** The day on which the rates were evaluated, and the RAAN that they are referred to. */
  readonly day: number;
  readonly raanRad: number;
  readonly plane: PlaneTrig;
  readonly zonal: ZonalRates;
  /** dex/dt from the odd zonal harmonics. */
  readonly oddExPerDay: number;
  /** The sum of all the other perturbations. */
  readonly perturbations: ElementRates;
  /** The part due to drag, before thrust cancels any of it. */
  readonly drag: DragRates;
}

/** Below this sin i, a small rotation of the plane can move the node a long way. */
const NEAR_EQUATORIAL_SIN_I = 0.1;

function rotated(x: number, y: number, angleRad: number): { x: number; y: number } {
  const cos = Math.cos(angleRad);
  const sin = Math.sin(angleRad);
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** Rotates the perturbation rates from the node at which they were evaluated to the state's own node. */
function referToNodeOf(state: MeanState, day: number, rates: Rates): ElementRates {
  const { perturbations, zonal, plane } = rates;
  const turnRad = plane.cosI * (rates.raanRad - state.raanRad - zonal.nodeRadPerDay * (rates.day - day));
  const planeRates = rotated(
    perturbations.inclinationRadPerDay,
    perturbations.sinIRaanRateRadPerDay,
    turnRad,
  );
  const eccentricityRates = rotated(perturbations.exPerDay, perturbations.eyPerDay, turnRad);
  return {
    axisKmPerDay: perturbations.axisKmPerDay,
    exPerDay: eccentricityRates.x,
    eyPerDay: eccentricityRates.y,
    inclinationRadPerDay: planeRates.x,
    sinIRaanRateRadPerDay: planeRates.y,
    alongTrackRadPerDay: perturbations.alongTrackRadPerDay,
  };
}

/** Advances a state by `days` at constant rates. */
export function advanceState(state: MeanState, day: number, rates: Rates, days: number): MeanState {
  const { zonal, plane } = rates;
  const { cosI } = plane;
  const isInclined = plane.sinI > NEAR_EQUATORIAL_SIN_I;
  const perturbations = isInclined ? rates.perturbations : referToNodeOf(state, day, rates);
  const sinI = isInclined ? plane.sinI : Math.sin(state.inclinationRad);
  // Near the equator the orbit normal is moved as a vector, because dΩ/dt is singular there.
  const deltaIRad = perturbations.inclinationRadPerDay * days;
  const sinIDeltaRaanRad = perturbations.sinIRaanRateRadPerDay * days;
  const deltaRaanRad = isInclined
    ? sinIDeltaRaanRad / sinI
    : Math.atan2(sinIDeltaRaanRad, sinI + cosI * deltaIRad);
  const inclinationChangeRad = isInclined
    ? deltaIRad
    : Math.atan2(Math.hypot(sinIDeltaRaanRad, sinI + cosI * deltaIRad), cosI - sinI * deltaIRad) -
      Math.atan2(sinI, cosI);

  // The eccentricity vector is rotated exactly, half before the other forces act and half after, so that
  // integration error cannot make it grow.
  const halfRad = (zonal.perigeeRadPerDay * days) / 2;
  const middle = rotated(state.ex, state.ey, halfRad);
  const oddEx = rates.oddExPerDay * days * (halfRad === 0 ? 1 : Math.sin(halfRad) / halfRad);
  const fromNewNode = rotated(
    middle.x + oddEx + perturbations.exPerDay * days,
    middle.y + perturbations.eyPerDay * days,
    halfRad - cosI * deltaRaanRad,
  );
  return {
    axisKm: state.axisKm + perturbations.axisKmPerDay * days,
    ex: fromNewNode.x,
    ey: fromNewNode.y,
    inclinationRad: Math.min(Math.PI, Math.max(0, state.inclinationRad + inclinationChangeRad)),
    raanRad: state.raanRad + zonal.nodeRadPerDay * days + deltaRaanRad,
    latitudeArgumentRad:
      state.latitudeArgumentRad +
      (zonal.latitudeArgumentRadPerDay + perturbations.alongTrackRadPerDay) * days -
      cosI * deltaRaanRad,
  };
}
