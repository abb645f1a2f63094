/** Disposal above the geostationary ring, by the IADC's guidelines. */
import type { Spacecraft } from '../../../design/design';
import { apsisBurnMps, spiralMps, eccentricityChangeMps } from '../../astro/burns';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM } from '../../astro/constants';
import { apsidesKm } from '../../astro/kepler';
import { Propagator, type DatedElements, type StepLimits } from '../../models/propagator/Propagator';
import { perigeeKmOf } from '../../models/propagator/state';
import type { DecayInputs } from './decay';

const GEOSTATIONARY_KM = 35_786;
/** An orbit that comes this near the geostationary height, or above it, may be sent up and not down. */
export const GRAVEYARD_FROM_KM = GEOSTATIONARY_KM - 2000;
const PROTECTED_UP_TO_KM = GEOSTATIONARY_KM + 200;
const CLEAR_FOR_DAYS = 100 * DAYS_PER_YEAR;
const STEP: StepLimits = { days: 8, decayKm: 2 };

export interface Graveyard {
  readonly deltaVMps: number;
  /** The altitude of the circle that the burns make, or `null` when none is needed. */
  readonly perigeeKm: number | null;
}

/** At least 300 km above the ring, and more for a light satellite. */
const clearKmFor = ({ radiationCoefficient, dragAreaM2, massKg }: Spacecraft): number =>
  EARTH_RADIUS_KM +
  GEOSTATIONARY_KM +
  Math.max(300, 235 + (1000 * radiationCoefficient * dragAreaM2) / massKg);

/** The guidelines' height is enough for a near circle at a low tilt. The Sun and Moon can stretch any other orbit, so that is flown. */
function staysClear(inputs: DecayInputs, start: DatedElements): boolean {
  if (start.eccentricity <= 0.003 && start.inclinationDeg <= 15) return true;
  const flight = new Propagator(start, inputs.spacecraft, inputs, STEP);
  while (flight.day < CLEAR_FOR_DAYS && perigeeKmOf(flight.state) > PROTECTED_UP_TO_KM)
    flight.advanceTo(flight.day + STEP.days);
  return flight.day >= CLEAR_FOR_DAYS;
}

export const isAboveProtectedRegion = ({ spacecraft }: DecayInputs, last: DatedElements): boolean =>
  apsidesKm(last)[0] >= clearKmFor(spacecraft);

/** The cheapest graveyard that lasts, if one costs less than `mostMps`: the orbit as it is, or a circle at the least height or at the apogee. */
export function graveyardWithin(inputs: DecayInputs, last: DatedElements, mostMps: number): Graveyard | null {
  const [clearKm, [perigeeKm, apogeeKm]] = [clearKmFor(inputs.spacecraft), apsidesKm(last)];
  if (isAboveProtectedRegion(inputs, last) && staysClear(inputs, last))
    return { deltaVMps: 0, perigeeKm: null };
  const { semiMajorAxisKm: axisKm, eccentricity } = last;
  const costMps = (circleKm: number): number =>
    inputs.spacecraft.thrustMillinewtons === null
      ? apsisBurnMps(apogeeKm, perigeeKm, circleKm) + apsisBurnMps(circleKm, apogeeKm, circleKm)
      : spiralMps(axisKm, circleKm) + eccentricityChangeMps(circleKm, eccentricity);
  const circleKm = [clearKm, axisKm, apogeeKm]
    .filter((km) => km >= clearKm)
    .toSorted((a, b) => costMps(a) - costMps(b))
    .find(
      (km) => costMps(km) < mostMps && staysClear(inputs, { ...last, semiMajorAxisKm: km, eccentricity: 0 }),
    );
  return circleKm ? { deltaVMps: costMps(circleKm), perigeeKm: circleKm - EARTH_RADIUS_KM } : null;
}
