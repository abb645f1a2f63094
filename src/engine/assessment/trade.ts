import { formatExactClock, formatIso } from '../../base/format';
import { attempt, InputError } from '../../base/InputError';
import type { Job } from '../../base/job';
import { clamp, wrap } from '../../base/math';
import type { Design, Requirements } from '../../design/design';
import { withEdits, type Edits } from '../../design/edit';
import { budgetOf } from '../analyses/budget/budget';
import { disposalBurn } from '../analyses/budget/disposal';
import { DECAY_HORIZON_YEARS } from '../analyses/budget/fall';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../astro/constants';
import { daylightNode } from '../astro/time';
import { nodeTimeShiftMinAt, rangeOf } from '../models/timeline';
import { Assessment } from './Assessment';
import { findLight, resolutionM, verdictOf } from './requirements';
import type { VerdictKey } from './verdict';

const worstOn =
  (key: keyof Requirements) =>
  (assessment: Assessment): number =>
    verdictOf(assessment, key, 0, 'exact').worst ?? NaN;

const MEASURES = {
  drift: ({ timeline }) => nodeTimeShiftMinAt(timeline, timeline.endDay),
  lifetime: ({ fullForecast, naturalDecayDays }) =>
    Math.min(
      DECAY_HORIZON_YEARS,
      (fullForecast.timeline.endDay + (naturalDecayDays ?? Infinity)) / DAYS_PER_YEAR,
    ),
  deltaV: ({ design, fullForecast }) =>
    budgetOf(
      design,
      fullForecast,
    )(
      design.disposalYears === null
        ? null
        : disposalBurn(design, fullForecast.timeline, design.disposalYears, true),
    ).totalMps,
  eclipse: ({ longestEclipse }) => longestEclipse.minutes,
  sunElevation: (assessment) => findLight(assessment, -90).worst,
  resolution: ({ design, timeline }) => rangeOf(timeline, resolutionM(design))[1],
  powerMargin: worstOn('powerMarginPercent'),
  batteryDepth: worstOn('batteryDepthPercent'),
  data: worstOn('gigabytesPerDay'),
  contactGap: worstOn('contactGapHours'),
  revisit: worstOn('revisitHours'),
} satisfies Record<string, (assessment: Assessment) => number>;

export type Measure = keyof typeof MEASURES;

/** The map is SIDE × SIDE cells, numbered row by row from the lowest altitude. */
export const SIDE = 25;
export const ALTITUDE_STEP_KM = 25;
export const NODE_STEP_HOURS = 0.5;
/** 25 of these span a solar cycle, and each falls in the same two seasons. */
export const LAUNCH_STEP_MS = (DAYS_PER_YEAR / 2) * MS_PER_DAY;
/** Each pass runs the cells at this spacing that no earlier pass has run. */
export const STRIDES = [4, 2, 1];

/** The first cell of the map. */
export interface Corner {
  readonly altitudeKm: number;
  readonly ltanHours: number;
  /** When it is set, the columns are launch dates from this one, and the node time stays. */
  readonly launchMs?: number;
}

/** 300 to 900 km unless the design is outside that, and the half of the day that holds its node. */
export function cornerFor(altitudeKm: number, ltanHours: number): Corner {
  const lowestKm = altitudeKm < 300 ? 150 : 300 * Math.max(1, Math.ceil(altitudeKm / 300) - 2);
  return { altitudeKm: lowestKm, ltanHours: daylightNode(ltanHours) === 'ascending' ? 6 : 18 };
}

export const cellPlace = (corner: Corner, index: number): Corner => ({
  altitudeKm: corner.altitudeKm + ALTITUDE_STEP_KM * Math.floor(index / SIDE),
  ...(corner.launchMs === undefined
    ? { ltanHours: wrap(corner.ltanHours + NODE_STEP_HOURS * (index % SIDE), 24) }
    : {
        ltanHours: corner.ltanHours,
        launchMs: corner.launchMs + MS_PER_DAY * Math.round((LAUNCH_STEP_MS * (index % SIDE)) / MS_PER_DAY),
      }),
});

export const placeEdits = ({ altitudeKm, ltanHours, launchMs }: Corner): Edits => ({
  'orbit.altitudeKm': altitudeKm,
  'orbit.repeat': undefined,
  ...(launchMs === undefined
    ? { 'orbit.ltan': formatExactClock(ltanHours) }
    : { epoch: formatIso(launchMs) }),
});

/** One run of the model, or the reason why that orbit cannot exist. */
export type Cell = { readonly index: number } & (
  | { readonly value: number; readonly reentryDay: number | null; readonly failures: readonly VerdictKey[] }
  | { readonly refusal: string }
);

export interface TradeRequest {
  readonly design: Design;
  readonly corner: Corner;
  readonly measure: Measure;
}

function runCell({ design: base, corner, measure }: TradeRequest, index: number): Cell {
  const assessment = new Assessment(withEdits(base, placeEdits(cellPlace(corner, index))) as Design);
  const cell = attempt(() => ({
    index,
    value: MEASURES[measure](assessment),
    reentryDay: assessment.timeline.reentryDay,
    failures: assessment.failures,
  }));
  return cell instanceof InputError ? { index, refusal: cell.text } : cell;
}

const strideOf = (index: number): number | undefined =>
  STRIDES.find((stride) => (index % SIDE) % stride === 0 && Math.floor(index / SIDE) % stride === 0);

/** Gives the cells a pass at a time, coarse first. Several workers each take every `shares`th one. */
export function* tradeMap({
  share = 0,
  shares = 1,
  ...request
}: TradeRequest & { share?: number; shares?: number }): Job<void, Cell[]> {
  // A slow map is shown as it grows, and the slowest cell by cell.
  const { lifetimeYears, constellation } = request.design;
  const batch = clamp(300 / (lifetimeYears * constellation.satellites) - 10, 1, 60);
  let [count, seen] = [0, 0];
  for (const stride of STRIDES) {
    const part: Cell[] = [];
    for (let index = 0; index < SIDE * SIDE; index++) {
      if (strideOf(index) !== stride || seen++ % shares !== share) continue;
      part.push(runCell(request, index));
      yield (++count * shares) / (SIDE * SIDE);
      if (part.length >= batch) yield { part: part.splice(0) };
    }
    yield { part };
  }
}
