import { DECAY_HORIZON_YEARS } from '../analyses/budget/disposal';
import { classicForecast } from '../models/classic/classicForecast';
import { classicOrbit } from '../models/classic/classicOrbit';
import { DAYS_PER_YEAR } from '../astro/constants';
import type { Design } from '../../design/design';
import { withEdits, type Edits } from '../../design/edit';
import { evidenceOf } from '../evidence';
import { formatExactClock } from '../../base/format';
import { fullForecast } from '../models/full/fullForecast';
import { fullOrbit } from '../models/full/fullOrbit';
import { longestEclipseMin, targetSunDeg } from '../analyses/lighting/lighting';
import { attempt, InputError } from '../../base/InputError';
import type { Job } from '../../base/job';
import { at, wrap } from '../../base/math';
import { failuresOf, resolutionM, type Evidence } from './requirements';
import { daylightNode } from '../astro/time';
import { nodeTimeShiftMinAt, rangeOf } from '../models/timeline';

const MEASURES = {
  drift: ({ timeline }) => nodeTimeShiftMinAt(timeline, timeline.endDay),
  lifetime: ({ full, naturalDecayDays }) =>
    Math.min(
      DECAY_HORIZON_YEARS,
      ((full?.timeline.endDay ?? 0) + (naturalDecayDays() ?? Infinity)) / DAYS_PER_YEAR,
    ),
  deltaV: ({ budget }) => budget().totalMps,
  eclipse: ({ timeline }) => longestEclipseMin(timeline),
  sunElevation: ({ design, timeline }) => rangeOf(timeline, targetSunDeg(design))[0],
  resolution: ({ design, timeline }) => rangeOf(timeline, resolutionM(design))[1],
} satisfies Record<string, (evidence: Evidence) => number>;

export type Measure = keyof typeof MEASURES;

/** The map is SIDE × SIDE cells, numbered row by row from the lowest altitude. */
export const SIDE = 25;
export const ALTITUDE_STEP_KM = 25;
export const NODE_STEP_HOURS = 0.5;
/** Each pass runs the cells at this spacing that no earlier pass has run. */
export const STRIDES = [4, 2, 1];

/** The first cell of the map. */
export interface Corner {
  readonly altitudeKm: number;
  readonly ltanHours: number;
}

/** 300 to 900 km unless the design is outside that, and the half of the day that holds its node. */
export function cornerFor(altitudeKm: number, ltanHours: number): Corner {
  const lowestKm = altitudeKm < 300 ? 150 : 300 * Math.max(1, Math.ceil(altitudeKm / 300) - 2);
  return { altitudeKm: lowestKm, ltanHours: daylightNode(ltanHours) === 'ascending' ? 6 : 18 };
}

export const cellPlace = (corner: Corner, index: number): Corner => ({
  altitudeKm: corner.altitudeKm + ALTITUDE_STEP_KM * Math.floor(index / SIDE),
  ltanHours: wrap(corner.ltanHours + NODE_STEP_HOURS * (index % SIDE), 24),
});

export const placeEdits = ({ altitudeKm, ltanHours }: Corner): Edits => ({
  'orbit.altitudeKm': altitudeKm,
  'orbit.repeat': undefined,
  'orbit.ltan': formatExactClock(ltanHours),
});

/** One run of the model, or the reason why that orbit cannot exist. */
export type Cell = { readonly index: number } & (
  | { readonly value: number; readonly reentryDay: number | null; readonly failures: readonly string[] }
  | { readonly refusal: string }
);

export interface TradeRequest {
  readonly design: Design;
  readonly corner: Corner;
  readonly measure: Measure;
  readonly stride: number;
}

function runCell({ design: base, corner, measure }: TradeRequest, index: number): Cell {
  const design = withEdits(base, placeEdits(cellPlace(corner, index))) as Design;
  const { disposalYears, propellantKg } = design.requirements;
  const needsFull =
    design.model === 'full' ||
    measure === 'lifetime' ||
    measure === 'deltaV' ||
    disposalYears !== null ||
    propellantKg !== null;
  const cell = attempt(() => {
    const full = needsFull ? fullForecast(design, fullOrbit(design)) : null;
    const { timeline } =
      full && design.model === 'full' ? full : classicForecast(design, classicOrbit(design));
    const evidence = evidenceOf(design, timeline, full);
    const failures = failuresOf(evidence).map(({ label }) => label);
    return { index, value: MEASURES[measure](evidence), reentryDay: timeline.reentryDay, failures };
  });
  return cell instanceof InputError ? { index, refusal: cell.reason } : cell;
}

const strideOf = (index: number): number | undefined =>
  STRIDES.find((stride) => (index % SIDE) % stride === 0 && Math.floor(index / SIDE) % stride === 0);

export function* tradePass(request: TradeRequest): Job<Cell[]> {
  const indices = Array.from({ length: SIDE * SIDE }, (_, index) => index).filter(
    (index) => strideOf(index) === request.stride,
  );
  const cells: Cell[] = [];
  while (cells.length < indices.length) {
    cells.push(runCell(request, at(indices, cells.length)));
    yield cells.length / (SIDE * SIDE);
  }
  return cells;
}
