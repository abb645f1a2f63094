import type { Design } from '../../../design/design';
import {
  DAYS_PER_YEAR,
  MEAN_SUN_RATE_DEG_PER_DAY,
  MINUTES_PER_DAY,
  REENTRY_PERIGEE_KM,
} from '../../astro/constants';
import { periodMin, type OrbitGeometry } from '../../astro/kepler';
import { initialElements } from '../initialElements';
import type { Trajectory } from '../trajectory';
import { sampleTrajectory } from '../TrajectoryRecorder';
import { CLASSIC_EARTH } from './constants';
import { correctionAlgorithm, decayAfter, type Correction } from './correctionAlgorithm';

export interface ClassicForecast {
  readonly orbit: OrbitGeometry;
  readonly correction: Correction;
  readonly trajectory: Trajectory;
}

/** The days until the perigee decays to the re-entry altitude, or Infinity without drag. */
function daysToReentry(orbit: OrbitGeometry, dragFactorRevPerDay2: number): number {
  const lastAxisKm = (CLASSIC_EARTH.radiusKm + REENTRY_PERIGEE_KM) / (1 - orbit.eccentricity);
  const lastRevPerDay = MINUTES_PER_DAY / periodMin(lastAxisKm, CLASSIC_EARTH.muKm3PerS2);
  return (lastRevPerDay - orbit.meanMotionRevPerDay) / Math.abs(dragFactorRevPerDay2);
}

/**
 * Extends the paper's two algorithms to a trajectory, with constant rates of node drift, mean motion growth and
 * perigee rotation.
 */
export function classicForecast(design: Design, orbit: OrbitGeometry): ClassicForecast {
  const drag = design.dragFactorRevPerDay2;
  const correction = correctionAlgorithm(orbit, drag, design.lifetimeYears);
  const { epochMs, raanDeg, argumentOfPerigeeDeg, meanAnomalyDeg } = initialElements(design, orbit);
  const lifeDays = design.lifetimeYears * DAYS_PER_YEAR;
  const endDay = Math.min(lifeDays, daysToReentry(orbit, drag));
  // The drift is added to the exact rate of the mean Sun, so that the paper's rounded 0.9856 adds no drift.
  const nodeRateDegPerDay = MEAN_SUN_RATE_DEG_PER_DAY + correction.driftDegPerDay;

  const head = {
    epochMs,
    earth: CLASSIC_EARTH,
    sampleDays: 1,
    targetRaanDeg: raanDeg,
    endDay,
    reentryDay: endDay < lifeDays ? endDay : null,
    launchDriftDegPerDay: correction.driftDegPerDay,
  };
  const trajectory = sampleTrajectory(head, design.spacecraft.massKg, (day) => {
    const perigeeDeg = argumentOfPerigeeDeg + orbit.apsidalRateDegPerDay * day;
    const revolutions = (orbit.meanMotionRevPerDay + (drag * day) / 2) * day;
    return {
      semiMajorAxisKm: drag * day ? decayAfter(orbit, drag, day).semiMajorAxisKm : orbit.semiMajorAxisKm,
      eccentricity: orbit.eccentricity,
      inclinationDeg: orbit.inclinationDeg,
      raanDeg: raanDeg + nodeRateDegPerDay * day,
      argumentOfPerigeeDeg: perigeeDeg,
      meanArgumentOfLatitudeDeg: perigeeDeg + meanAnomalyDeg + 360 * revolutions,
    };
  });
  return { orbit, correction, trajectory };
}
