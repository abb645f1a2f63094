import { Phasor } from '../../astro/Phasor';
import { noDrag } from './drag';
import { blankState, type ElementRates, type MeanState, type PlaneTrig, type Writable } from './state';
import { blankZonalRates } from './zonal';

/** The result of one force evaluation. */
export class Rates {
  /** The day on which the rates were evaluated, and the RAAN that they are referred to. */
  day = NaN;
  raanRad = NaN;
  readonly plane: Writable<PlaneTrig> = { sinI: NaN, cosI: NaN, sinRaan: NaN, cosRaan: NaN };
  readonly zonal = blankZonalRates();
  /** dex/dt from the odd zonal harmonics. */
  oddExPerDay = NaN;
  /** The sum of all the other perturbations. */
  readonly perturbations: ElementRates = {
    axisKmPerDay: NaN,
    exPerDay: NaN,
    eyPerDay: NaN,
    inclinationRadPerDay: NaN,
    sinIRaanRateRadPerDay: NaN,
    alongTrackRadPerDay: NaN,
  };
  /** The part due to drag, before thrust cancels any of it. */
  readonly drag = noDrag();
}

/** Below this sin i, a small rotation of the plane can move the node a long way. */
const NEAR_EQUATORIAL_SIN_I = 0.1;

const turn = new Phasor();

function rotated(x: number, y: number, angleRad: number): { x: number; y: number } {
  const { cos, sin } = turn.setRad(angleRad);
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
export function advanceState(
  state: MeanState,
  day: number,
  rates: Rates,
  days: number,
  into = blankState(),
): MeanState {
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
  const { cos, sin } = turn.setRad(halfRad);
  const oddEx = rates.oddExPerDay * days * (halfRad === 0 ? 1 : sin / halfRad);
  const middleX = state.ex * cos - state.ey * sin + oddEx + perturbations.exPerDay * days;
  const middleY = state.ex * sin + state.ey * cos + perturbations.eyPerDay * days;
  turn.setRad(halfRad - cosI * deltaRaanRad);
  into.axisKm = state.axisKm + perturbations.axisKmPerDay * days;
  into.ex = middleX * turn.cos - middleY * turn.sin;
  into.ey = middleX * turn.sin + middleY * turn.cos;
  into.inclinationRad = Math.min(Math.PI, Math.max(0, state.inclinationRad + inclinationChangeRad));
  into.raanRad = state.raanRad + zonal.nodeRadPerDay * days + deltaRaanRad;
  into.latitudeArgumentRad =
    state.latitudeArgumentRad +
    (zonal.latitudeArgumentRadPerDay + perturbations.alongTrackRadPerDay) * days -
    cosI * deltaRaanRad;
  return into;
}
