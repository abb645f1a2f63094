import type { Design } from '../../../design/design';
import { apsisBurnMps } from '../../astro/burns';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM, REENTRY_PERIGEE_KM } from '../../astro/constants';
import type { Elements } from '../../astro/kepler';
import { Flight, type StepLimits } from '../../models/propagator/Flight';
import { elementsAt, utcMsAt, type Timeline } from '../../models/timeline';

export const DECAY_HORIZON_YEARS = 100;

/** Only the date of the fall is wanted, so the steps are longer than a forecast's. */
const DECAY_STEP: StepLimits = { days: 8, sinkKm: 2 };

function decayDays(design: Design, utcMs: number, elements: Elements, horizonYears: number): number | null {
  const flight = new Flight({ ...elements, epochMs: utcMs }, design.spacecraft, design, DECAY_STEP);
  flight.flyTo(horizonYears * DAYS_PER_YEAR);
  return flight.hasReentered ? flight.day : null;
}

/** From the end of life to re-entry with no burn. `null` is beyond the horizon. */
export const naturalDecayDays = (
  design: Design,
  timeline: Timeline,
  horizonYears = DECAY_HORIZON_YEARS,
): number | null =>
  timeline.reentryDay === null
    ? decayDays(
        design,
        utcMsAt(timeline, timeline.endDay),
        elementsAt(timeline, timeline.endDay),
        horizonYears,
      )
    : 0;

export interface DisposalBurn {
  readonly deltaVMps: number;
  /** The perigee altitude that it leaves, or `null` when no burn is needed. */
  readonly perigeeKm: number | null;
}

export const NO_DISPOSAL: DisposalBurn = { deltaVMps: 0, perigeeKm: null };

const LOWEST_KM = EARTH_RADIUS_KM + REENTRY_PERIGEE_KM;

/** The least burn at apogee, at the end of life, after which drag brings the satellite down in time.
 * A caller who only asks whether it `isAffordable` gets a burn on the right side of that, for a few flights in place of a dozen. */
export function disposalBurn(
  design: Design,
  timeline: Timeline,
  withinYears: number,
  isAffordable?: (deltaVMps: number) => boolean,
): DisposalBurn {
  if (naturalDecayDays(design, timeline, withinYears) !== null) return NO_DISPOSAL;
  const last = elementsAt(timeline, timeline.endDay);
  const perigeeKm = last.semiMajorAxisKm * (1 - last.eccentricity);
  const apogeeKm = last.semiMajorAxisKm * (1 + last.eccentricity);
  const costMps = (loweredKm: number): number => apsisBurnMps(apogeeKm, perigeeKm, loweredKm);
  let [enoughKm, tooHighKm] = [LOWEST_KM, perigeeKm];
  while (tooHighKm - enoughKm > 0.2) {
    if (isAffordable && isAffordable(costMps(enoughKm)) === isAffordable(costMps(tooHighKm))) break;
    const trialKm = (enoughKm + tooHighKm) / 2;
    const lowered = {
      ...last,
      semiMajorAxisKm: (apogeeKm + trialKm) / 2,
      eccentricity: (apogeeKm - trialKm) / (apogeeKm + trialKm),
    };
    if (decayDays(design, utcMsAt(timeline, timeline.endDay), lowered, withinYears) === null)
      tooHighKm = trialKm;
    else enoughKm = trialKm;
  }
  return { deltaVMps: costMps(enoughKm), perigeeKm: enoughKm - EARTH_RADIUS_KM };
}
