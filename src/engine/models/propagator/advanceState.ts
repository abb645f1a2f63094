import type { DragRates } from './drag';
import type { PlaneTrig, ElementRates, MeanState } from './state';
import type { ZonalRates } from './zonal';

export interface Rates {
  /** When they were worked out, and the node that they are measured from. */
  readonly day: number;
  readonly raanRad: number;
  readonly plane: PlaneTrig;
  readonly zonal: ZonalRates;
  /** The odd zonals' dex/dt. */
  readonly pushExPerDay: number;
  /** Every other force. */
  readonly drift: ElementRates;
  /** Drag's part of that, before any thrust. */
  readonly drag: DragRates;
}

/** Below this sin i, a small tilt can swing the node a long way. */
const FLAT_BELOW = 0.1;

function rotated(x: number, y: number, angleRad: number): { x: number; y: number } {
  const cos = Math.cos(angleRad);
  const sin = Math.sin(angleRad);
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** The same drift, measured from a state's own node. */
function aboutNodeOf(state: MeanState, day: number, rates: Rates): ElementRates {
  const { drift, zonal, plane } = rates;
  const turnRad = plane.cosI * (rates.raanRad - state.raanRad - zonal.nodeRadPerDay * (rates.day - day));
  const lean = rotated(drift.inclinationRadPerDay, drift.sinIRaanRateRadPerDay, turnRad);
  const shape = rotated(drift.exPerDay, drift.eyPerDay, turnRad);
  return {
    axisKmPerDay: drift.axisKmPerDay,
    exPerDay: shape.x,
    eyPerDay: shape.y,
    inclinationRadPerDay: lean.x,
    sinIRaanRateRadPerDay: lean.y,
    alongTrackRadPerDay: drift.alongTrackRadPerDay,
  };
}

/** The state after some days at steady rates. */
export function advanceState(state: MeanState, day: number, rates: Rates, days: number): MeanState {
  const { zonal, plane } = rates;
  const { cosI } = plane;
  const isSteep = plane.sinI > FLAT_BELOW;
  const drift = isSteep ? rates.drift : aboutNodeOf(state, day, rates);
  const sinI = isSteep ? plane.sinI : Math.sin(state.inclinationRad);
  // The orbit normal is moved as a vector, since dΩ/dt has no limit on the equator.
  const tiltRad = drift.inclinationRadPerDay * days;
  const swingRad = drift.sinIRaanRateRadPerDay * days;
  const nodeTurnRad = isSteep ? swingRad / sinI : Math.atan2(swingRad, sinI + cosI * tiltRad);
  const leanRad = isSteep
    ? tiltRad
    : Math.atan2(Math.hypot(swingRad, sinI + cosI * tiltRad), cosI - sinI * tiltRad) - Math.atan2(sinI, cosI);

  // The eccentricity vector is turned exactly, half before the other forces act and half after, so that it never inflates.
  const halfRad = (zonal.perigeeRadPerDay * days) / 2;
  const middle = rotated(state.ex, state.ey, halfRad);
  const pushEx = rates.pushExPerDay * days * (halfRad === 0 ? 1 : Math.sin(halfRad) / halfRad);
  const fromNewNode = rotated(
    middle.x + pushEx + drift.exPerDay * days,
    middle.y + drift.eyPerDay * days,
    halfRad - cosI * nodeTurnRad,
  );
  return {
    axisKm: state.axisKm + drift.axisKmPerDay * days,
    ex: fromNewNode.x,
    ey: fromNewNode.y,
    inclinationRad: Math.min(Math.PI, Math.max(0, state.inclinationRad + leanRad)),
    raanRad: state.raanRad + zonal.nodeRadPerDay * days + nodeTurnRad,
    latitudeArgumentRad:
      state.latitudeArgumentRad +
      (zonal.latitudeArgumentRadPerDay + drift.alongTrackRadPerDay) * days -
      cosI * nodeTurnRad,
  };
}
