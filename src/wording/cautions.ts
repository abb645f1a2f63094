import { formatDate, formatNumber } from '../base/format';
import type { Design } from '../design/design';
import { RULES_APPLY_BELOW_KM } from '../engine/analyses/lifetime/deadline';
import { dissentingTrajectory, findCautions, LEO_TOP_KM, type Caution } from '../engine/assessment/cautions';
import type { Analyses, Forecast } from '../engine/assessment/parts';
import { NEAR_CIRCULAR_BELOW } from '../engine/astro/constants';
import { solarTableOf } from '../engine/models/propagator/solarTable';
import { altitudeKmAt, isSunSynchronous, nodeTimeDriftMinAt, valueAt } from '../engine/models/trajectory';
import { spacingSentence } from './constellation';
import { formatDays, formatTimeDrift } from './format';
import { imagingGapSentence } from './revisit';

const CAUTION_TEXT: Record<Caution, string | ((value: number, design: Design) => string)> = {
  classicHighOrbit: `The apogee is above ${LEO_TOP_KM} km, where lunisolar perturbations reshape an orbit. The classic model leaves them out.`,
  classicStationKeeping: 'The classic model does not simulate station-keeping.',
  geosynchronous:
    'Tesseral resonance is not modelled. It moves this orbit’s longitude, and east–west station-keeping would add up to 2 m/s a year.',
  semiSynchronous: 'Tesseral resonance, which moves the ground track of a 12-hour orbit, is not modelled.',
  lunisolarReentry:
    'Lunisolar perturbations drive this perigee. Re-entry is the day when it reaches 120 km, which is accurate to about 5%, but the perigee could rise again.',
  perigeeNotHeld:
    'Altitude maintenance compensates for drag only. It does not hold the perigee against lunisolar perturbations.',
  highAreaToMass: 'Solar radiation pressure has not been validated for an area-to-mass ratio above 1 m²/kg.',
  ruleNotApplicable: `The disposal rule does not apply, because the perigee stays above ${RULES_APPLY_BELOW_KM} km.`,
  beyondSolarForecast: (_, { solarData }) =>
    `The solar activity forecast ends on ${formatDate(solarTableOf(solarData).forecastUntilMs - 1)}. Its last 11 years are repeated after that date.`,
  beyondDensityTable:
    'This solar activity is outside the atmospheric density table, so the density is extrapolated.',
  dragOff: 'Drag is switched off, so the verdicts do not describe a real mission.',
  unstableGraveyard:
    'At this inclination, lunisolar perturbations return a graveyard orbit to the protected geostationary region within 100 years. The budget is therefore for a re-entry.',
  tooHighToDeorbit:
    'Satellites this high are usually left in a storage orbit, unless lunisolar perturbations bring them down. The budget shows what a re-entry would cost.',
  longTransferDays: (days) =>
    `The low-thrust transfer from the parking orbit takes ${formatDays(days)}. The design life starts after it.`,
  roughDisposalSpiral:
    'The disposal Δv is approximate. It assumes a constant eccentricity, but lunisolar perturbations move this perigee.',
  longCorrectionDays: (days) =>
    `Correcting the injection errors takes up to ${formatDays(days)} of thrust. The Monte Carlo runs leave out the drift during that time.`,
  electricWithoutThrust:
    'A specific impulse above 500 s implies electric propulsion, for which impulsive burns underestimate the Δv. Enter the thrust.',
  largePlaneChange:
    'A low-thrust transfer with such a large plane change first climbs far above both orbits.',
  beyondEdelbaum: 'Edelbaum’s low-thrust formula does not hold for a plane change of more than 114.6°.',
  mostlyPropellant:
    'The manoeuvres use over 90% of the launch mass as propellant. No real spacecraft could, so the budget is too low.',
  groundTrackOffsetKm: (km) =>
    `The repeat ground track drifts up to ${formatNumber(km)} km from its reference, which is outside its dead-band. A wider altitude dead-band, inclination maintenance or more thrust would help to hold it.`,
  groundTrackSwingKm: (km) =>
    `As the perigee rotates, the equator crossings move up to ${formatNumber(km, 1)} km from the mean ground track that station-keeping holds. A frozen eccentricity would prevent that.`,
  cellsExceedShape:
    'The solar cells do not fit on this spacecraft, so its power is overstated or its drag area understated. Reduce the panel areas, or enter the deployed panels.',
  spacingNotHeld: (_, design) => spacingSentence(design),
  counterRotatingPlanes:
    'Near-polar planes 180° apart in RAAN follow almost the same circle in opposite directions. For an imager, use a smaller RAAN spread.',
};

/** Returns a sentence for each way in which a design is outside what its model covers. */
export function cautionSentences(
  forecast: Forecast,
  analyses: Pick<Analyses, 'longImagingGap'> | null,
): string[] {
  const sentences = Object.entries(findCautions(forecast)).flatMap(([caution, value]) => {
    const text = CAUTION_TEXT[caution as Caution];
    return value ? [typeof text === 'string' ? text : text(Number(value), forecast.design)] : [];
  });
  const gap = analyses?.longImagingGap;
  return gap ? [...sentences, imagingGapSentence(gap, forecast.trajectory)] : sentences;
}

/** States what the model that is not selected predicts, if that differs. */
export function otherModelSentence(forecast: Forecast): string | null {
  const other = dissentingTrajectory(forecast);
  if (!other) return null;
  const { endDay, reentryDay } = other;
  const isCircular = valueAt(other, 'eccentricity', 0) < NEAR_CIRCULAR_BELOW;
  const outcome =
    reentryDay === null
      ? `a final ${isCircular ? '' : 'mean '}altitude of ${formatNumber(altitudeKmAt(other, endDay), 1)} km`
      : `re-entry after ${formatDays(reentryDay)}`;
  const drift = isSunSynchronous(other)
    ? `a node time drift of ${formatTimeDrift(nodeTimeDriftMinAt(other, endDay))} and `
    : '';
  return `The ${forecast.design.model === 'full' ? 'classic' : 'full'} model predicts ${drift}${outcome}.`;
}

/** States what the other model predicts, and which of the two predictions to trust. */
export function modelDisagreementSentence(forecast: Forecast): string | null {
  const answer = otherModelSentence(forecast);
  const advice =
    forecast.design.model === 'full'
      ? 'The classic model ignores lunisolar perturbations, and assumes a constant decay rate.'
      : 'Use the full model for a design review.';
  return answer && `${answer} ${advice}`;
}
