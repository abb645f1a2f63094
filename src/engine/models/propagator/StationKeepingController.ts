import { clamp, RAD_PER_DEG } from '../../../base/math';
import type { RepeatCycle, Spacecraft, StationKeeping } from '../../../design/design';
import { massAfterBurnKg, meanThrustMillinewtons, planeChangeMps, raiseMps } from '../../astro/burns';
import { NEAR_CIRCULAR_BELOW, SECONDS_PER_DAY } from '../../astro/constants';
import { GroundTrackControl } from './GroundTrackControl';
import { Propagator } from './Propagator';
import { eccentricityOf, type MeanState } from './state';
import { meanMotionRadPerDay } from './zonal';

export interface Burn {
  readonly day: number;
  readonly kind: 'altitude' | 'inclination';
  readonly deltaVMps: number;
}

export interface ThrustDemand {
  /** The greatest drag force while the thruster could match it. */
  dragMillinewtons: number;
  /** The first day on which it could not. */
  exceededDay: number | null;
}

/** Keeps one element within a dead-band about its target. */
class DeadBand {
  private lastSide = 0;

  constructor(
    readonly halfWidth: number,
    private readonly overshootFraction: number,
  ) {}

  /** Returns the change to make now. `growth` is how much the error will grow before the next check. */
  correction(error: number, growth: number): number {
    if (Math.abs(error + growth) <= this.halfWidth) return 0;
    // A drift that keeps its direction is pushed to the far side, which centres the cycle on the target.
    const side = Math.sign(error + growth);
    const overshoot = side === this.lastSide ? this.overshootFraction * this.halfWidth : 0;
    this.lastSide = side;
    return -side * overshoot - error;
  }

  /** Returns the part of an error that the last burn put there, as a negative number, or else the error's size. */
  owed(error: number): number {
    return Math.sign(error) === -this.lastSide
      ? -Math.min(Math.abs(error), this.overshootFraction * this.halfWidth)
      : Math.abs(error);
  }
}

/** Above this decay rate, separate burns would come more than once a day, so the thrust is continuous. */
const CONTINUOUS_THRUST_KM_PER_DAY = 1;

/** Checks the orbit on whole days, and burns when it is about to leave a dead-band. It never looks at the design life. */
export class StationKeepingController {
  readonly burns: Burn[] = [];
  readonly thrustDemand: ThrustDemand = { dragMillinewtons: 0, exceededDay: null };
  readonly groundTrack: GroundTrackControl | undefined;
  private readonly target: MeanState;
  private readonly altitude: DeadBand | undefined;
  private readonly inclination: DeadBand | undefined;
  private planned = { raiseKm: 0, planeChangeRad: 0 };

  constructor(
    private readonly propagator: Propagator,
    private readonly spacecraft: Spacecraft,
    { altitude, inclination, altitudeBandKm, inclinationBandDeg, groundTrackBandKm }: StationKeeping,
    repeat: RepeatCycle | undefined,
  ) {
    this.target = { ...propagator.state };
    this.altitude = altitude ? new DeadBand(altitudeBandKm, 1) : undefined;
    // The inclination also oscillates by a few thousandths of a degree, which needs room.
    this.inclination = inclination ? new DeadBand(inclinationBandDeg * RAD_PER_DEG, 0.7) : undefined;
    this.groundTrack =
      altitude && repeat ? new GroundTrackControl(this.target, repeat, groundTrackBandKm) : undefined;
    this.setThrustLimits();
  }

  /** The thrust that cancels a decay of 1 km a day, at the present mass. */
  private get millinewtonsPerKmPerDay(): number {
    const { target, propagator, spacecraft } = this;
    return (
      (1000 * propagator.massKg * raiseMps(target.axisKm, eccentricityOf(target), 1, spacecraft)) /
      SECONDS_PER_DAY
    );
  }

  private setThrustLimits(): void {
    const { propagator, altitude } = this;
    if (!altitude) return;
    propagator.maxCancelledKmPerDay = meanThrustMillinewtons(this.spacecraft) / this.millinewtonsPerKmPerDay;
    propagator.cancelDragAboveKmPerDay = Math.min(
      altitude.halfWidth,
      CONTINUOUS_THRUST_KM_PER_DAY,
      propagator.maxCancelledKmPerDay,
    );
  }

  /** The decay that continuous thrust is not cancelling. */
  private get decayKmPerDay(): number {
    const decay = -this.propagator.drag.axisKmPerDay;
    return decay > this.propagator.cancelDragAboveKmPerDay ? 0 : decay;
  }

  /** Returns how many whole days can pass before a burn could be due, up to a maximum. */
  daysToNextCheck(maxDays: number): number {
    const { altitude, groundTrack, decayKmPerDay, propagator, target } = this;
    const roomKm = altitude ? propagator.state.axisKm - target.axisKm + altitude.halfWidth : Infinity;
    let days = maxDays;
    while (
      days > 1 &&
      (1.5 * days * decayKmPerDay > roomKm || groundTrack?.leavesWithin(1.5 * days, decayKmPerDay))
    )
      days >>= 1;
    return days;
  }

  /** Pays for any continuous thrust since the last check, and returns whether a burn is due. */
  check(): boolean {
    const { propagator, target } = this;
    const { state } = propagator;
    const raiseKm = this.altitude ? this.planAltitudeKm(this.altitude) : 0;
    // No burn can take the inclination past 0° or 180°, so none is charged for that.
    const wantedRad =
      this.inclination?.correction(
        state.inclinationRad - target.inclinationRad,
        1.5 * propagator.inclinationRadPerDay,
      ) ?? 0;
    const planeChangeRad = clamp(wantedRad, -state.inclinationRad, Math.PI - state.inclinationRad);
    this.planned = { raiseKm, planeChangeRad };
    return raiseKm !== 0 || planeChangeRad !== 0;
  }

  private planAltitudeKm(band: DeadBand): number {
    const { propagator, thrustDemand, groundTrack, decayKmPerDay } = this;
    const { state, day, drag } = propagator;
    const isOverpowered = -drag.axisKmPerDay > propagator.maxCancelledKmPerDay;
    if (thrustDemand.exceededDay === null) {
      thrustDemand.dragMillinewtons = Math.max(
        thrustDemand.dragMillinewtons,
        -drag.axisKmPerDay * this.millinewtonsPerKmPerDay,
      );
      if (isOverpowered) thrustDemand.exceededDay = day;
    }
    this.spend('altitude', this.raiseCostMps(propagator.cancelledKm));
    propagator.cancelledKm = 0;
    groundTrack?.observe(day, state);
    if (isOverpowered) return 0;
    const errorKm = state.axisKm - this.target.axisKm;
    const raiseKm = Math.max(0, band.correction(errorKm, -decayKmPerDay));
    if (!groundTrack || (raiseKm === 0 && !groundTrack.leavesWithin(1, decayKmPerDay))) return raiseKm;
    // The altitude dead-band still holds, so the orbit stays a day's decay above its lower edge.
    return clamp(
      groundTrack.correctionKm(decayKmPerDay),
      decayKmPerDay - band.halfWidth - errorKm,
      band.halfWidth - errorKm,
    );
  }

  /** Applies the planned burn, as if its thrust had been spread over the last `days`. */
  burn(days: number): void {
    const {
      propagator,
      planned: { raiseKm, planeChangeRad },
    } = this;
    const { state, drag } = propagator;
    this.spend('altitude', this.raiseCostMps(Math.abs(raiseKm)));
    this.spend('inclination', this.planeChangeCostMps(planeChangeRad));
    // The mean motion goes as a^−1.5, and on average half of the rise was in place during the burn.
    state.latitudeArgumentRad -= (0.75 * raiseKm * meanMotionRadPerDay(state.axisKm) * days) / state.axisKm;
    state.axisKm += raiseKm;
    state.inclinationRad = clamp(state.inclinationRad + planeChangeRad, 0, Math.PI);
    // Drag circularises an ellipse as it shrinks it, and the burn undoes both.
    if (eccentricityOf(state) >= NEAR_CIRCULAR_BELOW && drag.axisKmPerDay < 0 && raiseKm > 0) {
      state.ex += (drag.exPerDay * raiseKm) / drag.axisKmPerDay;
      state.ey += (drag.eyPerDay * raiseKm) / drag.axisKmPerDay;
    }
    this.groundTrack?.observe(propagator.day, state);
  }

  /**
   * Charges the last control cycle for the part of it that lies within the design life. The budget then pays for
   * exactly the drift that occurred, and does not jump with the dead-band.
   */
  settleLastCycle(): void {
    const {
      propagator: { state, cancelledKm, hasReentered },
      target,
      altitude,
      inclination,
    } = this;
    this.spend('altitude', this.raiseCostMps(cancelledKm));
    if (hasReentered) return;
    if (altitude && this.thrustDemand.exceededDay === null)
      this.settle('altitude', this.raiseCostMps(target.axisKm - state.axisKm));
    const owedRad = inclination?.owed(state.inclinationRad - target.inclinationRad) ?? 0;
    this.settle('inclination', Math.sign(owedRad) * this.planeChangeCostMps(owedRad));
  }

  private settle(kind: Burn['kind'], owedMps: number): void {
    const index = this.burns.findLastIndex((burn) => burn.kind === kind && burn.deltaVMps >= -owedMps);
    const last = this.burns[index];
    if (owedMps > 0) this.spend(kind, owedMps);
    else if (last) this.burns[index] = { ...last, deltaVMps: last.deltaVMps + owedMps };
  }

  private raiseCostMps(raiseKm: number): number {
    const { state } = this.propagator;
    return raiseKm && raiseMps(state.axisKm, eccentricityOf(state), raiseKm, this.spacecraft);
  }

  /** Thrust that is spread round the orbit turns the plane less efficiently than a burn at the node. */
  private planeChangeCostMps(planeChangeRad: number): number {
    return (
      (this.spacecraft.thrustMillinewtons === null ? 1 : Math.PI / 2) *
      planeChangeMps(this.propagator.state, planeChangeRad)
    );
  }

  private spend(kind: Burn['kind'], deltaVMps: number): void {
    if (deltaVMps <= 0) return;
    const { propagator } = this;
    this.burns.push({ day: propagator.day, kind, deltaVMps });
    propagator.massKg = massAfterBurnKg(propagator.massKg, deltaVMps, this.spacecraft);
    this.setThrustLimits();
  }
}
