import { clamp } from '../../../base/math';
import type { Spacecraft } from '../../../design/design';
import { DAYS_PER_YEAR, REENTRY_PERIGEE_KM } from '../../astro/constants';
import { Flight, type Start, type StepLimits, type Surroundings } from '../../models/propagator/Flight';
import { eccentricityOf, perigeeKmOf, type State } from '../../models/propagator/state';
import { elementsAt, utcMsAt, type Timeline } from '../../models/timeline';

export const DECAY_HORIZON_YEARS = 100;
/** Above this the Sun and Moon, more than the air, decide when an orbit falls. */
export const STEERED_FROM_KM = 10_000;
/** Only the date of the fall is wanted, so the steps are longer than a forecast's. */
export const DECAY_STEP: StepLimits = { days: 8, sinkKm: 2 };

/** What a fall depends on. A design is one. */
export type Faller = Surroundings & { readonly spacecraft: Spacecraft };

/** From a high apogee, a perigee of 120 km is no end: the Sun and Moon can lift it out again. There, only 60 km is sure. */
export const floorKmOf = (state: State): number =>
  REENTRY_PERIGEE_KM - 60 * clamp((2 * state.axisKm * eccentricityOf(state) - 2000) / 3000, 0, 1);

/** Infinity beyond the horizon. */
export function fallDays(faller: Faller, start: Start, horizonDays: number, step = DECAY_STEP): number {
  const flight = new Flight(start, faller.spacecraft, faller, step);
  if (perigeeKmOf(flight.state) < floorKmOf(flight.state) + 1e-3) return 0;
  flight.floorKmOf = floorKmOf;
  flight.flyTo(horizonDays);
  return flight.hasReentered ? flight.day : Infinity;
}

export const lastOrbitOf = (timeline: Timeline): Start => ({
  ...elementsAt(timeline, timeline.endDay),
  epochMs: utcMsAt(timeline, timeline.endDay),
});

/** From the end of life to re-entry with no burn. `null` is beyond the horizon. */
export function naturalDecayDays(
  faller: Faller,
  timeline: Timeline,
  horizonYears = DECAY_HORIZON_YEARS,
  step?: StepLimits,
): number | null {
  if (timeline.reentryDay !== null) return 0;
  const days = fallDays(faller, lastOrbitOf(timeline), horizonYears * DAYS_PER_YEAR, step);
  return days < Infinity ? days : null;
}
