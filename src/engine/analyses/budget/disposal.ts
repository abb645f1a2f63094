import { DAYS_PER_YEAR, EARTH_RADIUS_KM, REENTRY_PERIGEE_KM } from '../../astro/constants';
import type { Design } from '../../../design/design';
import { Flight, type StepLimits } from '../../models/propagator/Flight';
import { stateOf } from '../../models/propagator/state';
import type { Elements } from '../../astro/kepler';
import { bisect } from '../../../base/math';
import { elementsAt, utcMsAt, type Timeline } from '../../models/timeline';
import { apsisBurnMps } from '../../astro/burns';

export const DECAY_HORIZON_YEARS = 100;

/** Only the date of the fall is wanted, so the steps are longer than a forecast's. */
const DECAY_STEP: StepLimits = { days: 8, sinkKm: 2 };

function decayDays(design: Design, utcMs: number, elements: Elements, horizonYears: number): number | null {
  const flight = new Flight(design, utcMs, stateOf(elements), DECAY_STEP);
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

interface Lowerings {
  readonly perigeeKm: number;
  readonly halvings: number;
  readonly costMps: (loweredKm: number) => number;
  readonly fallsInTime: (loweredKm: number) => boolean;
}

/** The perigees that a burn at apogee can leave at the end of life, as radii, and the halvings that find one to 0.2 km. */
function loweringsOf(design: Design, timeline: Timeline, withinYears: number): Lowerings {
  const last = elementsAt(timeline, timeline.endDay);
  const perigeeKm = last.semiMajorAxisKm * (1 - last.eccentricity);
  const apogeeKm = last.semiMajorAxisKm * (1 + last.eccentricity);
  return {
    perigeeKm,
    halvings: Math.ceil(Math.log2(5 * (perigeeKm - LOWEST_KM))),
    costMps: (loweredKm) => apsisBurnMps(apogeeKm, perigeeKm, loweredKm),
    fallsInTime(loweredKm) {
      const lowered = {
        ...last,
        semiMajorAxisKm: (apogeeKm + loweredKm) / 2,
        eccentricity: (apogeeKm - loweredKm) / (apogeeKm + loweredKm),
      };
      return decayDays(design, utcMsAt(timeline, timeline.endDay), lowered, withinYears) !== null;
    },
  };
}

/** The least burn at apogee, at the end of life, after which drag brings the satellite down in time. */
export function disposalBurn(design: Design, timeline: Timeline, withinYears: number): DisposalBurn {
  if (naturalDecayDays(design, timeline, withinYears) !== null) return NO_DISPOSAL;
  const { perigeeKm, halvings, costMps, fallsInTime } = loweringsOf(design, timeline, withinYears);
  const loweredKm = bisect(LOWEST_KM, perigeeKm, fallsInTime, halvings);
  return { deltaVMps: costMps(loweredKm), perigeeKm: loweredKm - EARTH_RADIUS_KM };
}

/** Whether that burn can be afforded. This takes one flight, where finding it takes a dozen. */
export function affordsDisposal(
  design: Design,
  timeline: Timeline,
  withinYears: number,
  affords: (deltaVMps: number) => boolean,
): boolean {
  if (!affords(0)) return false;
  if (timeline.reentryDay !== null) return true;
  const { perigeeKm, halvings, costMps, fallsInTime } = loweringsOf(design, timeline, withinYears);
  const isAffordable = (loweredKm: number): boolean => affords(costMps(loweredKm));
  return isAffordable(LOWEST_KM) || fallsInTime(bisect(perigeeKm, LOWEST_KM, isAffordable, halvings));
}
