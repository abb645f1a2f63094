import csv from '../../../../assets/data/density.csv?raw';
import { at, clamp, TWO_PI } from '../../../base/math';
import { tableRows } from '../../../base/table';
import { Phasor } from '../../astro/Phasor';
import { daysSinceJ2000 } from '../../astro/time';
import { spaceWeatherAt, type PropagationConditions } from './solarActivity';

const ROWS = tableRows(csv).map((row) => row.map(Number));
const gridOf = (column: number): number[] => [...new Set(ROWS.map((row) => at(row, column)))];
const HEIGHTS_KM = Float64Array.from(gridOf(0));
export const TABLE_F107 = gridOf(1);
export const TABLE_AP = gridOf(2);
const LN_FLUXES = Float64Array.from(TABLE_F107, Math.log);
const ROOT_APS = Float64Array.from(TABLE_AP, Math.sqrt);
const TERMS = 11;
const NEXT_FLUX = ROOT_APS.length * TERMS;
const NEXT_HEIGHT = LN_FLUXES.length * NEXT_FLUX;
const COEFFICIENTS = Float64Array.from(ROWS.flatMap((row) => row.slice(3)));

const BOTTOM_KM = at(HEIGHTS_KM, 0);
/** Below the table, the density grows as in the US Standard Atmosphere between 100 and 70 km. */
const LOW_SCALE_HEIGHT_KM = 6;
export const ATMOSPHERE_TOP_KM = at(HEIGHTS_KM, HEIGHTS_KM.length - 1);

/** Finds the grid interval that holds a value, or else the nearest one. */
function intervalOf(grid: Float64Array, value: number): number {
  let index = grid.length - 2;
  while (index > 0 && (grid[index] ?? 0) > value) index--;
  return index;
}

/** Returns the fraction along a grid interval. Extrapolation beyond the grid is limited. */
function fractionAlong(grid: Float64Array, index: number, value: number): number {
  const from = grid[index] ?? 0;
  return clamp((value - from) / ((grid[index + 1] ?? 0) - from), -1, 3);
}

const LEVEL_OF_KM = Uint8Array.from({ length: ATMOSPHERE_TOP_KM + 1 }, (_, heightKm) =>
  intervalOf(HEIGHTS_KM, heightKm),
);

/** This table of exp(−step / 64) and a short series give exp(ln ρ) to rounding, several times faster than `Math.exp`. */
const EXP_STEPS = 64;
const EXPONENTIALS = Float64Array.from({ length: 48 * EXP_STEPS }, (_, step) => Math.exp(-step / EXP_STEPS));

/** The harmonics of ln ρ at one height of the table. */
class Level {
  /** The times for which its row of the profile, and the terms below, were computed. */
  untilMs = NaN;
  utcMs = NaN;
  mean = NaN;
  north = NaN;
  northSquared = NaN;
  midnight = NaN;
  dawn = NaN;
  cosTwice = NaN;
  sinTwice = NaN;

  constructor(readonly heightKm: number) {}

  lnDensity(midnight: number, dawn: number, north: number): number {
    return (
      this.mean +
      north * (this.north + north * this.northSquared) +
      midnight * (this.midnight + midnight * this.cosTwice + 2 * dawn * this.sinTwice) +
      dawn * (this.dawn - dawn * this.cosTwice)
    );
  }
}

/**
 * Air density from a table fitted to Picone et al., "NRLMSISE-00 Empirical Model of the Atmosphere", 2002.
 * docs/models.md describes the fit.
 * Call `setDate` before asking for densities. The date may only move forward.
 */
export class Atmosphere {
  /** When the month’s solar activity stops applying. */
  untilMs = -Infinity;
  private utcMs = NaN;
  /** The levels are computed on demand, because an orbit needs few. */
  private readonly levels = Array<Level | undefined>(HEIGHTS_KM.length).fill(undefined);
  /** The table's coefficients at each height, interpolated to the month's F10.7 and Ap. */
  private readonly profile = new Float64Array(HEIGHTS_KM.length * TERMS);
  private readonly year = new Phasor();
  private offset = 0;
  private fluxFraction = NaN;
  private apFraction = NaN;
  private lnScale = NaN;
  /** A number that is passed to a large function is allocated, so the point and its density go through fields. */
  private heightKm = NaN;
  private midnight = NaN;
  private dawn = NaN;
  private north = NaN;
  private resultKgPerM3 = NaN;

  private readonly environment: Pick<
    PropagationConditions,
    'atmosphere' | 'solarActivity' | 'solarData' | 'solarDeviation'
  >;

  constructor({ atmosphere, solarActivity, solarData, solarDeviation }: PropagationConditions) {
    // The callers' objects have many shapes, which would slow every read.
    this.environment = { atmosphere, solarActivity, solarData, solarDeviation };
  }

  setDate(utcMs: number): void {
    this.utcMs = utcMs;
    this.year.setRad((TWO_PI * (daysSinceJ2000(utcMs) + 0.5)) / 365.2425);
    if (utcMs >= this.untilMs) this.startMonth();
  }

  private startMonth(): void {
    const { f107, ap, untilMs } = spaceWeatherAt(this.environment, this.utcMs);
    this.untilMs = untilMs;
    const lnFlux = Math.log(f107);
    const rootAp = Math.sqrt(ap);
    const fluxIndex = intervalOf(LN_FLUXES, lnFlux);
    const apIndex = intervalOf(ROOT_APS, rootAp);
    this.offset = fluxIndex * NEXT_FLUX + apIndex * TERMS;
    this.fluxFraction = fractionAlong(LN_FLUXES, fluxIndex, lnFlux);
    this.apFraction = fractionAlong(ROOT_APS, apIndex, rootAp);
    // NRLMSISE-00 is about a quarter too dense at low solar activity. tests/engine/full.test.ts checks this
    // correction against real re-entries.
    const isScaled = f107 < 100 && this.environment.atmosphere === 'calibrated';
    this.lnScale = isScaled ? Math.log(0.75 + 0.25 * Math.max(0, (f107 - 70) / 30)) : 0;
  }

  /** Brings one level up to date. */
  private prepare(index: number): Level {
    const level = (this.levels[index] ??= new Level(HEIGHTS_KM[index] ?? 0));
    const { profile: c } = this;
    const first = index * TERMS;
    if (level.untilMs !== this.untilMs) {
      const { fluxFraction, apFraction } = this;
      const table = COEFFICIENTS;
      const low = index * NEXT_HEIGHT + this.offset;
      const high = low + NEXT_FLUX;
      const bothWeight = fluxFraction * apFraction;
      const fluxWeight = fluxFraction - bothWeight;
      const apWeight = apFraction - bothWeight;
      const neitherWeight = 1 - fluxFraction - apWeight;
      for (let term = 0; term < TERMS; term++)
        c[first + term] =
          neitherWeight * (table[low + term] ?? 0) +
          apWeight * (table[low + TERMS + term] ?? 0) +
          fluxWeight * (table[high + term] ?? 0) +
          bothWeight * (table[high + TERMS + term] ?? 0);
      level.untilMs = this.untilMs;
    }
    const { cos, sin } = this.year;
    level.mean =
      this.lnScale +
      (c[first] ?? 0) +
      (c[first + 1] ?? 0) * cos +
      (c[first + 2] ?? 0) * sin +
      (c[first + 3] ?? 0) * (cos * cos - sin * sin) +
      (c[first + 4] ?? 0) * 2 * cos * sin;
    level.northSquared = c[first + 5] ?? 0;
    level.midnight = c[first + 6] ?? 0;
    level.dawn = c[first + 7] ?? 0;
    level.cosTwice = c[first + 8] ?? 0;
    level.sinTwice = c[first + 9] ?? 0;
    level.north = (c[first + 10] ?? 0) * cos;
    level.utcMs = this.utcMs;
    return level;
  }

  private interpolate(): void {
    const { heightKm, midnight, dawn, north, levels, utcMs } = this;
    const withinKm = heightKm > BOTTOM_KM ? heightKm : BOTTOM_KM;
    const index = LEVEL_OF_KM[withinKm | 0] ?? 0;
    let lower = levels[index];
    let upper = levels[index + 1];
    if (lower === undefined || lower.utcMs !== utcMs) lower = this.prepare(index);
    if (upper === undefined || upper.utcMs !== utcMs) upper = this.prepare(index + 1);
    const fraction = (withinKm - lower.heightKm) / (upper.heightKm - lower.heightKm);
    const below = lower.lnDensity(midnight, dawn, north);
    const lnDensity =
      below +
      fraction * (upper.lnDensity(midnight, dawn, north) - below) +
      (withinKm - heightKm) * (1 / LOW_SCALE_HEIGHT_KM);
    const step = (0.5 - lnDensity * EXP_STEPS) | 0;
    const rest = lnDensity + step * (1 / EXP_STEPS);
    const series =
      1 + rest + rest * rest * (1 / 2 + rest * (1 / 6) + rest * rest * (1 / 24 + rest * (1 / 120)));
    this.resultKgPerM3 =
      step > 0 && step < EXPONENTIALS.length ? (EXPONENTIALS[step] ?? 0) * series : Math.exp(lnDensity);
  }

  /**
   * For latitude φ and local time angle t, `midnight` is cos φ cos t, `dawn` is cos φ sin t and `north` is sin φ.
   */
  densityKgPerM3(heightKm: number, midnight: number, dawn: number, north: number): number {
    if (heightKm >= ATMOSPHERE_TOP_KM) return 0;
    this.heightKm = heightKm;
    this.midnight = midnight;
    this.dawn = dawn;
    this.north = north;
    this.interpolate();
    return this.resultKgPerM3;
  }
}
