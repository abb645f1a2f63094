import { formatDate, formatNumber } from '../base/format';
import type { Result } from '../engine/assessment/parts';
import { isKept } from '../engine/models/full/fullForecast';
import { instantAt } from '../engine/models/instant';
import { TABLE_AP, TABLE_F107 } from '../engine/models/propagator/Atmosphere';
import { FORECAST_UNTIL_MS } from '../engine/models/propagator/solarActivity';
import {
  altitudeKmAt,
  followsSun,
  nodeTimeShiftMinAt,
  utcMsAt,
  type Timeline,
} from '../engine/models/timeline';
import { formatDays, formatShift } from './format';

const CHECKED_APOGEE_KM = 2000;

const isOutside = (value: number, grid: number[]): boolean =>
  value < Math.min(...grid) || value > Math.max(...grid);

/** Where a design leaves the ground that its model was checked on. */
export function cautionsOf({ design, timeline }: Result): string[] {
  const { solarActivity, forces } = design;
  const isFull = design.model === 'full';
  const hasDrag = isFull && forces.drag;
  const cautions = [
    instantAt(timeline, 0).apogeeAltitudeKm > CHECKED_APOGEE_KM &&
      `The apogee is above ${CHECKED_APOGEE_KM} km, outside the range in which the models were checked.`,
    hasDrag &&
      typeof solarActivity === 'string' &&
      utcMsAt(timeline, timeline.endDay) > FORECAST_UNTIL_MS &&
      `The solar forecast ends on ${formatDate(FORECAST_UNTIL_MS - 1)}. After that, its last 11 years repeat.`,
    hasDrag &&
      typeof solarActivity === 'object' &&
      (isOutside(solarActivity.f107, TABLE_F107) || isOutside(solarActivity.ap, TABLE_AP)) &&
      'This solar activity is outside the density table, which is extrapolated.',
    isFull &&
      design.stationKeeping.inclination &&
      design.orbit.inclinationBiasDeg !== 0 &&
      'Inclination keeping holds the launch bias too, which runs the node off. Use one or the other.',
    !isFull && isKept(design) && 'The classic model has no station keeping.',
  ];
  return cautions.filter((caution) => caution !== false);
}

const differs = (a: number, b: number, least: number): boolean =>
  Math.abs(a - b) > Math.max(least, 0.15 * Math.max(Math.abs(a), Math.abs(b)));
const shiftMin = (timeline: Timeline): number => nodeTimeShiftMinAt(timeline, timeline.endDay);
const lossKm = (timeline: Timeline): number =>
  altitudeKmAt(timeline, 0) - altitudeKmAt(timeline, timeline.endDay);

/** What the model that is off says, when that is another answer. */
export function otherModelsAnswer({ design, classic, full }: Result): string | null {
  if (!classic || !full) return null;
  const [a, b] = [classic.timeline, full.timeline];
  const shiftDiffers = followsSun(b) && differs(shiftMin(a), shiftMin(b), 1);
  if (!shiftDiffers && !differs(lossKm(a), lossKm(b), 2) && !differs(a.endDay, b.endDay, 1)) return null;
  const other = design.model === 'full' ? a : b;
  const fate =
    other.reentryDay === null
      ? `${formatNumber(altitudeKmAt(other, other.endDay), 1)} km at the end`
      : `re-entry after ${formatDays(other.reentryDay)}`;
  const answer = followsSun(other) ? `${formatShift(shiftMin(other))} and ${fate}` : fate;
  return `The ${design.model === 'full' ? 'classic' : 'full'} model disagrees: ${answer}.`;
}

/** The same, with what to make of it. */
export function disagreement(result: Result): string | null {
  const answer = otherModelsAnswer(result);
  return (
    answer &&
    `${answer} ${result.design.model === 'full' ? 'It leaves out the Sun.' : 'Quote that one in a review.'}`
  );
}
