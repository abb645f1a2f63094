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
  /** Half the first derivative of the mean motion, as a TLE prints it, or 0 when it is not given. */
  readonly halfMeanMotionDotRevPerDay2: number;
  readonly spacecraft?: Partial<
    Pick<Spacecraft, 'massKg' | 'dragAreaM2' | 'dragCoefficient' | 'radiationCoefficient'>
  >;
  readonly warning?: string;
}

export const MAX_VALUE_LENGTH = 200;

/** The names under which Heliosync writes its own mean elements. */
export const OWN_THEORIES = { full: 'HELIOSYNC', classic: 'HELIOSYNC-CLASSIC' };

/** The records of a file. A damaged record yields an error, and does not stop the others. */
export type ParsedRecords = Iterable<ElementSet | InputError>;

export interface Sgp4Elements extends Omit<Elements, 'semiMajorAxisKm'> {
  readonly meanMotionRevPerDay: number;
}

/** Throws unless each value is one that an orbit can have. */
export function checkRanges(place: string, elements: Omit<Elements, 'semiMajorAxisKm'>): void {
  const { eccentricity, inclinationDeg, raanDeg, argumentOfPerigeeDeg, meanAnomalyDeg } = elements;
  if (!(eccentricity >= 0 && eccentricity < 1))
    throw new InputError(place, `The eccentricity ${eccentricity} is not from 0 to 1.`);
  if (!(inclinationDeg >= 0 && inclinationDeg <= 180))
    throw new InputError(place, `The inclination ${inclinationDeg} is not from 0° to 180°.`);
  const badAngleDeg = [raanDeg, argumentOfPerigeeDeg, meanAnomalyDeg].find(
    (angleDeg) => !(Math.abs(angleDeg) <= 360),
  );
  if (badAngleDeg !== undefined) throw new InputError(place, `The angle ${badAngleDeg} is more than 360°.`);
}

/** WGS-72, as SGP4 uses it: √μ in Earth radii and minutes, and J2. */
const KE = 60 / Math.sqrt(6378.135 ** 3 / 398600.8);
const SGP4_J2 = 0.001082616;

/**
 * Converts SGP4 elements to Heliosync's mean elements. SGP4 uses Kozai's mean motion and leaves out the
 * frozen eccentricity due to J3 (Spacetrack Report 3). Its frame, TEME, is taken as the frame of date.
 */
export function fromSgp4(place: string, { meanMotionRevPerDay, ...given }: Sgp4Elements): Elements {
  checkRanges(place, given);
  if (!(meanMotionRevPerDay > 0.001 && meanMotionRevPerDay < 20))
    throw new InputError(place, `No orbit of the Earth has ${meanMotionRevPerDay} revolutions a day.`);
  const { eccentricity: e, inclinationDeg, argumentOfPerigeeDeg: perigeeDeg } = given;
  const kozaiAxis = (KE / ((meanMotionRevPerDay * TWO_PI) / MINUTES_PER_DAY)) ** (2 / 3);
  const j2Term = (0.75 * SGP4_J2 * (3 * cosDeg(inclinationDeg) ** 2 - 1)) / (1 - e * e) ** 1.5;
  const delta1 = j2Term / kozaiAxis ** 2;
  const axis = kozaiAxis * (1 - delta1 / 3 - delta1 ** 2 - (134 / 81) * delta1 ** 3);
  const axisKm = semiMajorAxisKm(
    (MINUTES_PER_DAY * (1 + j2Term / axis ** 2)) / meanMotionRevPerDay,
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

/**
 * Reads a catalogue number in digits or in Alpha-5, whose letters stand for 10 to 33 with I and O left out.
 */
export function readCatalogueNumber(text: string): number | null {
  const trimmed = text.trim().toUpperCase();
  if (/^\d{1,9}([.,]0+)?$/.test(trimmed)) return parseInt(trimmed, 10);
  const letter = /^[A-Z]\d{4}$/.test(trimmed) ? 'ABCDEFGHJKLMNPQRSTUVWXYZ'.indexOf(trimmed.charAt(0)) : -1;
  return letter < 0 ? null : (10 + letter) * 10_000 + Number(trimmed.slice(1));
}
