import { clamp } from '../../../base/math';
import { budgetOf } from '../../analyses/budget/budget';
import { constellationTrajectories, planeDesign } from '../../analyses/constellation/constellation';
import {
  DECAY_HORIZON_YEARS,
  finalOrbit,
  naturalDecayDays,
  type DecayInputs,
} from '../../analyses/lifetime/decay';
import { decayDaysAfterBurn, ROUGH_STEP } from '../../analyses/lifetime/disposal';
import { isAboveProtectedRegion } from '../../analyses/lifetime/graveyard';
import { disposalOf, endsInGraveyard } from '../../analyses/lifetime/lifetime';
import { Mission, satellitesOf } from '../../analyses/Mission';
import { DAYS_PER_YEAR, LOCAL_MINUTES_PER_DEG } from '../../astro/constants';
import { initialElements } from '../../models/initialElements';
import { propagate } from '../../models/propagator/propagate';
import type { StepLimits } from '../../models/propagator/Propagator';
import type { Trajectory } from '../../models/trajectory';
import { needsPassSearch, type Limit } from '../requirements';
import { evaluateLimit, verdictFrom, type Verdict } from '../verdict';
import { dispersionsOf, solarDeviationPath } from './dispersions';

/** Members take long steps. What that costs is taken out again: see `Ensemble`. */
export const COARSE_STEP: StepLimits = { days: 8, decayKm: 3 };
const CIRCLE_DECAY_STEP: StepLimits = { days: 24, decayKm: 5 };

export interface Flown {
  readonly inputs: DecayInputs;
  readonly trajectory: Trajectory;
  readonly reentryDay: number;
  readonly propellantKg: number;
  readonly disposalYears: number | null;
  readonly verdicts: readonly Verdict[];
}

/** Flies one member and judges it on `limits`. With no index, nothing is unknown. Without `withDecay`, only what the verdicts need is flown. */
export function simulateRun(
  nominal: Mission,
  index: number | null,
  limits: readonly Limit[],
  withDecay: boolean,
): Flown {
  const {
    design,
    fullForecast: { orbit },
  } = nominal;
  const disposal = disposalOf(nominal);
  const { injection, stationKeeping: keeping, spacecraft } = design;
  const draws = index === null ? { drag: 0, altitude: 0, inclination: 0, nodeTime: 0 } : dispersionsOf(index);
  const varied = {
    ...design,
    spacecraft: {
      ...spacecraft,
      dragAreaM2: spacecraft.dragAreaM2 * Math.exp((draws.drag * spacecraft.dragUncertaintyPercent) / 100),
    },
  };
  const inputs = { ...varied, solarDeviation: index === null ? undefined : solarDeviationPath(index) };
  // The launcher's stated errors are 3σ. What is kept by burns is trimmed, which the budget pays for.
  const angles = initialElements(design, orbit);
  const start = {
    ...orbit,
    ...angles,
    semiMajorAxisKm:
      orbit.semiMajorAxisKm + (keeping.altitude ? 0 : (draws.altitude * injection.altitudeErrorKm) / 3),
    inclinationDeg: clamp(
      orbit.inclinationDeg +
        (keeping.inclination ? 0 : (draws.inclination * injection.inclinationErrorDeg) / 3),
      0,
      180,
    ),
    raanDeg: angles.raanDeg + (draws.nodeTime * injection.nodeTimeErrorMin) / 3 / LOCAL_MINUTES_PER_DEG,
  };
  const lifeDays = design.lifetimeYears * DAYS_PER_YEAR;
  const flown = {
    orbit,
    ...propagate(start, varied.spacecraft, inputs, {
      lifeDays,
      keeping,
      step: COARSE_STEP,
      sampleDays: clamp(Math.floor(lifeDays / 40), 1, COARSE_STEP.days),
      targetRaanDeg: angles.raanDeg,
    }),
  };
  const { trajectory } = flown;
  const satellites = limits.some(({ key }) => needsPassSearch(key))
    ? constellationTrajectories(design, trajectory, nominal.planeTrajectories)
    : [trajectory];
  const member = nominal
    .variant(planeDesign(varied, 0), flown)
    .given(disposalOf, disposal)
    .given(satellitesOf, satellites);

  const last = finalOrbit(trajectory);
  const isBurnt = disposal?.kind === 'reentry';
  const disposalLimit = design.requirements.disposalYears;
  const horizonYears = withDecay
    ? DECAY_HORIZON_YEARS
    : isBurnt || disposalLimit === null
      ? 0
      : Math.min(DECAY_HORIZON_YEARS, 1.3 * disposalLimit);
  const decayDays =
    naturalDecayDays(
      inputs,
      trajectory,
      horizonYears,
      last.eccentricity < 0.005 ? CIRCLE_DECAY_STEP : COARSE_STEP,
    ) ?? Infinity;
  const needsFall = isBurnt && (withDecay || disposalLimit !== null);
  const disposalYears = needsFall
    ? Math.min(
        DECAY_HORIZON_YEARS,
        (trajectory.reentryDay === null
          ? decayDaysAfterBurn(inputs, last, disposal.deltaVMps, ROUGH_STEP)
          : 0) / DAYS_PER_YEAR,
      )
    : null;
  // Burns into a graveyard are sized on the day. With none planned, the flight must end high enough.
  const fallYears =
    disposal?.kind === 'graveyard' || (endsInGraveyard(nominal) && isAboveProtectedRegion(inputs, last))
      ? 0
      : (disposalYears ?? decayDays / DAYS_PER_YEAR);

  const verdicts = limits.map(({ key, limit }) =>
    key === 'disposalYears'
      ? verdictFrom(
          { key, limit },
          {
            worst: Math.min(fallYears, 1.3 * limit, DECAY_HORIZON_YEARS + 1),
            brokenDay: null,
          },
        )
      : evaluateLimit(member, { key, limit }, 'member'),
  );
  return {
    inputs,
    trajectory,
    reentryDay: trajectory.endDay + decayDays,
    propellantKg: budgetOf(member)?.propellantKg ?? 0,
    disposalYears,
    verdicts,
  };
}
