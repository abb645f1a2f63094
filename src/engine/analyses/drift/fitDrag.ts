import { refuse } from '../../../base/InputError';
import type { Job } from '../../../base/job';
import { clamp, lerp, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../../astro/constants';
import { withoutStationKeeping } from '../../models/full/fullForecast';
import { altitudeKmAt } from '../../models/trajectory';
import { Mission } from '../Mission';

/** The search range, from a dense sphere to a sheet of foil. */
const AREA_PER_MASS_M2_PER_KG = { min: 1e-5, max: 10 };
const HALVINGS = 16;

/**
 * The `dragUncertaintyPercent` for each source of a drag area, from back-tests on satellites that have re-entered.
 */
export const DRAG_UNCERTAINTY_PERCENT = { fitted: 13, fastDecay: 28, doubtfulFit: 60, slowDecay: 80 };

/** One element set says less the slower the decay. The uncertainty is log-linear from 1e-4 down to 1e-5 rev/day². */
export function oneSetUncertaintyPercent(meanMotionRateRevPerDay2: number): number {
  const { fastDecay, slowDecay } = DRAG_UNCERTAINTY_PERCENT;
  return Math.round(
    lerp(fastDecay, slowDecay, clamp(Math.log10(1e-4 / Math.max(1e-9, meanMotionRateRevPerDay2)), 0, 1)),
  );
}

/** Fits the drag area by bisection, so that the forecast's mean error against the measured altitudes is zero. */
export function* fittedDragAreaM2(design: Design): Job<number> {
  const points = design.measurements
    .map(({ epoch, altitudeKm }) => ({
      day: (Date.parse(epoch) - Date.parse(design.epoch)) / MS_PER_DAY,
      altitudeKm,
    }))
    .filter(({ day }) => day > 0 && day <= design.lifetimeYears * DAYS_PER_YEAR);
  const isTooHigh = (dragAreaM2: number): boolean => {
    const trial = {
      ...withoutStationKeeping(design),
      forces: { ...design.forces, drag: true },
      lifetimeYears: Math.max(...points.map(({ day }) => day)) / DAYS_PER_YEAR,
      spacecraft: { ...design.spacecraft, dragAreaM2, shape: null },
    };
    const { trajectory } = new Mission(trial).fullForecast;
    return sum(points.map(({ day, altitudeKm }) => altitudeKmAt(trajectory, day) - altitudeKm)) > 0;
  };
  let lowM2 = AREA_PER_MASS_M2_PER_KG.min * design.spacecraft.massKg;
  let highM2 = AREA_PER_MASS_M2_PER_KG.max * design.spacecraft.massKg;
  if (points.length === 0) refuse('No measurement lies within the design life.');
  if (!isTooHigh(lowM2) || isTooHigh(highM2))
    refuse('No drag area explains the measured altitudes. The satellite may have manoeuvred.');
  for (let step = 0; step < HALVINGS; step++) {
    const middleM2 = Math.sqrt(lowM2 * highM2);
    if (isTooHigh(middleM2)) lowM2 = middleM2;
    else highM2 = middleM2;
    yield step / HALVINGS;
  }
  return Number(lowM2.toPrecision(4));
}
