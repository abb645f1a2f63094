import { RAD_PER_DEG } from '../../../base/math';
import type { Spacecraft } from '../../../design/design';
import { MS_PER_DAY, REENTRY_PERIGEE_KM } from '../../astro/constants';
import type { Elements } from '../../astro/kepler';
import { moonPosition } from '../../astro/moon';
import { sunPosition } from '../../astro/sun';
import { meanSunRightAscensionDeg } from '../../astro/time';
import { advanceState, type Rates } from './advanceState';
import { Atmosphere } from './Atmosphere';
import { dragRates, NO_DRAG, type DragRates } from './drag';
import { addRadiation } from './radiation';
import type { DispersedEnvironment } from './solarActivity';
import { eccentricityOf, perigeeKmOf, stateOf, type MeanState } from './state';
import { addThirdBody, MOON_MU_KM3_PER_S2, SUN_MU_KM3_PER_S2 } from './thirdBody';
import { zonalRates } from './zonal';

/** An orbit on a date. */
export interface DatedElements extends Elements {
  readonly epochMs: number;
}

/** A step is at most this long, and sinks a circular orbit by at most this much. */
export interface StepLimits {
  readonly days: number;
  readonly decayKm: number;
}

/** A perigee that sweeps through the day and night air faster than this shortens the step. */
const SLOW_PERIGEE_RAD_PER_DAY = 4.5 * RAD_PER_DEG;

/** The most that the eccentricity may change in a step, which only a very light sail comes near. */
const SHAPE_STEP = 0.004;
export const FORECAST_STEP: StepLimits = { days: 1, decayKm: 0.2 };

/** Integrates the mean elements by the midpoint rule. The last step's rates find the midpoint, so a step costs one evaluation. */
export class Propagator {
  day = 0;
  state: MeanState;
  hasReentered = false;
  /** Above this rate of sinking, thrust is taken to cancel drag all the time. */
  cancelDragAboveKmPerDay = Infinity;
  /** The most that the thruster can cancel. */
  mostCancelledKmPerDay = Infinity;
  /** The loss of semi-major axis that such thrust has made good. */
  cancelledKm = 0;
  /** The perigee at which it is down. */
  reentryPerigeeKm: (state: MeanState) => number = () => REENTRY_PERIGEE_KM;
  private cancelledKmPerDay = 0;
  private rates: Rates;
  private readonly epochMs: number;
  private readonly air: Atmosphere;
  private readonly ballisticM2PerKg: number;
  private readonly sunlitM2PerKg: number;

  constructor(
    start: DatedElements,
    { dragCoefficient, radiationCoefficient, dragAreaM2, massKg }: Spacecraft,
    private readonly environment: DispersedEnvironment,
    private readonly limits = FORECAST_STEP,
  ) {
    this.epochMs = start.epochMs;
    this.state = stateOf(start);
    this.ballisticM2PerKg = environment.forces.drag ? (dragCoefficient * dragAreaM2) / massKg : 0;
    this.sunlitM2PerKg = environment.forces.radiation ? (radiationCoefficient * dragAreaM2) / massKg : 0;
    this.air = new Atmosphere(environment);
    this.rates = this.ratesAt(this.state, 0);
  }

  get drag(): DragRates {
    return this.rates.drag;
  }

  private get sinkKmPerDay(): number {
    return Math.abs(this.rates.drag.axisKmPerDay + this.cancelledKmPerDay);
  }

  private get reshapingPerDay(): number {
    return Math.abs(this.rates.drift.exPerDay) + Math.abs(this.rates.drift.eyPerDay);
  }

  /** Flies on to a day, or to re-entry if that comes first. */
  advanceTo(day: number): void {
    while (this.day < day && !this.hasReentered) this.step(day);
  }

  private step(untilDay: number): void {
    const { state, limits, rates: before } = this;
    // An ellipse loses its apogee first, which hardly changes the drag, so it may sink further in a step.
    const roomKm = limits.decayKm * (1 + (state.axisKm * eccentricityOf(state)) / 200);
    const longestDays =
      limits.days / Math.max(1, Math.abs(this.rates.zonal.perigeeRadPerDay) / SLOW_PERIGEE_RAD_PER_DAY);
    let days =
      4 *
      Math.min(
        untilDay - this.day,
        longestDays,
        roomKm / this.sinkKmPerDay,
        SHAPE_STEP / this.reshapingPerDay,
      );
    do {
      days /= 4;
      this.rates = this.ratesAt(advanceState(state, this.day, before, days / 2), this.day + days / 2);
    } while (this.sinkKmPerDay * days > 3 * roomKm);
    const { rates } = this;
    this.state = advanceState(state, this.day, rates, days);

    const spareKm = perigeeKmOf(this.state) - this.reentryPerigeeKm(this.state);
    if (spareKm <= 0) {
      const beforeKm = perigeeKmOf(state) - this.reentryPerigeeKm(state);
      days *= beforeKm > 0 ? beforeKm / (beforeKm - spareKm) : 0;
      this.state = advanceState(state, this.day, rates, days);
      this.hasReentered = true;
    }
    this.cancelledKm += this.cancelledKmPerDay * days;
    this.day = days === untilDay - this.day ? untilDay : this.day + days;
  }

  private ratesAt(state: MeanState, day: number): Rates {
    const { axisKm, ex, ey, inclinationRad, raanRad } = state;
    const utcMs = this.epochMs + day * MS_PER_DAY;
    const sinI = Math.sin(inclinationRad);
    const cosI = Math.cos(inclinationRad);
    const plane = { sinI, cosI, sinRaan: Math.sin(raanRad), cosRaan: Math.cos(raanRad) };
    const eSquared = ex * ex + ey * ey;
    let drag = NO_DRAG;
    if (this.ballisticM2PerKg > 0) {
      this.air.setDate(utcMs);
      const nodeTimeRad = raanRad + Math.PI - meanSunRightAscensionDeg(utcMs) * RAD_PER_DEG;
      drag = dragRates(state, plane, nodeTimeRad, this.air, this.ballisticM2PerKg);
    }
    const sinkKmPerDay = -drag.axisKmPerDay;
    this.cancelledKmPerDay =
      sinkKmPerDay > this.cancelDragAboveKmPerDay ? Math.min(sinkKmPerDay, this.mostCancelledKmPerDay) : 0;
    const felt = this.cancelledKmPerDay ? 1 - this.cancelledKmPerDay / sinkKmPerDay : 1;

    const zonal = zonalRates(axisKm, eSquared, cosI);
    const drift = {
      axisKmPerDay: felt * drag.axisKmPerDay,
      exPerDay: felt * drag.exPerDay,
      eyPerDay: felt * drag.eyPerDay,
      inclinationRadPerDay: felt * drag.inclinationRadPerDay - zonal.pushPerDay * cosI * ex,
      sinIRaanRateRadPerDay: zonal.swayRadPerDay * ey,
      alongTrackRadPerDay: 0,
    };
    const { forces } = this.environment;
    const sun = sunPosition(utcMs);
    if (forces.sunMoon) {
      addThirdBody(drift, state, plane, sun, SUN_MU_KM3_PER_S2, forces);
      addThirdBody(drift, state, plane, moonPosition(utcMs), MOON_MU_KM3_PER_S2, forces);
    }
    if (this.sunlitM2PerKg > 0) addRadiation(drift, state, plane, sun, this.sunlitM2PerKg);
    return {
      day,
      raanRad,
      plane,
      zonal,
      pushExPerDay: zonal.pushPerDay * sinI * (1 - eSquared),
      drift,
      drag,
    };
  }
}
