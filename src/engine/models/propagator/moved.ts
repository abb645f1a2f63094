import type { DragRates } from './drag';
import type { State } from './state';
import type { Tilt } from './sunAndMoon';
import type { ZonalRates } from './zonal';

export interface Rates {
  /** When they were worked out, and the node that they are measured from. */
  readonly day: number;
  readonly raanRad: number;
  readonly zonal: ZonalRates;
  readonly tilt: Tilt;
  readonly drag: DragRates;
  readonly frozenEy: number;
  readonly sinI: number;
  readonly cosI: number;
}

/** Below this sin i, a small tilt can swing the node a long way. */
const FLAT_BELOW = 0.1;

function rotated(x: number, y: number, angleRad: number): { x: number; y: number } {
  const cos = Math.cos(angleRad);
  const sin = Math.sin(angleRad);
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** The same rates, measured from a state's own node. */
function aboutNodeOf(state: State, day: number, rates: Rates): Rates {
  const { tilt, drag, zonal, cosI } = rates;
  const turnRad = cosI * (rates.raanRad - state.raanRad - zonal.nodeRadPerDay * (rates.day - day));
  const lean = rotated(tilt.inclinationRadPerDay, tilt.swingRadPerDay, turnRad);
  const shape = rotated(drag.exPerDay, drag.eyPerDay, turnRad);
  return {
    ...rates,
    tilt: { inclinationRadPerDay: lean.x, swingRadPerDay: lean.y },
    drag: { ...drag, exPerDay: shape.x, eyPerDay: shape.y },
  };
}

/** The state after some days at steady rates. */
export function moved(state: State, day: number, rates: Rates, days: number): State {
  const isSteep = rates.sinI > FLAT_BELOW;
  const { zonal, tilt, drag, frozenEy, cosI } = isSteep ? rates : aboutNodeOf(state, day, rates);
  const sinI = isSteep ? rates.sinI : Math.sin(state.inclinationRad);
  // The orbit normal is moved as a vector, since dΩ/dt has no limit on the equator.
  const tiltRad = (tilt.inclinationRadPerDay + drag.inclinationRadPerDay) * days;
  const swingRad = tilt.swingRadPerDay * days;
  const nodeTurnRad = isSteep ? swingRad / sinI : Math.atan2(swingRad, sinI + cosI * tiltRad);
  const leanRad = isSteep
    ? tiltRad
    : Math.atan2(Math.hypot(swingRad, sinI + cosI * tiltRad), cosI - sinI * tiltRad) - Math.atan2(sinI, cosI);

  // The eccentricity vector is turned exactly, with half of the drag on either side, so that it never inflates.
  const [halfX, halfY] = [(drag.exPerDay * days) / 2, (drag.eyPerDay * days) / 2];
  const free = rotated(state.ex + halfX, state.ey + halfY - frozenEy, zonal.perigeeRadPerDay * days);
  const fromNewNode = rotated(free.x + halfX, free.y + halfY + frozenEy, -cosI * nodeTurnRad);
  return {
    axisKm: state.axisKm + drag.axisKmPerDay * days,
    ex: fromNewNode.x,
    ey: fromNewNode.y,
    inclinationRad: Math.min(Math.PI, Math.max(0, state.inclinationRad + leanRad)),
    raanRad: state.raanRad + zonal.nodeRadPerDay * days + nodeTurnRad,
    latitudeArgumentRad:
      state.latitudeArgumentRad + zonal.latitudeArgumentRadPerDay * days - cosI * nodeTurnRad,
  };
}
