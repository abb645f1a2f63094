import type { Job } from '../../../base/job';
import { sum } from '../../../base/math';
import type { Camera, Site } from '../../../design/design';
import { MINUTES_PER_DAY } from '../../astro/constants';
import type { Timeline } from '../../models/timeline';
import { chancesOver, type Chance } from './chances';
import { findPasses, type Pass } from './passes';
import type { Stretch } from './windows';

export interface AccessRequest {
  readonly timeline: Timeline;
  readonly camera: Camera;
  readonly site: Site;
  readonly spanDays: Stretch;
}

export type Access = { readonly spanDays: AccessRequest['spanDays'] } & (
  | { readonly kind: 'target'; readonly chances: readonly Chance[]; readonly longestWaitDays: number }
  | { readonly kind: 'station'; readonly passes: readonly Pass[]; readonly contactMinPerDay: number }
);

const STATION_SPAN_DAYS = 30;

/** The whole life for a target, whose light changes with the seasons. For a station, the 30 days that hold a day. */
export function accessSpanDays({ kind }: Site, { endDay }: Timeline, day: number): [number, number] {
  if (kind === 'target') return [0, endDay];
  const fromDay = STATION_SPAN_DAYS * Math.floor(Math.max(0, Math.min(day, endDay - 1)) / STATION_SPAN_DAYS);
  return [fromDay, endDay - fromDay < STATION_SPAN_DAYS + 1 ? endDay : fromDay + STATION_SPAN_DAYS];
}

/** A target's imaging chances, or a ground station's passes. */
export function* accessOf({ timeline, camera, site, spanDays }: AccessRequest): Job<Access> {
  const [fromDay, toDay] = spanDays;
  if (site.kind === 'station') {
    const passes = findPasses(timeline, site, site.maskDeg, spanDays);
    const contactDays = sum(passes.map(({ riseDay, setDay }) => setDay - riseDay));
    return {
      kind: 'station',
      spanDays,
      passes,
      contactMinPerDay: (MINUTES_PER_DAY * contactDays) / (toDay - fromDay),
    };
  }
  const chances: Chance[] = [];
  let longestWaitDays = 0;
  for (const chance of chancesOver(timeline, camera, site, spanDays)) {
    longestWaitDays = Math.max(longestWaitDays, chance.fromDay - (chances.at(-1)?.toDay ?? fromDay));
    chances.push(chance);
    yield (chance.toDay - fromDay) / (toDay - fromDay);
  }
  return {
    kind: 'target',
    spanDays,
    chances,
    longestWaitDays: Math.max(longestWaitDays, toDay - (chances.at(-1)?.toDay ?? fromDay)),
  };
}
