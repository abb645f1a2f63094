import { clamp } from '../../../base/math';
import type { limitsOf } from '../../../design/design';
import { daysAfterBurn, ROUGH_STEP } from '../../analyses/budget/disposal';
import { DECAY_HORIZON_YEARS, lastOrbitOf, naturalDecayDays, type Faller } from '../../analyses/budget/fall';
import { isAboveRing } from '../../analyses/budget/graveyard';
import { fleetOf, planeDesign } from '../../analyses/fleet/fleet';
import { DAYS_PER_YEAR, LOCAL_MINUTES_PER_DEG } from '../../astro/constants';
import { launchAngles } from '../../models/launch';
import type { StepLimits } from '../../models/propagator/Flight';
import { propagate } from '../../models/propagator/propagate';
import type { Timeline } from '../../models/timeline';
import type { Assessment } from '../Assessment';
import { givenVerdicts } from '../givenVerdicts';
import { RULES, verdictOf } from '../requirements';
import { judge, type Verdict } from '../verdict';
import { drawsOf, swingOf } from './draws';

/** Members take long steps. What that costs is taken out again: see `Ensemble`. */
export const MEMBER_STEP: StepLimits = { days: 8, sinkKm: 3 };
const CIRCLE_DECAY_STEP: StepLimits = { days: 24, sinkKm: 5 };

export interface Flown {
  readonly faller: Faller;
  readonly timeline: Timeline;
  readonly reentryDay: number;
  readonly propellantKg: number;
  readonly disposalYears: number | null;
  readonly verdicts: readonly Verdict[];
}

/** Flies one member and judges it on `limits`. With no index, nothing is unknown. Without `withDecay`, only what the verdicts need is flown. */
export function flyMember(
  nominal: Assessment,
  index: number | null,
  limits: ReturnType<typeof limitsOf>,
  withDecay: boolean,
): Flown {
  const {
    design,
    fullForecast: { orbit },
    disposal,
  } = nominal;
  const { injection, stationKeeping: keeping, spacecraft } = design;
  const draws = index === null ? { drag: 0, altitude: 0, inclination: 0, nodeTime: 0 } : drawsOf(index);
  const varied = {
    ...design,
    spacecraft: {
      ...spacecraft,
      dragAreaM2: spacecraft.dragAreaM2 * Math.exp((draws.drag * spacecraft.dragUncertaintyPercent) / 100),
    },
  };
  const faller = { ...varied, swing: index === null ? undefined : swingOf(index) };
  // The launcher's stated errors are 3σ. What is kept by burns is trimmed, which the budget pays for.
  const angles = launchAngles(design, orbit);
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
    ...propagate(start, varied.spacecraft, faller, {
      lifeDays,
      keeping,
      step: MEMBER_STEP,
      sampleDays: clamp(Math.floor(lifeDays / 40), 1, MEMBER_STEP.days),
      aimedRaanDeg: angles.raanDeg,
    }),
  };
  const { timeline } = flown;
  const fleet = limits.some(({ key }) => RULES[key].isOfFleet)
    ? fleetOf(design, timeline, nominal.planeTimelines)
    : [timeline];
  const member = nominal.variant(planeDesign(varied, 0), flown, { disposal, fleet });

  const last = lastOrbitOf(timeline);
  const isBurnt = disposal?.kind === 'reentry';
  const disposalLimit = design.requirements.disposalYears;
  const horizonYears = withDecay
    ? DECAY_HORIZON_YEARS
    : isBurnt || disposalLimit === null
      ? 0
      : Math.min(DECAY_HORIZON_YEARS, 1.3 * disposalLimit);
  const decayDays =
    naturalDecayDays(
      faller,
      timeline,
      horizonYears,
      last.eccentricity < 0.005 ? CIRCLE_DECAY_STEP : MEMBER_STEP,
    ) ?? Infinity;
  const needsFall = isBurnt && (withDecay || disposalLimit !== null);
  const disposalYears = needsFall
    ? Math.min(
        DECAY_HORIZON_YEARS,
        (timeline.reentryDay === null ? daysAfterBurn(faller, last, disposal.deltaVMps, ROUGH_STEP) : 0) /
          DAYS_PER_YEAR,
      )
    : null;
  // Burns into a graveyard are sized on the day. With none planned, the flight must end high enough.
  const fallYears =
    disposal?.kind === 'graveyard' || (nominal.isInGraveyard && isAboveRing(faller, last))
      ? 0
      : (disposalYears ?? decayDays / DAYS_PER_YEAR);

  const verdicts = limits.map(({ key, limit }) =>
    key === 'disposalYears'
      ? judge(key, true, limit, {
          worst: Math.min(fallYears, 1.3 * limit, DECAY_HORIZON_YEARS + 1),
          brokenDay: null,
        })
      : verdictOf(member, key, limit, 'member'),
  );
  return {
    faller,
    timeline,
    reentryDay: timeline.endDay + decayDays,
    propellantKg: member.budget?.propellantKg ?? 0,
    disposalYears,
    verdicts: [...givenVerdicts(member), ...verdicts],
  };
}
