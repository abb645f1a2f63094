import type { Design } from '../design/design';
import { disposalAreaM2, missionAreaM2 } from '../design/dragArea';
import type { RequirementKey } from '../design/inputs/requirements';
import { budgetOf, type Budget } from '../engine/analyses/budget/budget';
import type { ContactTotals, StationContact } from '../engine/analyses/contact/contact';
import { deadlineOf, type DisposalDeadline } from '../engine/analyses/lifetime/deadline';
import { decayTrajectoryOf } from '../engine/analyses/lifetime/decayTrajectory';
import { betaDegAt, eclipseMinAt, trueLtanHoursAt } from '../engine/analyses/lighting/lighting';
import { powerOn, type DayOfPower } from '../engine/analyses/power/power';
import type { LatitudeRevisit } from '../engine/analyses/revisit/revisit';
import type { Assessment } from '../engine/assessment/Assessment';
import type { MonteCarloResult } from '../engine/assessment/monteCarlo/monteCarlo';
import type { ReentryStatistics } from '../engine/assessment/monteCarlo/reentry';
import type { Verdict } from '../engine/assessment/verdict';
import { DAYS_PER_YEAR } from '../engine/astro/constants';
import type { Elements, OrbitGeometry } from '../engine/astro/kepler';
import type { Correction } from '../engine/models/classic/correctionAlgorithm';
import { instantAt } from '../engine/models/instant';
import {
  altitudeKmAt,
  apogeeKmAt,
  massKgAt,
  nodeTimeDriftMinAt,
  perigeeKmAt,
  type Trajectory,
} from '../engine/models/trajectory';
import { cautionSentences, modelDisagreementSentence } from '../wording/cautions';
import { marginText } from '../wording/requirements';

export type TimelineEntry = Omit<Elements, 'semiMajorAxisKm'> &
  Record<'day' | 'altitudeKm' | 'ltanHours' | 'trueLtanHours' | 'betaDeg' | 'eclipseMin', number>;

/** When the design has `power`, each entry also holds that day's power figures. */
type TimelineDay = TimelineEntry & { readonly massKg: number } & Partial<DayOfPower>;

function timelineEntry(trajectory: Trajectory, day: number): TimelineEntry {
  const { altitudeKm, elements, ltanHours } = instantAt(trajectory, day);
  const { eccentricity, inclinationDeg, raanDeg, argumentOfPerigeeDeg, meanAnomalyDeg } = elements;
  return {
    day,
    altitudeKm,
    eccentricity,
    inclinationDeg,
    raanDeg,
    argumentOfPerigeeDeg,
    meanAnomalyDeg,
    ltanHours,
    trueLtanHours: trueLtanHoursAt(trajectory, day),
    betaDeg: betaDegAt(trajectory, day),
    eclipseMin: eclipseMinAt(trajectory, day),
  };
}

/** Returns one entry for each whole day. */
export const timelineEntries = (trajectory: Trajectory): TimelineEntry[] =>
  Array.from({ length: Math.floor(trajectory.endDay) + 1 }, (_, day) => timelineEntry(trajectory, day));

/** The Monte Carlo result under its released key names. */
interface MonteCarloJson
  extends
    Pick<MonteCarloResult, 'nodeTimeShiftMin' | 'altitudeKm' | 'propellantKg'>,
    Pick<ReentryStatistics, 'reentryDay' | 'safeDisposalMps'> {
  readonly members: number;
  readonly requirements: readonly {
    readonly key: RequirementKey;
    readonly passPercent: number;
    readonly flights: number;
  }[];
  readonly leaders: MonteCarloResult['dominantUncertainty'] & {
    reentryDay: ReentryStatistics['dominantUncertainty'];
  };
}

interface LifetimeJson {
  /** From launch to re-entry with no disposal burn, or `null` beyond the horizon. */
  readonly orbitalYears: number | null;
  readonly missionAreaM2: number;
  readonly disposalAreaM2: number;
  readonly countedFrom: DisposalDeadline['countedFrom'];
  /** Present for a rule that counts from injection. */
  readonly solarCycleMedianYears?: number | null;
  readonly decay: readonly Record<'day' | 'altitudeKm' | 'perigeeKm' | 'apogeeKm', number>[];
}

const DECAY_POINTS = 300;

function lifetimeJson(assessment: Assessment, trajectory: Trajectory): LifetimeJson {
  const { design, solarCycleMedianYears: medianYears } = assessment;
  return {
    orbitalYears: trajectory.reentryDay && trajectory.reentryDay / DAYS_PER_YEAR,
    missionAreaM2: missionAreaM2(design.spacecraft),
    disposalAreaM2: disposalAreaM2(design.spacecraft),
    countedFrom: deadlineOf(assessment)?.countedFrom ?? 'endOfMission',
    ...(medianYears !== null && { solarCycleMedianYears: medianYears < Infinity ? medianYears : null }),
    decay: Array.from({ length: DECAY_POINTS + 1 }, (_, point) => {
      // The points crowd toward re-entry, where the altitude falls fastest.
      const day = trajectory.endDay * (1 - (1 - point / DECAY_POINTS) ** 1.6);
      return {
        day,
        altitudeKm: altitudeKmAt(trajectory, day),
        perigeeKm: perigeeKmAt(trajectory, day),
        apogeeKm: apogeeKmAt(trajectory, day),
      };
    }),
  };
}

/** What `heliosync run --json` prints. Scripts rely on these keys: add, but never rename or remove. */
export interface ResultJson extends Pick<Design, 'name' | 'model' | 'epoch'> {
  readonly elements: OrbitGeometry & Pick<Elements, 'raanDeg' | 'argumentOfPerigeeDeg'>;
  /** From the classic model only. */
  readonly correction?: Correction;
  /** From the full model only. */
  readonly budget?: Budget;
  readonly naturalDecayDays?: number | null;
  readonly lifetime?: LifetimeJson;
  readonly reentryDay: number | null;
  readonly requirements: readonly (Pick<
    Verdict,
    'key' | 'limit' | 'worst' | 'margin' | 'passes' | 'brokenDay'
  > & {
    /** The user's own identifier, from `requirementIds`. */
    readonly id: string | null;
    readonly atRisk: boolean;
    /** The outcome in words, or why the requirement cannot be evaluated. */
    readonly summary: string;
  })[];
  /**
   * The key of each requirement at risk, and `lifetimeYears` when over 5% of the Monte Carlo runs re-enter
   * before the end of life.
   */
  readonly risks: readonly string[];
  /** The Monte Carlo results, present only when requested. */
  readonly odds?: MonteCarloJson | null;
  readonly cautions: readonly string[];
  /** Present when the design has a ground station. */
  readonly contact?: ContactTotals & {
    readonly stations: readonly (ContactTotals & { readonly name: string })[];
  };
  readonly revisit: readonly LatitudeRevisit[];
  /** Present for a constellation with several planes. Each plane is propagated separately. */
  readonly planes?: readonly {
    readonly ltanHours: number;
    readonly nodeTimeShiftMin: number;
    readonly totalMps: number | null;
    readonly propellantKg: number | null;
  }[];
  /** The timeline, the elements and the budget describe the first satellite. */
  readonly timeline: readonly TimelineDay[];
}

const totalsOf = ({
  passesPerDay,
  minutesPerDay,
  longestGapHours,
  gigabytesPerDay,
}: StationContact): ContactTotals => ({ passesPerDay, minutesPerDay, longestGapHours, gigabytesPerDay });

const monteCarloJson = (
  result: MonteCarloResult,
  reentry: ReentryStatistics,
  verdicts: readonly Verdict[],
): MonteCarloJson => ({
  members: result.runCount,
  reentryDay: reentry.reentryDay,
  nodeTimeShiftMin: result.nodeTimeShiftMin,
  altitudeKm: result.altitudeKm,
  propellantKg: result.propellantKg,
  requirements: result.requirements
    .filter(({ key }) => verdicts.some((verdict) => verdict.key === key))
    .map(({ key, passPercent, runCount }) => ({ key, passPercent, flights: runCount })),
  leaders: { reentryDay: reentry.dominantUncertainty, ...result.dominantUncertainty },
  safeDisposalMps: reentry.safeDisposalMps,
});

export function resultJson(assessment: Assessment, withMonteCarlo = false): ResultJson {
  const [monteCarlo, reentry] = withMonteCarlo ? [assessment.monteCarlo, assessment.reentry] : [null, null];
  const { design, orbit, trajectory, contact, planes } = assessment;
  const { raanDeg, argumentOfPerigeeDeg } = instantAt(trajectory, 0).elements;

  const decay = design.model === 'full' ? decayTrajectoryOf(assessment) : null;
  const modelDisagreement =
    design.model === 'classic' && assessment.verdicts.length > 0 && modelDisagreementSentence(assessment);
  return {
    name: design.name,
    model: design.model,
    epoch: design.epoch,
    elements: { ...orbit, raanDeg, argumentOfPerigeeDeg },
    ...(design.model === 'full'
      ? { budget: assessment.budget ?? undefined, naturalDecayDays: assessment.naturalDecayDays }
      : { correction: assessment.classicForecast.correction }),
    ...(decay && { lifetime: lifetimeJson(assessment, decay) }),
    reentryDay: trajectory.reentryDay,
    requirements: assessment.verdicts.map((verdict) => {
      const { key, limit, worst, margin, passes, brokenDay } = verdict;
      return {
        key,
        id: design.requirementIds[key] ?? null,
        limit,
        worst,
        margin,
        passes,
        brokenDay,
        atRisk: assessment.risks.includes(key),
        summary: marginText(verdict, trajectory),
      };
    }),
    risks: assessment.risks,
    ...(withMonteCarlo && {
      odds: monteCarlo && reentry && monteCarloJson(monteCarlo, reentry, assessment.verdicts),
    }),
    cautions: [
      ...cautionSentences(assessment, assessment),
      ...(modelDisagreement ? [modelDisagreement] : []),
    ],
    ...(contact && {
      contact: {
        ...totalsOf(contact.total),
        stations: contact.stations.map((link) => ({ name: link.name, ...totalsOf(link) })),
      },
    }),
    // Revisit costs as much as ten forecasts, so it is computed only when a script reads it.
    get revisit() {
      return assessment.revisit.latitudes;
    },
    ...(planes.length > 1 && {
      planes: planes.map((plane) => ({
        ltanHours: instantAt(plane.trajectory, 0).ltanHours,
        nodeTimeShiftMin: nodeTimeDriftMinAt(plane.trajectory, plane.trajectory.endDay),
        totalMps: budgetOf(plane)?.totalMps ?? null,
        propellantKg: budgetOf(plane)?.propellantKg ?? null,
      })),
    }),
    timeline: timelineEntries(trajectory).map((entry) =>
      Object.assign(
        entry,
        { massKg: massKgAt(trajectory, entry.day) },
        design.power && powerOn(trajectory, design.power, entry.day),
      ),
    ),
  };
}
