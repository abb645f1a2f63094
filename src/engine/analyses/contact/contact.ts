import { runToEnd, type Job } from '../../../base/job';
import { at, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { stationsOf } from '../../../design/uses';
import { MINUTES_PER_DAY } from '../../astro/constants';
import type { Trajectory } from '../../models/trajectory';
import { satellitesOf } from '../constellation/satellites';
import { visitPasses } from '../coverage/passes';
import { gapsBetween, Periods, type Gaps } from '../coverage/periods';
import { findSiteIntervals, NO_INTERVALS, unionOf, unionOfTwo, type Intervals } from '../coverage/windows';
import { cached } from '../Mission';

/** Ground station contact. It is also `contact` in the command line's JSON, so its keys must not change. */
export interface ContactTotals {
  readonly passesPerDay: number;
  readonly minutesPerDay: number;
  /** The longest contact gap, counting those at both ends of the design life. It is `null` if there is never contact. */
  readonly longestGapHours: number | null;
  /** The daily data volume, or `null` if the design has no downlink rate. */
  readonly gigabytesPerDay: number | null;
}

export interface StationContact extends ContactTotals {
  readonly name: string;
  /** The daily means for each month of the design life. */
  readonly monthly: { readonly passesPerDay: readonly number[]; readonly minutesPerDay: readonly number[] };
  /** The mean daily contact time over the 30 days from each whole day, or over the whole life if that is shorter. */
  readonly runningMinutesPerDay: readonly number[];
  readonly gaps: Gaps;
  /** The durations of the passes, or `null` if no pass both starts and ends within the design life. */
  readonly passMin: Readonly<Record<'shortest' | 'mean' | 'longest', number>> | null;
}

export interface Contact {
  /** Contact between any satellite and any station. Overlapping passes count once. */
  readonly total: StationContact;
  readonly stations: readonly StationContact[];
  readonly monthDays: number;
}

export const gigabytesIn = (minutes: number, downlinkMbps: number): number =>
  (minutes * 60 * downlinkMbps) / 8000;

export const AVERAGING_DAYS = 30;

function runningMinutesPerDay(intervals: Intervals, endDay: number): number[] {
  let [index, totalDays] = [0, 0];
  const contactDaysBefore = (day: number): number => {
    for (; (intervals[index + 1] ?? Infinity) <= day; index += 2)
      totalDays += (intervals[index + 1] ?? 0) - (intervals[index] ?? 0);
    return totalDays + Math.max(0, day - (intervals[index] ?? Infinity));
  };
  if (endDay < AVERAGING_DAYS) return [(MINUTES_PER_DAY * contactDaysBefore(endDay)) / endDay];
  const totals = Array.from({ length: Math.floor(endDay) + 1 }, (_, day) => contactDaysBefore(day));
  return totals
    .slice(AVERAGING_DAYS)
    .map((total, day) => (MINUTES_PER_DAY * (total - at(totals, day))) / AVERAGING_DAYS);
}

function passDurations(intervals: Intervals, endDay: number): StationContact['passMin'] {
  let [count, totalMin, shortest, longest] = [0, 0, Infinity, 0];
  for (let index = 0; index < intervals.length; index += 2) {
    const fromDay = intervals[index] ?? 0;
    const toDay = intervals[index + 1] ?? 0;
    if (fromDay <= 0 || toDay >= endDay) continue;
    const minutes = MINUTES_PER_DAY * (toDay - fromDay);
    shortest = Math.min(shortest, minutes);
    longest = Math.max(longest, minutes);
    totalMin += minutes;
    count++;
  }
  return count > 0 ? { shortest, mean: totalMin / count, longest } : null;
}

const monthsOf = (endDay: number): Periods => new Periods(endDay, 30);

function summariseContact(
  name: string,
  intervals: Intervals,
  endDay: number,
  downlinkMbps: number | null,
): StationContact {
  const months = monthsOf(endDay);
  const [passes, minutes] = [new Float64Array(months.count), new Float64Array(months.count)];
  for (let index = 0; index < intervals.length; index += 2) {
    const fromDay = intervals[index] ?? 0;
    const toDay = intervals[index + 1] ?? 0;
    const first = months.indexOf(fromDay);
    passes[first] = (passes[first] ?? 0) + 1 / months.days;
    for (let month = first; month <= months.indexOf(toDay); month++) {
      const days = Math.min(toDay, (month + 1) * months.days) - Math.max(fromDay, month * months.days);
      minutes[month] = (minutes[month] ?? 0) + (MINUTES_PER_DAY * days) / months.days;
    }
  }
  const gaps = gapsBetween(intervals, endDay, months);
  const minutesPerDay = sum([...minutes]) / months.count;
  return {
    name,
    passesPerDay: intervals.length / 2 / endDay,
    minutesPerDay,
    longestGapHours: intervals.length > 0 ? gaps.worst.hours : null,
    runningMinutesPerDay: runningMinutesPerDay(intervals, endDay),
    gigabytesPerDay: downlinkMbps && gigabytesIn(minutesPerDay, downlinkMbps),
    monthly: { passesPerDay: [...passes], minutesPerDay: [...minutes] },
    gaps,
    passMin: passDurations(intervals, endDay),
  };
}

/** The contact of some of the stations, as plain data that can cross threads. */
export interface ContactShare {
  readonly stations: readonly { readonly index: number; readonly contact: StationContact }[];
  readonly union: Intervals;
}

/** Searches one station at a time, and keeps only its summary, because a large network has millions of passes. */
export class ContactSearch {
  share: ContactShare = { stations: [], union: NO_INTERVALS };

  constructor(
    private readonly design: Design,
    private readonly satellites: readonly Trajectory[],
  ) {}

  *addStation(index: number): Job<void> {
    const { design, satellites, share } = this;
    const station = at(stationsOf(design), index);
    const [intervals = NO_INTERVALS] = yield* findSiteIntervals(
      [station],
      satellites,
      (trajectory, _, span, visit) => visitPasses(trajectory, station, station.maskDeg, span, visit),
    );
    const contact = summariseContact(station.name, intervals, at(satellites, 0).endDay, design.downlinkMbps);
    this.share = {
      stations: [...share.stations, { index, contact }],
      union: unionOfTwo(share.union, intervals),
    };
  }
}

/** Joins shares that together hold every station. */
export function combineContact(
  design: Design,
  satellites: readonly Trajectory[],
  shares: readonly ContactShare[],
): Contact {
  const { endDay } = at(satellites, 0);
  return {
    total: summariseContact(
      'All stations',
      unionOf(shares.map(({ union }) => union)),
      endDay,
      design.downlinkMbps,
    ),
    stations: shares
      .flatMap(({ stations }) => stations)
      .sort((a, b) => a.index - b.index)
      .map(({ contact }) => contact),
    monthDays: monthsOf(endDay).days,
  };
}

/** Finds every pass of the design life and summarises the contact. Returns `null` if there is no ground station. */
export function* computeContact(design: Design, satellites: readonly Trajectory[]): Job<Contact | null> {
  const { length: count } = stationsOf(design);
  if (count === 0) return null;
  const search = new ContactSearch(design, satellites);
  for (let index = 0; index < count; index++)
    for (const fraction of search.addStation(index))
      yield typeof fraction === 'number' ? (index + fraction) / count : fraction;
  return combineContact(design, satellites, [search.share]);
}

export const contactOf = cached((mission) => runToEnd(computeContact(mission.design, satellitesOf(mission))));
