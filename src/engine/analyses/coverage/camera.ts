import { asinDeg, atan2Deg, RAD_PER_DEG, sinDeg } from '../../../base/math';
import type { Camera } from '../../../design/design';
import { EARTH_RADIUS_KM } from '../../astro/constants';

/** Half of the camera's cross-track field of view. */
export const halfFieldDeg = ({ pixelsAcross, pixelPitchUm, focalLengthMm }: Camera): number =>
  atan2Deg((pixelsAcross * pixelPitchUm) / 2000, focalLengthMm);

/** The ground sample distance (GSD) at nadir. */
export const groundSampleDistanceM = ({ pixelPitchUm, focalLengthMm }: Camera, heightKm: number): number =>
  (heightKm * pixelPitchUm) / focalLengthMm;

/**
 * The Earth central angle from nadir to where a line of sight meets the ground, or to the horizon if it misses.
 * Wertz and Larson, "Space Mission Analysis and Design", 3rd edition, section 5.2.
 */
export function groundAngleDeg(offNadirDeg: number, heightKm: number): number {
  const ratio = 1 + heightKm / EARTH_RADIUS_KM;
  const withinDeg = Math.min(offNadirDeg, asinDeg(1 / ratio));
  return asinDeg(ratio * sinDeg(withinDeg)) - withinDeg;
}

/** The swath width on a spherical Earth. With `rollDeg`, it is the width of the field of regard. */
export const swathKm = (camera: Camera, heightKm: number, rollDeg = 0): number =>
  2 * EARTH_RADIUS_KM * RAD_PER_DEG * groundAngleDeg(halfFieldDeg(camera) + rollDeg, heightKm);
