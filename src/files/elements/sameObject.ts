import { at, cosDeg, RAD_PER_DEG, sinDeg, wrapSigned } from '../../base/math';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM, MS_PER_DAY } from '../../engine/astro/constants';
import { orbitPoint, type Elements } from '../../engine/astro/kepler';
import { angleBetweenDeg } from '../../engine/astro/vector';
import { zonalRates } from '../../engine/models/propagator/zonal';
import type { ElementSet } from './elementSet';

/** Launch providers give these catalogue numbers to every satellite that has no number yet. */
const PLACEHOLDER_NUMBERS = [0, 99_999];

/**
 * Returns the angle between the later set's position and the earlier set's position propagated to that
 * epoch.
 */
function positionErrorDeg(
  { elements: from, epochMs }: ElementSet,
  { elements: to, epochMs: laterMs }: ElementSet,
): number {
  const rates = zonalRates(from.semiMajorAxisKm, from.eccentricity ** 2, cosDeg(from.inclinationDeg));
  const degrees = (radPerDay: number): number => (radPerDay * (laterMs - epochMs)) / MS_PER_DAY / RAD_PER_DEG;
  const propagated = {
    ...from,
    raanDeg: from.raanDeg + degrees(rates.nodeRadPerDay),
    meanAnomalyDeg: from.meanAnomalyDeg + degrees(rates.latitudeArgumentRadPerDay),
  };
  return angleBetweenDeg(orbitPoint(propagated).positionKm, orbitPoint(to).positionKm);
}

/** Whether the RAAN changed by more than nodal precession and lunisolar perturbations can explain. */
function hasJumpedPlane(from: Elements, to: Elements, days: number): boolean {
  const [firstDeg = 0, lastDeg = 0] = [from, to].map(
    ({ semiMajorAxisKm, eccentricity, inclinationDeg }) =>
      (days * zonalRates(semiMajorAxisKm, eccentricity ** 2, cosDeg(inclinationDeg)).nodeRadPerDay) /
      RAD_PER_DEG,
  );
  const residualDeg = Math.abs(wrapSigned(to.raanDeg - from.raanDeg - (firstDeg + lastDeg) / 2));
  const lunisolarDegPerDay = from.semiMajorAxisKm > 2 * EARTH_RADIUS_KM ? 0.1 : 0.02;
  return (
    residualDeg * sinDeg(from.inclinationDeg) > 3 + Math.abs(lastDeg - firstDeg) + lunisolarDegPerDay * days
  );
}

/** Whether a later set with the same number is the same satellite. A real one can change its name, but not its designator, and its orbit only slowly. */
function isSameObject(earlier: ElementSet, later: ElementSet): boolean {
  const differs = (key: 'name' | 'designator'): boolean =>
    earlier[key] !== '' && later[key] !== '' && earlier[key] !== later[key];
  const shares = (key: 'name' | 'designator'): boolean => earlier[key] !== '' && earlier[key] === later[key];
  const [days, from, to] = [(later.epochMs - earlier.epochMs) / MS_PER_DAY, earlier.elements, later.elements];
  const [radii, perigeeKm] = [
    from.semiMajorAxisKm / EARTH_RADIUS_KM,
    from.semiMajorAxisKm * (1 - from.eccentricity) - EARTH_RADIUS_KM,
  ];
  // Lunisolar perturbations change a high orbit's inclination by up to a degree a year, and a very low orbit
  // decays fast.
  const maxInclinationChangeDeg = 0.5 + (days / DAYS_PER_YEAR) * (radii > 2 ? 2 : 0.1);
  const maxAxisChangeKm = radii ** 2 * (20 + days * (perigeeKm < 300 ? 100 : 15));
  if (
    differs('designator') ||
    Math.abs(to.inclinationDeg - from.inclinationDeg) > maxInclinationChangeDeg ||
    Math.abs(to.semiMajorAxisKm - from.semiMajorAxisKm) > maxAxisChangeKm ||
    (!shares('designator') && !shares('name') && hasJumpedPlane(from, to, days))
  )
    return false;
  if (differs('name') && (days === 0 || PLACEHOLDER_NUMBERS.includes(later.catalogueNumber ?? 0)))
    return false;
  return days > (differs('name') ? 1 : 0.01) || positionErrorDeg(earlier, later) < (perigeeKm < 300 ? 20 : 2);
}

/** Splits the element sets that share a catalogue number into one history for each distinct satellite. */
export function splitHistories(sets: readonly ElementSet[]): ElementSet[][] {
  const histories: ElementSet[][] = [];
  for (const set of sets.toSorted((a, b) => a.epochMs - b.epochMs)) {
    // Only the latest histories are compared, so that the cost stays linear.
    const matches = histories
      .slice(-100)
      .filter((history) => isSameObject(at(history, history.length - 1), set));
    const history = matches.find((candidate) => candidate.at(-1)?.name === set.name) ?? matches[0];
    if (!history) histories.push([set]);
    else history[history.length - Number(history.at(-1)?.epochMs === set.epochMs)] = set;
  }
  return histories;
}
