import { formatDate, formatIso } from '../../../base/format';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../../../engine/astro/constants';
import { formatMonth } from '../../../wording/format';
import { multiplesWithin } from '../figures/axes';

export interface TimeTick {
  readonly utcMs: number;
  readonly label: string;
}

const HOUR_MS = 3_600_000;
const STEPS_HOURS = [1 / 60, 1 / 6, 1, 3, 6, 12, 24, 48, 120, 240];
const STEPS_MONTHS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600];
const MONTH_MS = (DAYS_PER_YEAR / 12) * MS_PER_DAY;
/** The room that a label needs, at the default font size. */
const LABEL_PX = { year: 44, date: 68 };

const monthNumber = (utcMs: number): number =>
  12 * new Date(utcMs).getUTCFullYear() + new Date(utcMs).getUTCMonth();

/** Returns round dates for a time axis. The charts and the time slider share them, so that they line up. */
export function timeTicks(fromMs: number, toMs: number, widthPx: number): TimeTick[] {
  const fits = (stepMs: number, labelPx: number): boolean => (widthPx * stepMs) / (toMs - fromMs) >= labelPx;
  const hours = STEPS_HOURS.find((step) => fits(step * HOUR_MS, LABEL_PX.date));
  if (hours)
    return multiplesWithin(fromMs, toMs, hours * HOUR_MS).map((utcMs) => ({
      utcMs,
      label: hours < 24 ? formatIso(utcMs).slice(11, 16) : formatDate(utcMs).slice(0, -5),
    }));
  const months = STEPS_MONTHS.find((step) =>
    fits(step * MONTH_MS, step < 12 ? LABEL_PX.date : LABEL_PX.year),
  );
  if (!months) return [];
  return multiplesWithin(monthNumber(fromMs), monthNumber(toMs), months)
    .map((month) => Date.UTC(Math.floor(month / 12), month % 12))
    .filter((utcMs) => utcMs >= fromMs)
    .map((utcMs) => ({ utcMs, label: formatMonth(utcMs).slice(months < 12 ? 0 : -4) }));
}
