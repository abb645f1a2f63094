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
import { eccentricityOf, perigeeKmOf, stateOf, type State } from './state';
import { tiltRates } from './sunAndMoon';
import { frozenEccentricity, zonalRates } from './zonal';

/** An orbit on a date. */
export interface Start extends Elements {
  readonly epochMs: number;
}

/** A step is at most this long, and sinks a circular orbit by at most this much. */
export interface StepLimits {
  readonly days: number;
  readonly sinkKm: number;
}

/** A perigee that sweeps through the day and night air faster than this shortens the step. */
const SLOW_PERIGEE_RAD_PER_DAY = 4.5 * RAD_PER_DEG;

export const FORECAST_STEP: StepLimits = { days: 1, sinkKm: 0.2 };

/** Integrates the mean elements by the midpoint rule. The last step's rates find the midpoint, so a step costs one evaluation. */
export class Flight {
  day = 0;
  state: State;
  hasReentered = false;
  /** Above this rate of sinking, thrust is taken to cancel drag all the time. */
  cancelDragAboveKmPerDay = Infinity;
  /** The loss of semi-major axis that such thrust has made good. */
  cancelledKm = 0;
  private cancelledKmPerDay = 0;
  private rates: Rates;
  private readonly epochMs: number;
  private readonly air: Atmosphere;
  private readonly ballisticM2PerKg: number;

  constructor(
    start: Start,
    { dragCoefficient, dragAreaM2, massKg }: Spacecraft,
    private readonly environment: Environment,
    private readonly limits = FORECAST_STEP,
  ) {
    this.epochMs = start.epochMs;
    this.state = stateOf(start);
    this.ballisticM2PerKg = environment.forces.drag ? (dragCoefficient * dragAreaM2) / massKg : 0;
    this.air = new Atmosphere(environment.solarActivity);
    this.rates = this.ratesAt(this.state, 0);
  }

  get drag(): DragRates {
    return this.rates.drag;
  }

  /** Flies on to a day, or to re-entry if that comes first. */
  flyTo(day: number): void {
    while (this.day < day && !this.hasReentered) this.step(day);
  }

  private step(untilDay: number): void {
    const { state, limits } = this;
    // An ellipse loses its apogee first, which hardly changes the drag, so it may sink further in a step.
    const roomKm = limits.sinkKm * (1 + (state.axisKm * eccentricityOf(state)) / 200);
    const longestDays =
      limits.days / Math.max(1, Math.abs(this.rates.zonal.perigeeRadPerDay) / SLOW_PERIGEE_RAD_PER_DAY);
    let days =
      4 * Math.min(untilDay - this.day, longestDays, roomKm / Math.abs(this.rates.drag.axisKmPerDay));
    let rates: Rates;
    do {
      days /= 4;
      rates = this.ratesAt(moved(state, this.day, this.rates, days / 2), this.day + days / 2);
    } while (Math.abs(rates.drag.axisKmPerDay) * days > 3 * roomKm);
    this.rates = rates;
    this.state = moved(state, this.day, rates, days);

    const perigeeKm = perigeeKmOf(this.state);
    if (perigeeKm <= REENTRY_PERIGEE_KM) {
      const beforeKm = perigeeKmOf(state);
      days *= beforeKm > REENTRY_PERIGEE_KM ? (beforeKm - REENTRY_PERIGEE_KM) / (beforeKm - perigeeKm) : 0;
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
    this.cancelledKmPerDay = -drag.axisKmPerDay > this.cancelDragAboveKmPerDay ? -drag.axisKmPerDay : 0;
    return {
      day,
      raanRad,
      zonal: zonalRates(axisKm, eSquared, cosI),
      tilt: tiltRates(axisKm, attitude, sunPlace(utcMs), moonPlace(utcMs), this.environment.forces),
      drag: this.cancelledKmPerDay ? NO_DRAG : drag,
      frozenEy: frozenEccentricity(axisKm * (1 - eSquared), sinI),
      sinI,
      cosI,
    };
  }
}
