import { runToEnd, type Job } from '../../../base/job';
import { at, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { stationsOf } from '../../../design/uses';
import { MINUTES_PER_DAY } from '../../astro/constants';
import type { Trajectory } from '../../models/trajectory';
import { passWindows } from '../coverage/passes';
import { gapsBetween, Periods, type Gaps } from '../coverage/periods';
import { findSiteIntervals, unionOf } from '../coverage/windows';
import { cached, satellitesOf } from '../Mission';

/** Ground station contact. It is also `contact` in the command line's JSON, so its keys must not change. */
export interface ContactTotals {
  readonly passesPerDay: number;
  readonly minutesPerDay: number;
  /**
   * The longest contact gap. It is 0 if contact is continuous, and `null` if contact is made fewer than two times.
   */
  readonly longestGapHours: number | null;
  /** The daily data volume, or `null` if the design has no downlink rate. */
  readonly gigabytesPerDay: number | null;
}

export interface StationContact extends ContactTotals {
  readonly name: string;
  /** The daily means for each month of the design life. */
  readonly monthly: { readonly passesPerDay: readonly number[]; readonly minutesPerDay: readonly number[] };
  readonly gaps: Gaps;
}

export interface Contact {
  /** Contact between any satellite and any station. Overlapping passes count once. */
  readonly total: StationContact;
  readonly stations: readonly StationContact[];
  readonly monthDays: number;
}

export const gigabytesIn = (minutes: number, downlinkMbps: number): number =>
  (minutes * 60 * downlinkMbps) / 8000;

function summariseContact(
  name: string,
  intervals: readonly number[],
  endDay: number,
  months: Periods,
  downlinkMbps: number | null,
): StationContact {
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
    longestGapHours:
      intervals.length > 2 ? Math.max(...gaps.longestHours.map(Number)) : gaps.worst.hours === 0 ? 0 : null,
    gigabytesPerDay: downlinkMbps && gigabytesIn(minutesPerDay, downlinkMbps),
    monthly: { passesPerDay: [...passes], minutesPerDay: [...minutes] },
    gaps,
  };
}

/** Finds every pass of the design life and summarises the contact. Returns `null` if there is no ground station. */
export function* computeContact(design: Design, satellites: readonly Trajectory[]): Job<Contact | null> {
  const stations = stationsOf(design);
  if (stations.length === 0) return null;
  const { endDay } = at(satellites, 0);
  const months = new Periods(endDay, 30);
  const byStation = yield* findSiteIntervals(stations, satellites, (trajectory, station, span) =>
    passWindows(trajectory, station, station.maskDeg, span),
  );
  const summarise = (name: string, intervals: readonly number[]): StationContact =>
    summariseContact(name, intervals, endDay, months, design.downlinkMbps);
  return {
    total: summarise('All stations', unionOf(byStation)),
    stations: stations.map(({ name }, index) => summarise(name, at(byStation, index))),
    monthDays: months.days,
  };
}

export const contactOf = cached((mission) => runToEnd(computeContact(mission.design, satellitesOf(mission))));
