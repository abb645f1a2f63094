/** Disposal above the geostationary protected region: IADC Space Debris Mitigation Guidelines, section 5.3.1. */
import { disposalAreaM2 } from '../../../design/dragArea';
import { apsisBurnMps, eccentricityChangeMps, spiralMps } from '../../astro/burns';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM } from '../../astro/constants';
import { apsidesKm, type DatedElements } from '../../astro/kepler';
import { Propagator } from '../../models/propagator/Propagator';
import type { PropagationConditions } from '../../models/propagator/solarActivity';
import { perigeeKmOf } from '../../models/propagator/state';
import { DECAY_STEP } from './decay';

const GEOSTATIONARY_KM = 35_786;
/** A graveyard orbit is considered only if the apogee reaches this altitude. */
export const GRAVEYARD_FROM_KM = GEOSTATIONARY_KM - 2000;
const PROTECTED_UP_TO_KM = GEOSTATIONARY_KM + 200;
const CLEAR_FOR_DAYS = 100 * DAYS_PER_YEAR;

export interface Graveyard {
  readonly deltaVMps: number;
  /** The altitude of the circular graveyard orbit, or `null` if no burn is needed. */
  readonly perigeeKm: number | null;
}

/**
 * The minimum graveyard radius: the IADC's 235 km + 1000 Cr A / m above
 * geostationary altitude, and at least 300 km.
 */
const minGraveyardRadiusKm = (
  { spacecraft }: PropagationConditions,
  { massKg = spacecraft.massKg }: DatedElements,
): number =>
  EARTH_RADIUS_KM +
  GEOSTATIONARY_KM +
  Math.max(300, 235 + (1000 * spacecraft.radiationCoefficient * disposalAreaM2(spacecraft)) / massKg);

/**
 * Whether an orbit stays above the protected region for 100 years. The IADC altitude ensures that at low
 * eccentricity and inclination.
 * Lunisolar perturbations can lower the perigee of other orbits, so those are propagated.
 */
function staysClear(conditions: PropagationConditions, start: DatedElements): boolean {
  if (start.eccentricity <= 0.003 && start.inclinationDeg <= 15) return true;
  const propagator = new Propagator(start, { ...conditions, isAfterMission: true }, DECAY_STEP);
  while (propagator.day < CLEAR_FOR_DAYS && perigeeKmOf(propagator.state) > PROTECTED_UP_TO_KM)
    propagator.advanceTo(propagator.day + DECAY_STEP.days);
  return propagator.day >= CLEAR_FOR_DAYS;
}

export const isAboveProtectedRegion = (conditions: PropagationConditions, last: DatedElements): boolean =>
  apsidesKm(last)[0] >= minGraveyardRadiusKm(conditions, last);

/**
 * Returns the cheapest stable graveyard orbit that costs less than `maxMps`. The candidates are the final orbit
 * itself, and circular orbits at the minimum graveyard radius, the semi-major axis and the apogee.
 */
export function findGraveyard(
  conditions: PropagationConditions,
  last: DatedElements,
  maxMps: number,
): Graveyard | null {
  const clearKm = minGraveyardRadiusKm(conditions, last);
  const [perigeeKm, apogeeKm] = apsidesKm(last);
  if (isAboveProtectedRegion(conditions, last) && staysClear(conditions, last))
    return { deltaVMps: 0, perigeeKm: null };
  const { semiMajorAxisKm: axisKm, eccentricity } = last;
  const costMps = (circleKm: number): number =>
    conditions.spacecraft.thrustMillinewtons === null
      ? apsisBurnMps(apogeeKm, perigeeKm, circleKm) + apsisBurnMps(circleKm, apogeeKm, circleKm)
      : spiralMps(axisKm, circleKm) + eccentricityChangeMps(circleKm, eccentricity);
  const circleKm = [clearKm, axisKm, apogeeKm]
    .filter((km) => km >= clearKm)
    .toSorted((a, b) => costMps(a) - costMps(b))
    .find(
      (km) =>
        costMps(km) < maxMps && staysClear(conditions, { ...last, semiMajorAxisKm: km, eccentricity: 0 }),
    );
  return circleKm ? { deltaVMps: costMps(circleKm), perigeeKm: circleKm - EARTH_RADIUS_KM } : null;
}
