import { clamp, RAD_PER_DEG } from '../../../base/math';
import type { Spacecraft, StationKeeping } from '../../../design/design';
import { meanThrustMillinewtons, planeChangeMps, raiseMps } from '../../astro/burns';
import { NEAR_CIRCULAR_BELOW, SECONDS_PER_DAY } from '../../astro/constants';
import type { Propagator } from './Propagator';
import { eccentricityOf, type MeanState } from './state';

export interface Burn {
  readonly day: number;
  readonly kind: 'altitude' | 'inclination';
  readonly deltaVMps: number;
  /** The rise of the semi-major axis, so that the low point before it is known. */
  readonly riseKm: number;
}

export interface ThrustDemand {
  dragMillinewtons: number;
  exceededDay: number | null;
}

/** One element held inside a dead-band. */
class DeadBand {
  private last = { day: 0, error: 0, side: 0 };

  constructor(
    private readonly halfWidth: number,
    private readonly mostOvershoot: number,
    private readonly lifeDays: number,
  ) {}

  /** The change to make today. `ahead` is how much the error will grow by tomorrow. */
  correction(day: number, error: number, ahead = 0): number {
    const side = Math.sign(error);
    // The part cycle at the end is paid for too, so that the budget does not jump with the dead-band.
    if (day >= this.lifeDays) return side === -this.last.side ? 0 : -error;
    if (Math.abs(error + ahead) <= this.halfWidth) return 0;
    // A drift that keeps its direction is pushed to the far side, which centres it on the target.
    const stillToCome = (Math.abs(error - this.last.error) * (this.lifeDays - day)) / (day - this.last.day);
    const overshoot =
      side === this.last.side ? Math.min(this.mostOvershoot * this.halfWidth, stillToCome) : 0;
    this.last = { day, error: -side * overshoot, side };
    return this.last.error - error;
  }
}

/** Above this, single burns would come more than once a day. */
const STEADY_THRUST_KM_PER_DAY = 1;

/** Station keeping: looks at the orbit at each sample, and burns when it is leaving a dead-band. */
export class StationKeepingController {
  readonly burns: Burn[] = [];
  /** The greatest drag while the thruster could match it, and the first day when it could not. */
  readonly thrustDemand: ThrustDemand = { dragMillinewtons: 0, exceededDay: null };
  private readonly millinewtonsPerKmPerDay: number;
  /** Thrust spread round the orbit turns the plane less well than a burn at the node. */
  private readonly turnCost: number;
  private readonly altitude: DeadBand | undefined;
  private readonly inclination: DeadBand | undefined;

  constructor(
    private readonly flight: Propagator,
    private readonly target: MeanState,
    private readonly spacecraft: Spacecraft,
    { altitude, inclination, altitudeBandKm, inclinationBandDeg }: StationKeeping,
    lifeDays: number,
    private readonly everyDays: number,
  ) {
    this.millinewtonsPerKmPerDay =
      (1000 * spacecraft.massKg * raiseMps(target.axisKm, eccentricityOf(target), 1, spacecraft)) /
      SECONDS_PER_DAY;
    this.turnCost = spacecraft.thrustMillinewtons === null ? 1 : Math.PI / 2;
    flight.mostCancelledKmPerDay = meanThrustMillinewtons(spacecraft) / this.millinewtonsPerKmPerDay;
    if (altitude)
      flight.cancelDragAboveKmPerDay = Math.min(
        altitudeBandKm / everyDays,
        STEADY_THRUST_KM_PER_DAY,
        flight.mostCancelledKmPerDay,
      );
    this.altitude = altitude ? new DeadBand(altitudeBandKm, 1, lifeDays) : undefined;
    // The inclination also wobbles by a few thousandths of a degree, which needs room.
    this.inclination = inclination
      ? new DeadBand(inclinationBandDeg * RAD_PER_DEG, 0.7, lifeDays)
      : undefined;
  }

  tend(): void {
    const { flight, target } = this;
    const { state, day, drag } = flight;
    if (flight.hasReentered) return;
    const e = eccentricityOf(state);
    const isOutdone = -drag.axisKmPerDay > flight.mostCancelledKmPerDay;
    if (this.thrustDemand.exceededDay === null) {
      this.thrustDemand.dragMillinewtons = Math.max(
        this.thrustDemand.dragMillinewtons,
        -drag.axisKmPerDay * this.millinewtonsPerKmPerDay,
      );
      if (isOutdone) this.thrustDemand.exceededDay = day;
    }
    const aheadKm =
      -drag.axisKmPerDay > flight.cancelDragAboveKmPerDay ? 0 : drag.axisKmPerDay * this.everyDays;
    const raiseKm = isOutdone
      ? 0
      : (this.altitude?.correction(day, state.axisKm - target.axisKm, aheadKm) ?? 0);
    if (raiseKm > 0 || flight.cancelledKm > 0) {
      this.burns.push({
        day,
        kind: 'altitude',
        deltaVMps: raiseMps(state.axisKm, e, Math.max(0, raiseKm) + flight.cancelledKm, this.spacecraft),
        riseKm: Math.max(0, raiseKm),
      });
      flight.cancelledKm = 0;
    }
    if (raiseKm > 0) {
      state.axisKm += raiseKm;
      // Drag rounds an ellipse as it shrinks it, and the burn undoes both.
      const undoneDays = e >= NEAR_CIRCULAR_BELOW && drag.axisKmPerDay < 0 ? raiseKm / drag.axisKmPerDay : 0;
      state.ex += drag.exPerDay * undoneDays;
      state.ey += drag.eyPerDay * undoneDays;
    }
    // No burn can take the inclination past 0° or 180°, so none is charged for that.
    const wantedRad = this.inclination?.correction(day, state.inclinationRad - target.inclinationRad) ?? 0;
    const tiltRad = clamp(wantedRad, -state.inclinationRad, Math.PI - state.inclinationRad);
    if (tiltRad !== 0) {
      this.burns.push({
        day,
        kind: 'inclination',
        deltaVMps: this.turnCost * planeChangeMps(state, tiltRad),
        riseKm: 0,
      });
      state.inclinationRad += tiltRad;
    }
  }
}
