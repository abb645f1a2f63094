import type { Design } from '../design/design';
import type { Budget } from '../engine/analyses/budget/budget';
import type { ContactTotals, Link } from '../engine/analyses/contact/contact';
import { betaDegAt, eclipseMinAt, trueLtanHoursAt } from '../engine/analyses/lighting/lighting';
import { powerOn, type DayOfPower } from '../engine/analyses/power/power';
import type { LatitudeWait } from '../engine/analyses/revisit/revisit';
import type { Assessment } from '../engine/assessment/Assessment';
import type { Odds } from '../engine/assessment/odds/odds';
import type { Verdict } from '../engine/assessment/verdict';
import type { Elements, OrbitGeometry } from '../engine/astro/kepler';
import type { Correction } from '../engine/models/classic/correctionAlgorithm';
import { instantAt } from '../engine/models/instant';
import { nodeTimeShiftMinAt, type Timeline } from '../engine/models/timeline';
import { cautionsOf, disagreement } from '../wording/cautions';
import { marginText } from '../wording/requirements';

export type TimelineEntry = Omit<Elements, 'semiMajorAxisKm'> &
  Record<'day' | 'altitudeKm' | 'ltanHours' | 'trueLtanHours' | 'betaDeg' | 'eclipseMin', number>;

/** With `power`, each entry has that day's too. */
type Day = TimelineEntry & Partial<DayOfPower>;

function timelineEntry(timeline: Timeline, day: number): TimelineEntry {
  const { altitudeKm, elements, ltanHours } = instantAt(timeline, day);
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
    trueLtanHours: trueLtanHoursAt(timeline, day),
    betaDeg: betaDegAt(timeline, day),
    eclipseMin: eclipseMinAt(timeline, day),
  };
}

/** One for each whole day. */
export const timelineEntries = (timeline: Timeline): TimelineEntry[] =>
  Array.from({ length: Math.floor(timeline.endDay) + 1 }, (_, day) => timelineEntry(timeline, day));

/** What `heliosync run --json` prints. Scripts rely on these keys: add, but never rename or remove. */
export interface ResultJson extends Pick<Design, 'name' | 'model' | 'epoch'> {
  readonly elements: OrbitGeometry & Pick<Elements, 'raanDeg' | 'argumentOfPerigeeDeg'>;
  /** From the classic model only. */
  readonly correction?: Correction;
  /** From the full model only. */
  readonly budget?: Budget;
  readonly naturalDecayDays?: number | null;
  readonly reentryDay: number | null;
  readonly requirements: readonly (Pick<
    Verdict,
    'key' | 'limit' | 'worst' | 'margin' | 'passes' | 'brokenDay'
  > & {
    readonly atRisk: boolean;
    /** The outcome in words, or why it cannot be judged. */ readonly summary: string;
  })[];
  /** The key of each requirement at risk, and `lifetimeYears` when over one flight in twenty re-enters before its end of life. */
  readonly risks: readonly string[];
  /** Only when they are asked for. */
  readonly odds?: Omit<Odds, 'fans' | 'reentryDays'> | null;
  readonly cautions: readonly string[];
  /** With a ground station. */
  readonly contact?: ContactTotals & {
    readonly stations: readonly (ContactTotals & { readonly name: string })[];
  };
  readonly revisit: readonly LatitudeWait[];
  /** With several planes: each flown by itself. */
  readonly planes?: readonly {
    readonly ltanHours: number;
    readonly nodeTimeShiftMin: number;
    readonly totalMps: number | null;
    readonly propellantKg: number | null;
  }[];
  /** Of the first satellite, as are the elements and the budget. */
  readonly timeline: readonly Day[];
}

const totalsOf = ({
  passesPerDay,
  minutesPerDay,
  longestGapHours,
  gigabytesPerDay,
}: Link): ContactTotals => ({ passesPerDay, minutesPerDay, longestGapHours, gigabytesPerDay });

const oddsJson = (odds: Odds, verdicts: readonly Verdict[]): ResultJson['odds'] => ({
  members: odds.members,
  reentryDay: odds.reentryDay,
  nodeTimeShiftMin: odds.nodeTimeShiftMin,
  altitudeKm: odds.altitudeKm,
  propellantKg: odds.propellantKg,
  requirements: odds.requirements.filter(({ key }) => verdicts.some((verdict) => verdict.key === key)),
  leaders: odds.leaders,
  safeDisposalMps: odds.safeDisposalMps,
});

export function resultJson(assessment: Assessment, withOdds = false): ResultJson {
  const odds = withOdds ? assessment.odds : null;
  const { design, orbit, timeline, contact, planes } = assessment;
  const { raanDeg, argumentOfPerigeeDeg } = instantAt(timeline, 0).elements;

  const otherAnswer =
    design.model === 'classic' && assessment.verdicts.length > 0 && disagreement(assessment);
  return {
    name: design.name,
    model: design.model,
    epoch: design.epoch,
    elements: { ...orbit, raanDeg, argumentOfPerigeeDeg },
    ...(design.model === 'full'
      ? { budget: assessment.budget ?? undefined, naturalDecayDays: assessment.naturalDecayDays }
      : { correction: assessment.classicForecast.correction }),
    reentryDay: timeline.reentryDay,
    requirements: assessment.verdicts.map((verdict) => {
      const { key, limit, worst, margin, passes, brokenDay } = verdict;
      return {
        key,
        limit,
        worst,
        margin,
        passes,
        brokenDay,
        atRisk: assessment.risks.includes(key),
        summary: marginText(verdict, timeline),
      };
    }),
    risks: assessment.risks,
    ...(withOdds && { odds: odds && oddsJson(odds, assessment.verdicts) }),
    cautions: [...cautionsOf(assessment), ...(otherAnswer ? [otherAnswer] : [])],
    ...(contact && {
      contact: {
        ...totalsOf(contact.total),
        stations: contact.stations.map((link) => ({ name: link.name, ...totalsOf(link) })),
      },
    }),
    // It costs ten forecasts, which a script that does not read it should not pay.
    get revisit() {
      return assessment.revisit.latitudes;
    },
    ...(planes.length > 1 && {
      planes: planes.map(({ timeline: own, budget }) => ({
        ltanHours: instantAt(own, 0).ltanHours,
        nodeTimeShiftMin: nodeTimeShiftMinAt(own, own.endDay),
        totalMps: budget?.totalMps ?? null,
        propellantKg: budget?.propellantKg ?? null,
      })),
    }),
    timeline: timelineEntries(timeline).map((entry) =>
      design.power ? { ...entry, ...powerOn(timeline, design.power, entry.day) } : entry,
    ),
  };
}
