import { formatDate, formatNumber } from '../base/format';
import type { Access } from '../engine/analyses/coverage/access';
import { utcMsAt, type Timeline } from '../engine/models/timeline';
import { formatDays } from './format';

export function accessSentence(access: Access, timeline: Timeline): string {
  const [fromDay, toDay] = access.spanDays;
  const span = formatDays(toDay - fromDay);
  if (access.kind === 'station') {
    return `${formatNumber(access.contactMinPerDay, 1)} min of contact a day: ${access.passes.length} passes in ${span} from ${formatDate(utcMsAt(timeline, fromDay))}.`;
  }
  if (access.chances.length === 0) return `No daylight imaging chance in ${span}.`;
  return `${access.chances.length} daylight chances in ${span}. The longest wait is ${formatDays(access.longestWaitDays)}.`;
}
