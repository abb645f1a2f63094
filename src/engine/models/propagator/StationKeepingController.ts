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
  /** The increase of the semi-major axis, from which the minimum altitude just before the burn can be found. */
  readonly riseKm: number;
}

export interface ThrustDemand {
  dragMillinewtons: number;
  exceededDay: number | null;
}

export interface StationKeepingPlan {
  readonly lifeDays: number;
  readonly keeping: StationKeeping;
  /** The interval between samples. The default is one day, and a longer one trades detail for speed. */
  readonly sampleDays?: number;
}

/** The control law that holds one orbital element inside a dead-band. */
class DeadBand {
  private last = { day: 0, error: 0, side: 0 };

  constructor(
    private readonly halfWidth: number,
    private readonly maxOvershoot: number,
    private readonly lifeDays: number,
  ) {}

  /** Returns the correction to apply now. `errorGrowth` is the expected change of the error by the next check. */
  correction(day: number, error: number, errorGrowth = 0): number {
    const side = Math.sign(error);
    // The last, partial cycle is corrected too, so that the Δv varies smoothly with the dead-band width.
    if (day >= this.lifeDays) return side === -this.last.side ? 0 : -error;
    if (Math.abs(error + errorGrowth) <= this.halfWidth) return 0;
    // An error that keeps growing one way is corrected to the far side of
    // the band, which centres it on the target.
    const remainingGrowth =
      (Math.abs(error - this.last.error) * (this.lifeDays - day)) / (day - this.last.day);
    const overshoot =
      side === this.last.side ? Math.min(this.maxOvershoot * this.halfWidth, remainingGrowth) : 0;
    this.last = { day, error: -side * overshoot, side };
    return this.last.error - error;
  }
}

/** Above this decay rate, burns would be needed more than once a day, so the thrust is treated as continuous. */
const STEADY_THRUST_KM_PER_DAY = 1;

/** Checks the orbit at each sample, and applies a burn when an element is about to leave its dead-band. */
export class StationKeepingController {
  readonly burns: Burn[] = [];
  /** The maximum drag up to the first day on which it exceeds the thrust, and that day. */
  readonly thrustDemand: ThrustDemand = { dragMillinewtons: 0, exceededDay: null };
  private readonly millinewtonsPerKmPerDay: number;
  /** Low thrust spread round the orbit needs π/2 times the Δv of a plane change at the node. */
  private readonly planeChangeFactor: number;
  private readonly sampleDays: number;
  private readonly altitude?: DeadBand;
  private readonly inclination?: DeadBand;

  constructor(
    private readonly propagator: Propagator,
    private readonly target: MeanState,
    private readonly spacecraft: Spacecraft,
    { keeping, lifeDays, sampleDays = 1 }: StationKeepingPlan,
  ) {
    const { altitude, inclination, altitudeBandKm, inclinationBandDeg } = keeping;
    this.sampleDays = sampleDays;
    this.millinewtonsPerKmPerDay =
      (1000 * spacecraft.massKg * raiseMps(target.axisKm, eccentricityOf(target), 1, spacecraft)) /
      SECONDS_PER_DAY;
    this.planeChangeFactor = spacecraft.thrustMillinewtons === null ? 1 : Math.PI / 2;
    propagator.maxCancelledKmPerDay = meanThrustMillinewtons(spacecraft) / this.millinewtonsPerKmPerDay;
    if (altitude) {
      this.altitude = new DeadBand(altitudeBandKm, 1, lifeDays);
      propagator.cancelDragAboveKmPerDay = Math.min(
        altitudeBandKm / sampleDays,
        STEADY_THRUST_KM_PER_DAY,
        propagator.maxCancelledKmPerDay,
      );
    }
    // The overshoot is only 0.7 of the band, to leave room for periodic
    // variations of a few thousandths of a degree.
    if (inclination) this.inclination = new DeadBand(inclinationBandDeg * RAD_PER_DEG, 0.7, lifeDays);
  }

  update(): void {
    const { propagator, target, thrustDemand: demand } = this;
    const { state, day, drag } = propagator;
    if (propagator.hasReentered) return;
    const e = eccentricityOf(state);
    const decayKmPerDay = -drag.axisKmPerDay;
    const exceedsThrust = decayKmPerDay > propagator.maxCancelledKmPerDay;
    if (demand.exceededDay === null) {
      demand.dragMillinewtons = Math.max(
        demand.dragMillinewtons,
        decayKmPerDay * this.millinewtonsPerKmPerDay,
      );
      if (exceedsThrust) demand.exceededDay = day;
    }
    const growthKm =
      decayKmPerDay > propagator.cancelDragAboveKmPerDay ? 0 : drag.axisKmPerDay * this.sampleDays;
    const errorKm = state.axisKm - target.axisKm;
    const riseKm = exceedsThrust ? 0 : Math.max(0, this.altitude?.correction(day, errorKm, growthKm) ?? 0);
    if (riseKm > 0 || propagator.cancelledKm > 0) {
      const deltaVMps = raiseMps(state.axisKm, e, riseKm + propagator.cancelledKm, this.spacecraft);
      this.burns.push({ day, kind: 'altitude', deltaVMps, riseKm });
      propagator.cancelledKm = 0;
    }
    if (riseKm > 0) {
      state.axisKm += riseKm;
      // Drag circularises an elliptical orbit as it shrinks it. The burn restores both the size and the shape.
      const undoneDays = e >= NEAR_CIRCULAR_BELOW && drag.axisKmPerDay < 0 ? riseKm / drag.axisKmPerDay : 0;
      state.ex += drag.exPerDay * undoneDays;
      state.ey += drag.eyPerDay * undoneDays;
    }
    // No burn can take the inclination past 0° or 180°, so none is charged for that.
    const wantedRad = this.inclination?.correction(day, state.inclinationRad - target.inclinationRad) ?? 0;
    const deltaIRad = clamp(wantedRad, -state.inclinationRad, Math.PI - state.inclinationRad);
    if (deltaIRad !== 0) {
      const deltaVMps = this.planeChangeFactor * planeChangeMps(state, deltaIRad);
      this.burns.push({ day, kind: 'inclination', deltaVMps, riseKm: 0 });
      state.inclinationRad += deltaIRad;
    }
  }
}
