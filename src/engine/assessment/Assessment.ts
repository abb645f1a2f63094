import { analyse } from './parts';
import type { Budget } from '../analyses/budget/budget';
import { disposalBurn, type DisposalBurn } from '../analyses/budget/disposal';
import { propulsionNeeds } from './need';
import type { Design } from '../../design/design';
import { evidenceOf } from '../evidence';
import { withBias } from '../analyses/drift/bestBias';
import { causesOf, type Causes } from '../analyses/drift/causes';
import { fullForecast, withoutKeeping, type FullForecast } from '../models/full/fullForecast';
import { fullOrbit } from '../models/full/fullOrbit';
import { risksOf } from './risks';
import { hasBands, injectionCase, naturalReentryMs, solarCases, type Case } from './spread';
import { eclipseSummary, type EclipseSummary } from '../analyses/lighting/lighting';
import type { Job } from '../../base/job';
import { at } from '../../base/math';
import { verdictsOf, type Evidence, type Failure, type Verdict } from './requirements';
import type { Timeline } from '../models/timeline';

/** What takes many runs of the full model. */
export interface FullStudy {
  readonly budget: Budget;
  readonly naturalDecayDays: number | null;
  readonly disposals: readonly (DisposalBurn & { readonly withinYears: number })[];
  /** The planned disposal burn, were the Sun to stay quiet. */
  readonly quietDisposalMps: number;
  readonly needs: readonly string[] | null;
  readonly causes: Causes;
  /** Flights under a quiet and an active Sun, and those with the launcher's errors as well. */
  readonly solar: readonly Case[];
  readonly injected: readonly Case[];
  /** The earliest and latest natural re-entry of those flights. `null` is beyond the horizon. */
  readonly reentryRangeMs: readonly [number | null, number | null];
  /** The flight with no bias and no burns, when the design has a bias. */
  readonly unbiased: Timeline | null;
}

export interface Study {
  readonly verdicts: readonly Verdict[];
  /** Met by the nominal flight, but not across the bands. */
  readonly risks: readonly Failure[];
  readonly eclipses: EclipseSummary;
  readonly full: FullStudy | null;
}

const DISPOSAL_RULES_YEARS = [5, 25];
const CORNERS = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
] as const;

function* fullStudy(evidence: Evidence, full: FullForecast, free: Timeline): Job<FullStudy> {
  const { design } = evidence;
  const solar = solarCases(design, full.orbit);
  const injected: Case[] = [];
  for (const [altitudeSign, inclinationSign] of CORNERS) {
    yield 0.2 + 0.08 * injected.length;
    injected.push(injectionCase(design, full.orbit, altitudeSign, inclinationSign));
  }
  yield 0.55;
  const extremes = [{ design, timeline: full.timeline }, ...injected.filter((_, index) => index % 2 === 0)];
  const reentriesMs = extremes.map((one) => naturalReentryMs(one) ?? Infinity);
  const orBeyond = (utcMs: number): number | null => (utcMs < Infinity ? utcMs : null);
  yield 0.7;
  const disposals = DISPOSAL_RULES_YEARS.map((withinYears) => ({
    withinYears,
    ...disposalBurn(design, full.timeline, withinYears),
  }));
  yield 0.85;
  const quiet = at(solar, 0);
  const plain = withoutKeeping(withBias(design, 0));
  return {
    budget: evidence.budget(),
    naturalDecayDays: evidence.naturalDecayDays(),
    disposals,
    quietDisposalMps:
      design.disposalYears === null
        ? 0
        : disposalBurn(quiet.design, quiet.timeline, design.disposalYears).deltaVMps,
    needs: propulsionNeeds(design, full, free),
    causes: causesOf(design, full, free),
    solar,
    injected,
    reentryRangeMs: [orBeyond(Math.min(...reentriesMs)), orBeyond(Math.max(...reentriesMs))],
    unbiased: design.orbit.inclinationBiasDeg === 0 ? null : fullForecast(plain, fullOrbit(plain)).timeline,
  };
}

export function* study(design: Design): Job<Study> {
  const { timeline, full, free } = analyse(design);
  const evidence = evidenceOf(design, timeline, full);
  yield 0.1;
  const studied = full && (yield* fullStudy(evidence, full, free ?? full.timeline));
  const verdicts = verdictsOf(evidence);
  return {
    full: studied,
    verdicts,
    risks:
      studied && hasBands(design)
        ? risksOf(
            verdicts,
            [...studied.solar, ...studied.injected],
            full.orbit,
            studied.budget.disposalMps > 0,
          )
        : [],
    eclipses: eclipseSummary(timeline),
  };
}
