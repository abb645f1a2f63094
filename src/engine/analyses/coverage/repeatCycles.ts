import { orNull } from '../../../base/InputError';
import { TWO_PI } from '../../../base/math';
import type { Design, RepeatCycle } from '../../../design/design';
import { MIN_PERIGEE_KM } from '../../../design/inputs/mission';
import { EARTH_RADIUS_KM } from '../../astro/constants';
import { fullOrbit, revolutionsPerNodalDay } from '../../models/full/fullOrbit';

export interface RepeatTrack extends RepeatCycle {
  readonly altitudeKm: number;
  readonly inclinationDeg: number;
  /** The distance along the equator between adjacent tracks of the whole cycle. */
  readonly spacingKm: number;
}

const MAX_LISTED = 10;
const greatestCommonDivisor = (a: number, b: number): number =>
  b === 0 ? a : greatestCommonDivisor(b, a % b);

/** Returns the repeat ground tracks of up to `maxDays` that are nearest to an altitude, highest first. */
export function repeatTracksNear(design: Design, altitudeKm: number, maxDays: number): RepeatTrack[] {
  const perDay = revolutionsPerNodalDay(design, Math.max(altitudeKm, MIN_PERIGEE_KM));
  const cycles = Array.from({ length: maxDays }, (_, index) => index + 1)
    .flatMap((days) =>
      [-1, 0, 1].map((offset) => ({ days, revolutions: Math.round(perDay * days) + offset })),
    )
    .filter(({ revolutions, days }) => revolutions > 0 && greatestCommonDivisor(revolutions, days) === 1);
  const distance = ({ revolutions, days }: RepeatCycle): number => Math.abs(revolutions / days - perDay);
  return cycles
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MAX_LISTED)
    .flatMap((repeat) => {
      const orbit = orNull(() => fullOrbit({ ...design, orbit: { ...design.orbit, repeat } }));
      if (!orbit) return [];
      const { semiMajorAxisKm, inclinationDeg } = orbit;
      const spacingKm = (TWO_PI * EARTH_RADIUS_KM) / repeat.revolutions;
      return [{ ...repeat, altitudeKm: semiMajorAxisKm - EARTH_RADIUS_KM, inclinationDeg, spacingKm }];
    })
    .sort((a, b) => b.altitudeKm - a.altitudeKm);
}
