import { formatIso } from '../../../base/format';

/** A date as it is typed: "2027-03-20", with the time of day only if there is one. */
export const dateText = (utcMs: number): string =>
  formatIso(utcMs)
    .replace(/(T00:00)?:00Z$|Z$/, '')
    .replace('T', ' ');
