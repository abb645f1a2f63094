import { asinDeg, atan2Deg, RAD_PER_DEG, sinDeg } from '../../../base/math';
import type { Camera } from '../../../design/design';
import { EARTH_RADIUS_KM } from '../../astro/constants';

export const halfFieldDeg = ({ pixelsAcross, pixelPitchUm, focalLengthMm }: Camera): number =>
  atan2Deg((pixelsAcross * pixelPitchUm) / 2000, focalLengthMm);

/** The ground under one pixel, looking straight down. */
export const groundSampleDistanceM = ({ pixelPitchUm, focalLengthMm }: Camera, heightKm: number): number =>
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
