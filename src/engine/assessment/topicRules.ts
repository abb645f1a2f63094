import type { Power } from '../../design/design';
import { gigabytesIn } from '../analyses/contact/contact';
import { isNeverSeen, type Waits } from '../analyses/coverage/periods';
import { batteryDepthPercentAt, powerMarginPercentAt } from '../analyses/power/power';
import type { Quantity, Timeline } from '../models/timeline';
import type { Rule } from './requirements';
import { everyDay, worstOf, type Finding } from './verdict';

/** The rules of power, contact and revisit. */

const powerRule = (quantityOf: (power: Power) => Quantity, isCeiling: boolean): Rule => ({
  isCeiling,
  find: ({ design: { power }, timeline }, limit) =>
    power ? everyDay(timeline, quantityOf(power), limit, isCeiling) : 'noPower',
});

export const MARGIN_RULE = powerRule(powerMarginPercentAt, false);

const depthRule = powerRule(batteryDepthPercentAt, true);

/** The depth is that of one eclipse from a full battery, which panels that fall short of the load do not give. */
export const DEPTH_RULE: Rule = {
  isCeiling: true,
  find(assessment, limit, effort) {
    const depth = depthRule.find(assessment, limit, effort);
    if (typeof depth === 'string' || effort !== 'exact') return depth;
    const margin = MARGIN_RULE.find(assessment, 0, effort);
    return typeof margin !== 'string' && margin.worst < 0 ? { ...depth, note: 'notRefilled' } : depth;
  },
};

/** The leanest month of the life. */
export const DATA_RULE: Rule = {
  isCeiling: false,
  isOfFleet: true,
  find(assessment, limit) {
    const { downlinkMbps } = assessment.design;
    if (downlinkMbps === null) return 'noDownlink';
    if (!assessment.contact) return 'noStation';
    const { total, monthDays } = assessment.contact;
    const months = total.monthly.minutesPerDay.map((minutes, month) => {
      const worst = gigabytesIn(minutes, downlinkMbps);
      return { worst, worstDay: month * monthDays, brokenDay: worst < limit ? month * monthDays : null };
    });
    return worstOf(months, false);
  },
};

function longestWait(
  { worst, longestHours }: Waits,
  periodDays: number,
  limit: number,
  { endDay }: Timeline,
): Finding {
  if (isNeverSeen(worst, endDay)) return { worst: worst.hours, brokenDay: 0, note: 'neverSeen' };
  const firstPeriod = longestHours.findIndex((hours) => (hours ?? 0) > limit);
  const brokenDay = Math.min(worst.fromDay, firstPeriod < 0 ? Infinity : firstPeriod * periodDays);
  return { worst: worst.hours, worstDay: worst.fromDay, brokenDay: worst.hours > limit ? brokenDay : null };
}

export const GAP_RULE: Rule = {
  isCeiling: true,
  isOfFleet: true,
  find: ({ contact, timeline }, limit) =>
    contact ? longestWait(contact.total.gaps, contact.monthDays, limit, timeline) : 'noStation',
};

export const REVISIT_RULE: Rule = {
  isCeiling: true,
  isOfFleet: true,
  find: ({ waits, timeline }, limit) =>
    worstOf(
      waits.map((place) => ({ ...longestWait(place, place.periodDays, limit, timeline), site: place.name })),
      true,
    ),
};
