import type { Result } from '../engine/analyse';
import { formatBearing, formatClock, formatDate, formatNumber, formatSigned } from '../engine/format';
import { instantAt, type Instant } from '../engine/instant';
import { outcomeSentence } from '../engine/outcome';

/** Keeps a user's text from breaking the line or steering the terminal. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

const row = (label: string, ...values: string[]): string =>
  `  ${label.padEnd(30)}${values.map((value) => value.padStart(18)).join('')}`;

const ROWS: Record<string, (instant: Instant) => string> = {
  Date: ({ utcMs }) => formatDate(utcMs),
  Altitude: ({ altitudeKm }) => `${formatNumber(altitudeKm, 1)} km`,
  'Semi-major axis': ({ elements }) => `${formatNumber(elements.semiMajorAxisKm, 1)} km`,
  Eccentricity: ({ elements }) => formatNumber(elements.eccentricity, 4),
  Inclination: ({ elements }) => `${formatNumber(elements.inclinationDeg, 4)}°`,
  RAAN: ({ elements }) => formatBearing(elements.raanDeg, 2),
  'Argument of perigee': ({ elements }) => formatBearing(elements.argumentOfPerigeeDeg, 2),
  Period: ({ periodMin }) => `${formatNumber(periodMin, 3)} min`,
  'Ascending node, local time': ({ ltanHours }) => formatClock(ltanHours),
  'Drift from sun-synchronous': ({ driftDeg }) => `${formatSigned(driftDeg, 2)}°`,
};

/** What `heliosync run` prints for a person. */
export function summary({ design, timeline }: Result): string {
  const ends = [instantAt(timeline, 0), instantAt(timeline, timeline.endDay)];
  return [
    `${oneLine(design.name)} (${design.model} model)`,
    '',
    outcomeSentence(timeline),
    '',
    row('', 'Launch', timeline.reentryDay === null ? 'End of life' : 'Re-entry'),
    ...Object.entries(ROWS).map(([label, show]) => row(label, ...ends.map(show))),
  ].join('\n');
}
