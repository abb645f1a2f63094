import { formatNumber } from '../../base/format';
import { InputError } from '../../base/InputError';
import { bisect } from '../../base/math';
import { MAX_APOGEE_KM, MIN_PERIGEE_KM } from '../../design/inputs/mission';

/** Throws an InputError if the perigee or apogee is outside the range that the models cover. */
export function checkApsides(
  altitudeKm: number,
  eccentricity: number,
  earthRadiusKm: number,
  sizePlace = 'orbit.altitudeKm',
): void {
  const linearEccentricityKm = (altitudeKm + earthRadiusKm) * eccentricity;
  const perigeeKm = altitudeKm - linearEccentricityKm;
  const apogeeKm = altitudeKm + linearEccentricityKm;
  const place = eccentricity > 0 ? 'orbit.eccentricity' : sizePlace;
  if (perigeeKm < MIN_PERIGEE_KM) {
    const where =
      perigeeKm < 0 ? `${formatNumber(-perigeeKm)} km underground` : `at ${Math.floor(perigeeKm)} km`;
    const maxEccentricity =
      Math.floor((1e4 * (altitudeKm - MIN_PERIGEE_KM)) / (altitudeKm + earthRadiusKm)) / 1e4;
    const advice =
      maxEccentricity >= 0 ? `At this altitude the eccentricity can be ${maxEccentricity} at most.` : '';
    const reason = `The perigee would be ${where}; it must be ${MIN_PERIGEE_KM} km or higher.`;
    throw new InputError(place, reason, advice);
  }
  if (apogeeKm > MAX_APOGEE_KM) {
    const limit = formatNumber(MAX_APOGEE_KM);
    throw new InputError(
      place,
      `The apogee would be at ${formatNumber(Math.ceil(apogeeKm))} km; the limit is ${limit} km.`,
    );
  }
}

/** Throws an InputError if no inclination makes the node precess as fast as the mean Sun at this altitude. */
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
      'orbit plane cannot precess fast enough to follow the Sun.',
    'Lower the altitude, or give an inclination.',
  );
}

/** Adds the inclination bias, and throws an InputError if the sum is not a valid inclination. */
export function addInclinationBias(inclinationDeg: number, biasDeg: number): number {
  const totalDeg = inclinationDeg + biasDeg;
  if (totalDeg >= 0 && totalDeg <= 180) return totalDeg;
  throw new InputError(
    'orbit.inclinationBiasDeg',
    `With the inclination bias, the inclination would be ${formatNumber(totalDeg, 3)}°; it must be from 0° to 180°.`,
  );
}
