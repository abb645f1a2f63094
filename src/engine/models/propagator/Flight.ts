import { RAD_PER_DEG } from '../../../base/math';
import type { Environment, Spacecraft } from '../../../design/design';
import { MS_PER_DAY, REENTRY_PERIGEE_KM } from '../../astro/constants';
import type { Elements } from '../../astro/kepler';
import { moonPlace } from '../../astro/moon';
import { sunPlace } from '../../astro/sun';
import { meanSunRightAscensionDeg } from '../../astro/time';
import { Atmosphere } from './Atmosphere';
import { dragRates, NO_DRAG, type DragRates } from './drag';
import { moved, type Rates } from './moved';
import { addRadiation } from './radiation';
import type { SolarSwing } from './solarActivity';
import { eccentricityOf, perigeeKmOf, stateOf, type State } from './state';
import { addPull, MOON_MU_KM3_PER_S2, SUN_MU_KM3_PER_S2 } from './sunAndMoon';
import { zonalRates } from './zonal';

/** An orbit on a date. */
export interface Start extends Elements {
  readonly epochMs: number;
}

/** With `swing`, the forecast Sun is one of those that could happen instead of the nominal one. */
export type Surroundings = Environment & { readonly swing?: SolarSwing };

/** A step is at most this long, and sinks a circular orbit by at most this much. */
export interface StepLimits {
  readonly days: number;
  readonly sinkKm: number;
}

/** A perigee that sweeps through the day and night air faster than this shortens the step. */
const SLOW_PERIGEE_RAD_PER_DAY = 4.5 * RAD_PER_DEG;

/** The most that the eccentricity may change in a step, which only a very light sail comes near. */
const SHAPE_STEP = 0.004;
export const FORECAST_STEP: StepLimits = { days: 1, sinkKm: 0.2 };

/** Integrates the mean elements by the midpoint rule. The last step's rates find the midpoint, so a step costs one evaluation. */
export class Flight {
  day = 0;
  state: State;
  hasReentered = false;
  /** Above this rate of sinking, thrust is taken to cancel drag all the time. */
  cancelDragAboveKmPerDay = Infinity;
  /** The most that the thruster can cancel. */
  mostCancelledKmPerDay = Infinity;
  /** The loss of semi-major axis that such thrust has made good. */
  cancelledKm = 0;
  /** The perigee at which it is down. */
  floorKmOf: (state: State) => number = () => REENTRY_PERIGEE_KM;
  private cancelledKmPerDay = 0;
  private rates: Rates;
  private readonly epochMs: number;
  private readonly air: Atmosphere;
  private readonly ballisticM2PerKg: number;
  private readonly sunlitM2PerKg: number;

  constructor(
    start: Start,
    { dragCoefficient, radiationCoefficient, dragAreaM2, massKg }: Spacecraft,
    private readonly environment: Surroundings,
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
  flyTo(day: number): void {
    while (this.day < day && !this.hasReentered) this.step(day);
  }

  private step(untilDay: number): void {
    const { state, limits, rates: before } = this;
    // An ellipse loses its apogee first, which hardly changes the drag, so it may sink further in a step.
    const roomKm = limits.sinkKm * (1 + (state.axisKm * eccentricityOf(state)) / 200);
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
      this.rates = this.ratesAt(moved(state, this.day, before, days / 2), this.day + days / 2);
    } while (this.sinkKmPerDay * days > 3 * roomKm);
    const { rates } = this;
    this.state = moved(state, this.day, rates, days);

    const spareKm = perigeeKmOf(this.state) - this.floorKmOf(this.state);
    if (spareKm <= 0) {
      const beforeKm = perigeeKmOf(state) - this.floorKmOf(state);
      days *= beforeKm > 0 ? beforeKm / (beforeKm - spareKm) : 0;
      this.state = moved(state, this.day, rates, days);
      this.hasReentered = true;
    }
    this.cancelledKm += this.cancelledKmPerDay * days;
    this.day = days === untilDay - this.day ? untilDay : this.day + days;
  }

  private ratesAt(state: State, day: number): Rates {
    const { axisKm, ex, ey, inclinationRad, raanRad } = state;
    const utcMs = this.epochMs + day * MS_PER_DAY;
    const sinI = Math.sin(inclinationRad);
    const cosI = Math.cos(inclinationRad);
    const attitude = { sinI, cosI, sinRaan: Math.sin(raanRad), cosRaan: Math.cos(raanRad) };
    const eSquared = ex * ex + ey * ey;
    let drag = NO_DRAG;
    if (this.ballisticM2PerKg > 0) {
      this.air.setDate(utcMs);
      const nodeTimeRad = raanRad + Math.PI - meanSunRightAscensionDeg(utcMs) * RAD_PER_DEG;
      drag = dragRates(state, attitude, nodeTimeRad, this.air, this.ballisticM2PerKg);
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
      swingRadPerDay: zonal.swayRadPerDay * ey,
      alongRadPerDay: 0,
    };
    const { forces } = this.environment;
    const sun = sunPlace(utcMs);
    if (forces.sunMoon) {
      addPull(drift, state, attitude, sun, SUN_MU_KM3_PER_S2, forces);
      addPull(drift, state, attitude, moonPlace(utcMs), MOON_MU_KM3_PER_S2, forces);
    }
    if (this.sunlitM2PerKg > 0) addRadiation(drift, state, attitude, sun, this.sunlitM2PerKg);
    return {
      day,
      raanRad,
      attitude,
      zonal,
      pushExPerDay: zonal.pushPerDay * sinI * (1 - eSquared),
      drift,
      drag,
    };
  }
}
