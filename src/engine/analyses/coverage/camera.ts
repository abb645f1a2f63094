import { DAYS_PER_YEAR, EARTH_RADIUS_KM, MEAN_SUN_RATE_DEG_PER_DAY } from '../../astro/constants';
import type { Camera } from '../../../design/design';
import { asinDeg, atan2Deg, cosDeg, RAD_PER_DEG, sinDeg, wrap } from '../../../base/math';
import { inclinationDegAt, valueAt, type Sample, type Timeline } from '../../models/timeline';

export const LONGEST_COVER_DAYS = 5 * DAYS_PER_YEAR;

export const halfFieldDeg = ({ pixelsAcross, pixelPitchUm, focalLengthMm }: Camera): number =>
  atan2Deg((pixelsAcross * pixelPitchUm) / 2000, focalLengthMm);

/** The ground under one pixel, looking straight down. */
export const groundSampleM = ({ pixelPitchUm, focalLengthMm }: Camera, heightKm: number): number =>
  (heightKm * pixelPitchUm) / focalLengthMm;

/** The angle at the Earth's centre from the nadir to where a line of sight lands, or to the horizon. */
export function groundAngleDeg(offNadirDeg: number, heightKm: number): number {
  const ratio = 1 + heightKm / EARTH_RADIUS_KM;
  const withinDeg = Math.min(offNadirDeg, asinDeg(1 / ratio));
  return asinDeg(ratio * sinDeg(withinDeg)) - withinDeg;
}

/** The width on a curved Earth that the camera sees, when it may roll this far either way. */
export const swathKm = (camera: Camera, heightKm: number, rollDeg = 0): number =>
  2 * EARTH_RADIUS_KM * RAD_PER_DEG * groundAngleDeg(halfFieldDeg(camera) + rollDeg, heightKm);

/** How many even steps round a circle of length 1 leave no gap above `width`, by the three-distance theorem. */
function stepsToFill(step: number, width: number, most: number): number | null {
  let [long, short] = [
    { size: 1 - step, count: 1 },
    { size: step, count: 1 },
  ];
  for (;;) {
    if (long.size < short.size) [long, short] = [short, long];
    if (long.count + short.count > most) return null;
    if (long.size <= width) return long.count + short.count;
    // The next steps cut a short gap off each long one.
    short.count += long.count;
    long.size -= short.size;
  }
}

/** Days until strips of a width, one pass for each revolution, leave no gap on the equator. `null` if they never do. */
export function daysToCoverEquator(timeline: Timeline, day: number, widthKm: number): number | null {
  const spanDays = Math.min(1, timeline.endDay);
  const fromDay = Math.min(day, timeline.endDay - spanDays);
  const perDay = (name: keyof Sample): number =>
    (valueAt(timeline, name, fromDay + spanDays) - valueAt(timeline, name, fromDay)) / spanDays;
  const alongDegPerDay = perDay('meanArgumentOfLatitudeDeg');
  const turnsPerRevolution = (360 + MEAN_SUN_RATE_DEG_PER_DAY - perDay('raanDeg')) / alongDegPerDay;
  // A slanting track covers more of the equator than its own width.
  const inclinationDeg = inclinationDegAt(timeline, day);
  const headingDeg = atan2Deg(sinDeg(inclinationDeg), cosDeg(inclinationDeg) - turnsPerRevolution);
  const width = widthKm / Math.abs(sinDeg(headingDeg)) / (360 * RAD_PER_DEG * EARTH_RADIUS_KM);
  const revolutions = stepsToFill(
    wrap(turnsPerRevolution, 1),
    width,
    (LONGEST_COVER_DAYS * alongDegPerDay) / 360,
  );
  return revolutions && (360 * revolutions) / alongDegPerDay;
}
