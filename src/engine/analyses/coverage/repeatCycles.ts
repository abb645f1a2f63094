import { attempt, InputError } from '../../../base/InputError';
import { TWO_PI } from '../../../base/math';
import type { Design, RepeatCycle } from '../../../design/design';
import { MIN_PERIGEE_KM } from '../../../design/inputs/mission';
import { EARTH_RADIUS_KM } from '../../astro/constants';
import { fullOrbit, revolutionsPerNodalDay } from '../../models/full/fullOrbit';

export interface RepeatTrack extends RepeatCycle {
  readonly altitudeKm: number;
  readonly inclinationDeg: number;
  /** Between neighbouring tracks of the whole cycle, along the equator. */
  readonly spacingKm: number;
}

const LISTED = 10;
const commonFactor = (a: number, b: number): number => (b === 0 ? a : commonFactor(b, a % b));

/** The repeat cycles of up to `mostDays` that lie nearest an altitude, highest first. */
export function repeatTracksNear(design: Design, altitudeKm: number, mostDays: number): RepeatTrack[] {
  const perDay = revolutionsPerNodalDay(design, Math.max(altitudeKm, MIN_PERIGEE_KM));
  const cycles = Array.from({ length: mostDays }, (_, index) => index + 1)
    .flatMap((days) =>
      [-1, 0, 1].map((offset) => ({ days, revolutions: Math.round(perDay * days) + offset })),
    )
    .filter(({ revolutions, days }) => revolutions > 0 && commonFactor(revolutions, days) === 1);
  const distance = ({ revolutions, days }: RepeatCycle): number => Math.abs(revolutions / days - perDay);
  return cycles
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, LISTED)
    .flatMap((repeat) => {
      const orbit = attempt(() => fullOrbit({ ...design, orbit: { ...design.orbit, repeat } }));
      if (orbit instanceof InputError) return [];
      const spacingKm = (TWO_PI * EARTH_RADIUS_KM) / repeat.revolutions;
      return [
        {
          ...repeat,
          altitudeKm: orbit.semiMajorAxisKm - EARTH_RADIUS_KM,
          inclinationDeg: orbit.inclinationDeg,
          spacingKm,
        },
      ];
    })
    .sort((a, b) => b.altitudeKm - a.altitudeKm);
}
