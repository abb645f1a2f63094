import { formatNumber } from '../../base/format';
import { InputError } from '../../base/InputError';
import { bisect } from '../../base/math';
import { MAX_APOGEE_KM, MIN_PERIGEE_KM } from '../../design/inputs/mission';

/** Refuses an orbit whose perigee or apogee is out of range. */
export function checkApsides(
  altitudeKm: number,
  eccentricity: number,
  earthRadiusKm: number,
  sizePlace = 'orbit.altitudeKm',
): void {
  const swingKm = (altitudeKm + earthRadiusKm) * eccentricity;
  const perigeeKm = altitudeKm - swingKm;
  const apogeeKm = altitudeKm + swingKm;
  const place = eccentricity > 0 ? 'orbit.eccentricity' : sizePlace;
  if (perigeeKm < MIN_PERIGEE_KM) {
    const where =
      perigeeKm < 0 ? `${formatNumber(-perigeeKm)} km underground` : `at ${Math.floor(perigeeKm)} km`;
    const roomiest = Math.floor((1e4 * (altitudeKm - MIN_PERIGEE_KM)) / (altitudeKm + earthRadiusKm)) / 1e4;
    const advice = roomiest >= 0 ? `At this altitude the eccentricity can be ${roomiest} at most.` : '';
    throw new InputError(
      place,
      `The perigee would be ${where}; it must be ${MIN_PERIGEE_KM} km or higher.`,
      advice,
    );
  }
  if (apogeeKm > MAX_APOGEE_KM) {
    const limit = formatNumber(MAX_APOGEE_KM);
    throw new InputError(
      place,
      `The apogee would be at ${formatNumber(Math.ceil(apogeeKm))} km; the limit is ${limit} km.`,
    );
  }
}

/** Refuses an altitude at which no inclination turns the plane as fast as the Sun moves. */
export function checkSunSynchronous(
  altitudeKm: number,
  existsAt: (altitudeKm: number) => boolean,
  place = 'orbit.altitudeKm',
): void {
  if (existsAt(altitudeKm)) return;
  const highestKm = Math.floor(bisect(0, altitudeKm, existsAt));
  throw new InputError(
    place,
    `No sun-synchronous orbit exists at ${formatNumber(altitudeKm)} km: above ${formatNumber(highestKm)} km the ` +
      'plane cannot turn fast enough to follow the Sun.',
    'Go lower, or give an inclination.',
  );
}

/** An inclination with the launch bias added. */
export function biased(inclinationDeg: number, biasDeg: number): number {
  const totalDeg = inclinationDeg + biasDeg;
  if (totalDeg >= 0 && totalDeg <= 180) return totalDeg;
  throw new InputError(
    'orbit.inclinationBiasDeg',
    `With the bias the inclination would be ${formatNumber(totalDeg, 3)}°; it must be from 0° to 180°.`,
  );
}
