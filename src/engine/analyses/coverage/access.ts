import type { Job } from '../../../base/job';
import { sum } from '../../../base/math';
import type { Camera, Site } from '../../../design/design';
import { MINUTES_PER_DAY } from '../../astro/constants';
import type { Trajectory } from '../../models/trajectory';
import { findOpportunities, type Opportunity } from './opportunities';
import { findPasses, type Pass } from './passes';
import type { DayRange } from './windows';

export interface AccessRequest {
  readonly trajectory: Trajectory;
  readonly camera: Camera;
  readonly site: Site;
  readonly spanDays: DayRange;
}

export type Access = { readonly spanDays: AccessRequest['spanDays'] } & (
  | {
      readonly kind: 'target';
      readonly opportunities: readonly Opportunity[];
      readonly longestGapDays: number;
    }
  | { readonly kind: 'station'; readonly passes: readonly Pass[]; readonly contactMinPerDay: number }
);

const STATION_SPAN_DAYS = 30;

/**
 * Returns the span to search: the design life for a target, whose lighting changes with the seasons, and the 30
 * days that contain `day` for a ground station.
 */
export function accessSpanDays({ kind }: Site, { endDay }: Trajectory, day: number): [number, number] {
  if (kind === 'target') return [0, endDay];
  const fromDay = STATION_SPAN_DAYS * Math.floor(Math.max(0, Math.min(day, endDay - 1)) / STATION_SPAN_DAYS);
  return [fromDay, endDay - fromDay < STATION_SPAN_DAYS + 1 ? endDay : fromDay + STATION_SPAN_DAYS];
}

/** Finds a target's imaging opportunities, or a ground station's passes. */
export function* computeAccess({ trajectory, camera, site, spanDays }: AccessRequest): Job<Access> {
  const [fromDay, toDay] = spanDays;
  if (site.kind === 'station') {
    const passes = findPasses(trajectory, site, site.maskDeg, spanDays);
    const contactDays = sum(passes.map(({ riseDay, setDay }) => setDay - riseDay));
    return {
      kind: 'station',
      spanDays,
      passes,
      contactMinPerDay: (MINUTES_PER_DAY * contactDays) / (toDay - fromDay),
    };
  }
  const opportunities: Opportunity[] = [];
  let longestGapDays = 0;
  for (const opportunity of findOpportunities(trajectory, camera, site, spanDays)) {
    longestGapDays = Math.max(longestGapDays, opportunity.fromDay - (opportunities.at(-1)?.toDay ?? fromDay));
    opportunities.push(opportunity);
    yield (opportunity.toDay - fromDay) / (toDay - fromDay);
  }
  return {
    kind: 'target',
    spanDays,
    opportunities,
    longestGapDays: Math.max(longestGapDays, toDay - (opportunities.at(-1)?.toDay ?? fromDay)),
  };
}
