import { runToEnd, type Job } from '../../../base/job';
import { at, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { stationsOf } from '../../../design/uses';
import { MINUTES_PER_DAY } from '../../astro/constants';
import type { Trajectory } from '../../models/trajectory';
import { passWindows } from '../coverage/passes';
import { gapsBetween, Periods, type Gaps } from '../coverage/periods';
import { flatDays, unionOf } from '../coverage/windows';
import { cached, satellitesOf } from '../Mission';

/** Also the `contact` of the command line's JSON. */
export interface ContactTotals {
  readonly passesPerDay: number;
  readonly minutesPerDay: number;
  /** From a set to the next rise: 0 if contact never breaks, and `null` if it is never made twice. */
  readonly longestGapHours: number | null;
  /** `null` with no downlink rate. */
  readonly gigabytesPerDay: number | null;
}

export interface StationContact extends ContactTotals {
  readonly name: string;
  /** For each month of the life. */
  readonly monthly: { readonly passesPerDay: readonly number[]; readonly minutesPerDay: readonly number[] };
  readonly gaps: Gaps;
}

export interface Contact {
  /** Time with any satellite above any station's mask. What overlaps counts once. */
  readonly total: StationContact;
  readonly stations: readonly StationContact[];
  readonly monthDays: number;
}

export const gigabytesIn = (minutes: number, downlinkMbps: number): number =>
  (minutes * 60 * downlinkMbps) / 8000;

function linkOf(
  name: string,
  stretches: readonly number[],
  endDay: number,
  months: Periods,
  downlinkMbps: number | null,
): StationContact {
  const [passes, minutes] = [new Float64Array(months.count), new Float64Array(months.count)];
  for (let index = 0; index < stretches.length; index += 2) {
    const fromDay = stretches[index] ?? 0;
    const toDay = stretches[index + 1] ?? 0;
    const first = months.indexOf(fromDay);
    passes[first] = (passes[first] ?? 0) + 1 / months.days;
    for (let month = first; month <= months.indexOf(toDay); month++) {
      const days = Math.min(toDay, (month + 1) * months.days) - Math.max(fromDay, month * months.days);
      minutes[month] = (minutes[month] ?? 0) + (MINUTES_PER_DAY * days) / months.days;
    }
  }
  const gaps = gapsBetween(stretches, endDay, months);
  const minutesPerDay = sum([...minutes]) / months.count;
  return {
    name,
    passesPerDay: stretches.length / 2 / endDay,
    minutesPerDay,
    longestGapHours:
      stretches.length > 2 ? Math.max(...gaps.longestHours.map(Number)) : gaps.worst.hours === 0 ? 0 : null,
    gigabytesPerDay: downlinkMbps && gigabytesIn(minutesPerDay, downlinkMbps),
    monthly: { passesPerDay: [...passes], minutesPerDay: [...minutes] },
    gaps,
  };
}

/** Every pass of the whole life. `null` with no station. */
export function* computeContact(design: Design, satellites: readonly Trajectory[]): Job<Contact | null> {
  const stations = stationsOf(design);
  if (stations.length === 0) return null;
  const { endDay } = at(satellites, 0);
  const months = new Periods(endDay, 30);
  const byStation: number[][] = [];
  for (const [index, station] of stations.entries()) {
    const passes: number[][] = [];
    for (const [number, trajectory] of satellites.entries()) {
      passes.push(flatDays(passWindows(trajectory, station, station.maskDeg, [0, trajectory.endDay])));
      yield (index + (number + 1) / satellites.length) / stations.length;
    }
    byStation.push(unionOf(passes));
  }
  const link = (name: string, stretches: readonly number[]): StationContact =>
    linkOf(name, stretches, endDay, months, design.downlinkMbps);
  return {
    total: link('All stations', unionOf(byStation)),
    stations: stations.map(({ name }, index) => link(name, at(byStation, index))),
    monthDays: months.days,
  };
}

export const contactOf = cached((mission) => runToEnd(computeContact(mission.design, satellitesOf(mission))));
