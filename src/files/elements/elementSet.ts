import { InputError } from '../../base/InputError';
import { atan2Deg, cosDeg, sinDeg, TWO_PI, wrap } from '../../base/math';
import type { Spacecraft } from '../../design/design';
import { EARTH_MU_KM3_PER_S2, EARTH_RADIUS_KM, MINUTES_PER_DAY } from '../../engine/astro/constants';
import { semiMajorAxisKm, type Elements } from '../../engine/astro/kepler';
import { J2, J3 } from '../../engine/models/propagator/zonal';

/** One object on one date, as the full model's mean elements, whatever file it came from. */
export interface ElementSet {
  readonly name: string;
  readonly catalogueNumber: number | null;
  /** Such as "2020-003C", or empty. */
  readonly designator: string;
  readonly epochMs: number;
  readonly elements: Elements;
  /** Half the rate of the mean motion, as a TLE prints it. 0 when it is not given. */
  readonly halfRateRevPerDay2: number;
  readonly spacecraft?: Partial<
    Pick<Spacecraft, 'massKg' | 'dragAreaM2' | 'dragCoefficient' | 'radiationCoefficient'>
  >;
  readonly warning?: string;
}

export const LONGEST_VALUE = 200;

/** The names under which Heliosync writes its own mean elements. */
export const OWN_THEORIES = { full: 'HELIOSYNC', classic: 'HELIOSYNC-CLASSIC' };

/** What a reader found. A damaged record gives a fault, and does not stop the others. */
export type Found = Iterable<ElementSet | InputError>;

export interface Sgp4Elements extends Omit<Elements, 'semiMajorAxisKm'> {
  readonly meanMotionRevPerDay: number;
}

/** Throws unless each value is one that an orbit can have. */
export function checkRanges(
  place: string,
  {
    eccentricity,
    inclinationDeg,
    raanDeg,
    argumentOfPerigeeDeg,
    meanAnomalyDeg,
  }: Omit<Elements, 'semiMajorAxisKm'>,
): void {
  if (!(eccentricity >= 0 && eccentricity < 1))
    throw new InputError(place, `The eccentricity ${eccentricity} is not from 0 to 1.`);
  if (!(inclinationDeg >= 0 && inclinationDeg <= 180))
    throw new InputError(place, `The inclination ${inclinationDeg} is not from 0° to 180°.`);
  const wild = [raanDeg, argumentOfPerigeeDeg, meanAnomalyDeg].find(
    (angleDeg) => !(Math.abs(angleDeg) <= 360),
  );
  if (wild !== undefined) throw new InputError(place, `The angle ${wild} is more than 360°.`);
}

/** WGS-72, as SGP4 uses it: √μ in Earth radii and minutes, and J2. */
const KE = 60 / Math.sqrt(6378.135 ** 3 / 398600.8);
const SGP4_J2 = 0.001082616;

/** SGP4's elements hold Kozai's mean motion and leave out J3's frozen eccentricity (Spacetrack Report 3). Their frame, TEME, serves as the frame of date. */
export function fromSgp4(place: string, { meanMotionRevPerDay, ...given }: Sgp4Elements): Elements {
  checkRanges(place, given);
  if (!(meanMotionRevPerDay > 0.001 && meanMotionRevPerDay < 20))
    throw new InputError(place, `No orbit of the Earth has ${meanMotionRevPerDay} revolutions a day.`);
  const { eccentricity: e, inclinationDeg, argumentOfPerigeeDeg: perigeeDeg } = given;
  const kozaiAxis = (KE / ((meanMotionRevPerDay * TWO_PI) / MINUTES_PER_DAY)) ** (2 / 3);
  const bulge = (0.75 * SGP4_J2 * (3 * cosDeg(inclinationDeg) ** 2 - 1)) / (1 - e * e) ** 1.5;
  const first = bulge / kozaiAxis ** 2;
  const axis = kozaiAxis * (1 - first / 3 - first ** 2 - (134 / 81) * first ** 3);
  const axisKm = semiMajorAxisKm(
    (MINUTES_PER_DAY * (1 + bulge / axis ** 2)) / meanMotionRevPerDay,
    EARTH_MU_KM3_PER_S2,
  );

  const [ex, ey] = [
    e * cosDeg(perigeeDeg),
    e * sinDeg(perigeeDeg) +
      ((-J3 / (2 * J2)) * EARTH_RADIUS_KM * sinDeg(inclinationDeg)) / (axisKm * (1 - e * e)),
  ];
  const argumentOfPerigeeDeg = wrap(atan2Deg(ey, ex));
  return {
    ...given,
    semiMajorAxisKm: axisKm,
    eccentricity: Math.hypot(ex, ey),
    argumentOfPerigeeDeg,
    meanAnomalyDeg: wrap(perigeeDeg + given.meanAnomalyDeg - argumentOfPerigeeDeg),
  };
}

/** Digits, or Alpha-5, whose letters stand for 10 to 33 with I and O left out. */
export function readCatalogueNumber(text: string): number | null {
  const tidy = text.trim().toUpperCase();
  if (/^\d{1,9}([.,]0+)?$/.test(tidy)) return parseInt(tidy, 10);
  const letter = /^[A-Z]\d{4}$/.test(tidy) ? 'ABCDEFGHJKLMNPQRSTUVWXYZ'.indexOf(tidy.charAt(0)) : -1;
  return letter < 0 ? null : (10 + letter) * 10_000 + Number(tidy.slice(1));
}
