import type { Design } from '../design/design';
import type { EvaluatedVerdict } from '../engine/assessment/verdict';

/** The words for one requirement. Each topic declares these for its own requirements. */
export interface RequirementText {
  /** The name in a list of verdicts. */
  readonly label: string;
  /** A shorter name, for the verdict strip. */
  readonly shortLabel?: string;
  /** The label of the field that takes the limit. */
  readonly fieldLabel: string;

  /** A plain explanation of the quantity, for tooltips. */
  readonly explanation: string;
  /** The quantity on the trade map. */
  readonly trade: {
    readonly label: string;
    readonly format: (value: number) => string;
    readonly remark?: (design: Design) => string;
  };
  /** Describes an outcome that has a `note`. With `undefined`, the usual wording applies. */
  readonly describe?: (verdict: EvaluatedVerdict, words: OutcomeWords) => string | undefined;
  /** Explains a failure that no proposed change could fix, if this verdict is one. */
  readonly unfixableReason?: (verdict: EvaluatedVerdict) => string | false;
  /** Says how to remove the risk from a requirement that is at risk. */
  readonly riskAdvice?: (design: Design) => string | false;
  /** Suggests a change of hardware that would fix a failure on the present orbit. */
  readonly advice?: (verdict: EvaluatedVerdict, design: Design) => string | false | null;
}

export interface OutcomeWords {
  /** The worst value, with its unit. */
  readonly worst: string;
  /** The date of the first violation. */
  readonly date: string;
  readonly site: string;
}

/** Rounds to three significant digits, toward the side that passes. */
export function roundedToward(value: number, toward: (value: number) => number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((step * toward(value / step)).toPrecision(3));
}
