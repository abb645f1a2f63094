import csv from '../../../../assets/data/density.csv?raw';
import { at, clamp, TWO_PI } from '../../../base/math';
import { tableRows } from '../../../base/table';
import { daysSinceJ2000 } from '../../astro/time';
import { spaceWeatherAt, type PropagationConditions } from './solarActivity';

const ROWS = tableRows(csv).map((row) => row.map(Number));
const gridOf = (column: number): number[] => [...new Set(ROWS.map((row) => at(row, column)))];
const HEIGHTS_KM = gridOf(0);
export const TABLE_F107 = gridOf(1);
export const TABLE_AP = gridOf(2);
const LN_FLUXES = TABLE_F107.map(Math.log);
const ROOT_APS = TABLE_AP.map(Math.sqrt);
const TERMS = 11;
const NEXT_FLUX = ROOT_APS.length * TERMS;
const COEFFICIENTS = Float64Array.from(ROWS.flatMap((row) => row.slice(3)));

const BOTTOM_KM = at(HEIGHTS_KM, 0);
/** Below the table, the density grows as in the US Standard Atmosphere between 100 and 70 km. */
const LOW_SCALE_HEIGHT_KM = 6;
export const ATMOSPHERE_TOP_KM = at(HEIGHTS_KM, HEIGHTS_KM.length - 1);

/**
 * Finds the grid interval that holds a value, and the fraction along it. Extrapolation beyond the grid is limited.
 */
function locate(grid: number[], value: number): [index: number, fraction: number] {
  const index = clamp(
    grid.findLastIndex((node) => node <= value),
    0,
    grid.length - 2,
  );
  return [index, clamp((value - at(grid, index)) / (at(grid, index + 1) - at(grid, index)), -1, 3)];
}

const LEVEL_OF_KM = Uint8Array.from(
  { length: ATMOSPHERE_TOP_KM + 1 },
  (_, heightKm) => locate(HEIGHTS_KM, heightKm)[0],
);

/**
 * Air density from a table fitted to Picone et al., "NRLMSISE-00 Empirical Model of the Atmosphere", 2002.
 * docs/models.md describes the fit.
 * Call `setDate` before asking for densities. The date may only move forward.
 */
export class Atmosphere {
  /** The table's coefficients at each height, interpolated to the current month's F10.7 and Ap. */
  private readonly profile = new Float64Array(HEIGHTS_KM.length * TERMS);
  /**
   * Marks the heights of `profile` that are up to date. They are computed on demand, because an orbit needs few.
   */
  private readonly isReady = new Uint8Array(HEIGHTS_KM.length);
  private cell = { offset: 0, fluxFraction: 0, apFraction: 0, lnScale: 0 };
  /** When the month’s solar activity stops applying. */
  untilMs = -Infinity;
  private cosYear = 1;
  private sinYear = 0;

  constructor(private readonly environment: PropagationConditions) {}

  setDate(utcMs: number): void {
    const yearRad = (TWO_PI * (daysSinceJ2000(utcMs) + 0.5)) / 365.2425;
    this.cosYear = Math.cos(yearRad);
    this.sinYear = Math.sin(yearRad);
    if (utcMs < this.untilMs) return;
    const { atmosphere } = this.environment;
    const { f107, ap, untilMs } = spaceWeatherAt(this.environment, utcMs);
    this.untilMs = untilMs;
    const [fluxIndex, fluxFraction] = locate(LN_FLUXES, Math.log(f107));
    const [apIndex, apFraction] = locate(ROOT_APS, Math.sqrt(ap));
    // NRLMSISE-00 is about a quarter too dense at low solar activity. tests/engine/full.test.ts checks this
    // correction against real re-entries.
    const lnScale = atmosphere === 'calibrated' ? Math.log(0.75 + 0.25 * clamp((f107 - 70) / 30, 0, 1)) : 0;
    this.cell = { offset: fluxIndex * NEXT_FLUX + apIndex * TERMS, fluxFraction, apFraction, lnScale };
    this.isReady.fill(0);
  }

  private prepare(level: number): void {
    const { offset, fluxFraction, apFraction } = this.cell;
    const row = level * LN_FLUXES.length * NEXT_FLUX + offset;
    for (let term = 0; term < TERMS; term++) {
      const low = blend(COEFFICIENTS, row + term, TERMS, apFraction);
      const high = blend(COEFFICIENTS, row + term + NEXT_FLUX, TERMS, apFraction);
      this.profile[level * TERMS + term] = low + fluxFraction * (high - low);
    }
    this.isReady[level] = 1;
  }

  /**
   * For latitude φ and local time angle t, `midnight` is cos φ cos t, `dawn` is cos φ sin t and `north` is sin φ.
   */
  densityKgPerM3(heightKm: number, midnight: number, dawn: number, north: number): number {
    if (heightKm >= ATMOSPHERE_TOP_KM) return 0;
    const withinKm = Math.max(heightKm, BOTTOM_KM);
    const level = LEVEL_OF_KM[Math.floor(withinKm)] ?? 0;
    const belowKm = HEIGHTS_KM[level] ?? 0;
    const fraction = (withinKm - belowKm) / ((HEIGHTS_KM[level + 1] ?? 0) - belowKm);
    if (!this.isReady[level]) this.prepare(level);
    if (!this.isReady[level + 1]) this.prepare(level + 1);
    const { profile, cosYear, sinYear } = this;
    const below = lnDensity(profile, level * TERMS, cosYear, sinYear, midnight, dawn, north);
    const above = lnDensity(profile, (level + 1) * TERMS, cosYear, sinYear, midnight, dawn, north);
    return Math.exp(
      below + fraction * (above - below) + this.cell.lnScale + (withinKm - heightKm) / LOW_SCALE_HEIGHT_KM,
    );
  }
}

function blend(values: Float64Array, index: number, stride: number, fraction: number): number {
  const first = values[index] ?? 0;
  return first + fraction * ((values[index + stride] ?? 0) - first);
}

/** Sums the seasonal, latitude and local-time harmonics of ln ρ, in the order of the table's columns. */
function lnDensity(
  c: Float64Array,
  row: number,
  cosYear: number,
  sinYear: number,
  midnight: number,
  dawn: number,
  north: number,
): number {
  return (
    (c[row] ?? 0) +
    (c[row + 1] ?? 0) * cosYear +
    (c[row + 2] ?? 0) * sinYear +
    (c[row + 3] ?? 0) * (cosYear * cosYear - sinYear * sinYear) +
    (c[row + 4] ?? 0) * 2 * cosYear * sinYear +
    (c[row + 5] ?? 0) * north * north +
    (c[row + 6] ?? 0) * midnight +
    (c[row + 7] ?? 0) * dawn +
    (c[row + 8] ?? 0) * (midnight * midnight - dawn * dawn) +
    (c[row + 9] ?? 0) * 2 * midnight * dawn +
    (c[row + 10] ?? 0) * north * cosYear
  );
}
