import { RAD_PER_DEG } from '../../../base/math';
import { disposalAreaM2, missionAreaM2 } from '../../../design/dragArea';
import { MS_PER_DAY, REENTRY_PERIGEE_KM } from '../../astro/constants';
import type { DatedElements } from '../../astro/kepler';
import { Phasor } from '../../astro/Phasor';
import { meanSunRightAscensionDeg } from '../../astro/time';
import { advanceState, Rates } from './advanceState';
import { Atmosphere } from './Atmosphere';
import { dragRates, MIN_DRAG_POINTS, type DragRates } from './drag';
import { addRadiationPressure } from './radiation';
import { skyOn } from './sky';
import type { PropagationConditions } from './solarActivity';
import { blankState, eccentricityOf, perigeeKmOf, stateOf, type MeanState } from './state';
import { addSunAndMoon } from './thirdBody';
import { zonalRates } from './zonal';

/** The maximum length of a step, and the maximum decay of a circular orbit in one step. */
export interface StepLimits {
  readonly days: number;
  readonly decayKm: number;
}

/**
 * Above this apsidal rate the step is shortened, to resolve the perigee's passage through day and night densities.
 */
const SLOW_PERIGEE_RAD_PER_DAY = 4.5 * RAD_PER_DEG;

/** The maximum change of eccentricity in a step. Only a very light solar sail comes near it. */
const MAX_ECCENTRICITY_STEP = 0.004;
export const FORECAST_STEP: StepLimits = { days: 1, decayKm: 0.2 };

const angle = new Phasor();

/**
 * Integrates the mean elements by the midpoint rule. The previous step's rates locate the midpoint, so each step
 * costs one force evaluation.
 */
export class Propagator {
  day = 0;
  /** A later step overwrites this object, so copy what must last. */
  state: MeanState;
  massKg: number;
  hasReentered = false;
  /** Above this decay rate, continuous thrust is assumed to cancel the drag. */
  cancelDragAboveKmPerDay = Infinity;
  /** The highest decay rate that the thruster can cancel. */
  maxCancelledKmPerDay = Infinity;
  /** The loss of semi-major axis that continuous thrust has prevented since the last recorded burn. */
  cancelledKm = 0;
  /** The perigee altitude that counts as re-entry. */
  reentryPerigeeKm: (state: MeanState) => number = () => REENTRY_PERIGEE_KM;
  private cancelledKmPerDay = 0;
  private rates = new Rates();
  /** Each step writes into these, and then swaps them with the current ones. */
  private spareRates = new Rates();
  private spareState = blankState();
  private readonly epochMs: number;
  private readonly forces: PropagationConditions['forces'];
  private readonly densityModel: Atmosphere;
  /** The drag area times the drag coefficient, and times the radiation coefficient. Each is 0 if its force is off. */
  private readonly dragM2: number;
  private readonly radiationM2: number;
  private readonly minDragPoints: number;

  constructor(
    start: DatedElements,
    environment: PropagationConditions,
    private readonly limits = FORECAST_STEP,
  ) {
    const { dragCoefficient, radiationCoefficient, massKg } = environment.spacecraft;
    const dragAreaM2 = (environment.isAfterMission ? disposalAreaM2 : missionAreaM2)(environment.spacecraft);
    this.epochMs = start.epochMs;
    this.forces = environment.forces;
    this.state = stateOf(start);
    this.massKg = start.massKg ?? massKg;
    this.dragM2 = environment.forces.drag ? dragCoefficient * dragAreaM2 : 0;
    this.radiationM2 = environment.forces.radiation ? radiationCoefficient * dragAreaM2 : 0;
    this.minDragPoints = environment.isCoarse ? MIN_DRAG_POINTS.coarse : MIN_DRAG_POINTS.exact;
    this.densityModel = new Atmosphere(environment);
    this.evaluateRates(this.state, 0);
  }

  get drag(): DragRates {
    return this.rates.drag;
  }

  get inclinationRadPerDay(): number {
    return this.rates.perturbations.inclinationRadPerDay;
  }

  private get decayKmPerDay(): number {
    return Math.abs(this.rates.drag.axisKmPerDay + this.cancelledKmPerDay);
  }

  /** Propagates to a day, or to re-entry if that comes first. */
  advanceTo(day: number): void {
    while (this.day < day && !this.hasReentered) this.step(day);
  }

  /** Takes one step toward a day. */
  step(targetDay: number): void {
    const { state, limits, rates: before } = this;
    // The density jumps at the end of each month, so a forecast's step ends there.
    const monthEndDay = (this.densityModel.untilMs - this.epochMs) / MS_PER_DAY;
    const untilDay =
      limits === FORECAST_STEP && monthEndDay > this.day ? Math.min(targetDay, monthEndDay) : targetDay;
    // An elliptical orbit decays at its apogee first, which hardly changes
    // the drag, so it may decay more per step.
    const maxDecayKm = limits.decayKm * (1 + (state.axisKm * eccentricityOf(state)) / 200);
    const apsidalDays =
      limits.days / Math.max(1, Math.abs(before.zonal.perigeeRadPerDay) / SLOW_PERIGEE_RAD_PER_DAY);
    const eccentricityDays =
      MAX_ECCENTRICITY_STEP /
      (Math.abs(before.perturbations.exPerDay) + Math.abs(before.perturbations.eyPerDay));
    let days =
      4 * Math.min(untilDay - this.day, apsidalDays, maxDecayKm / this.decayKmPerDay, eccentricityDays);
    const { spareRates: rates, spareState: next } = this;
    this.rates = rates;
    this.spareRates = before;
    // The step is retried at a quarter of its length if the decay at its midpoint is much faster than expected.
    do {
      days /= 4;
      this.evaluateRates(advanceState(state, this.day, before, days / 2, next), this.day + days / 2);
    } while (this.decayKmPerDay * days > 3 * maxDecayKm);
    this.state = advanceState(state, this.day, rates, days, next);
    this.spareState = state;

    const marginKm = perigeeKmOf(this.state) - this.reentryPerigeeKm(this.state);
    if (marginKm <= 0) {
      const beforeKm = perigeeKmOf(state) - this.reentryPerigeeKm(state);
      days *= beforeKm > 0 ? beforeKm / (beforeKm - marginKm) : 0;
      advanceState(state, this.day, rates, days, next);
      this.hasReentered = true;
    }
    this.cancelledKm += this.cancelledKmPerDay * days;
    this.day = days === untilDay - this.day ? untilDay : this.day + days;
  }

  private evaluateRates(state: MeanState, day: number): void {
    const { rates } = this;
    const { plane, drag, zonal, perturbations } = rates;
    const { axisKm, ex, ey, inclinationRad, raanRad } = state;
    const utcMs = this.epochMs + day * MS_PER_DAY;
    const { sin: sinI, cos: cosI } = angle.setRad(inclinationRad);
    plane.sinI = sinI;
    plane.cosI = cosI;
    plane.sinRaan = angle.setRad(raanRad).sin;
    plane.cosRaan = angle.cos;
    const eSquared = ex * ex + ey * ey;
    if (this.dragM2 > 0) {
      this.densityModel.setDate(utcMs);
      const nodeTimeRad = raanRad + Math.PI - meanSunRightAscensionDeg(utcMs) * RAD_PER_DEG;
      const ballisticM2PerKg = this.dragM2 / this.massKg;
      dragRates(state, plane, nodeTimeRad, this.densityModel, ballisticM2PerKg, this.minDragPoints, drag);
    }
    const decayKmPerDay = -drag.axisKmPerDay;
    this.cancelledKmPerDay =
      decayKmPerDay > this.cancelDragAboveKmPerDay ? Math.min(decayKmPerDay, this.maxCancelledKmPerDay) : 0;
    const uncancelledFraction = this.cancelledKmPerDay ? 1 - this.cancelledKmPerDay / decayKmPerDay : 1;

    zonalRates(axisKm, eSquared, cosI, zonal);
    perturbations.axisKmPerDay = uncancelledFraction * drag.axisKmPerDay;
    perturbations.exPerDay = uncancelledFraction * drag.exPerDay;
    perturbations.eyPerDay = uncancelledFraction * drag.eyPerDay;
    perturbations.inclinationRadPerDay =
      uncancelledFraction * drag.inclinationRadPerDay - zonal.oddFactorPerDay * cosI * ex;
    perturbations.sinIRaanRateRadPerDay = zonal.oddNodeFactorRadPerDay * ey;
    perturbations.alongTrackRadPerDay = 0;
    const { forces } = this;
    const sky = skyOn(this.epochMs, day);
    if (forces.sunMoon) addSunAndMoon(perturbations, state, plane, sky, forces);
    if (this.radiationM2 > 0)
      addRadiationPressure(perturbations, state, plane, sky.sun, this.radiationM2 / this.massKg);
    rates.oddExPerDay = zonal.oddFactorPerDay * sinI * (1 - eSquared);
    rates.day = day;
    rates.raanRad = raanRad;
  }
}
