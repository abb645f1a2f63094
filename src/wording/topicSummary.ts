import type { Assessment } from '../engine/assessment/Assessment';
import type { ComparisonData, Forecast } from '../engine/assessment/parts';

export type LabelledValue = readonly [label: string, value: string];

/** What a topic adds to the command line's summary and to the comparison of designs. */
export interface TopicSummary {
  /** Rows that the command line prints under the orbital elements. */
  readonly tableRows?: (assessment: Assessment) => LabelledValue[];
  /** A paragraph for the command line, if the design uses the topic. */
  readonly paragraph?: (assessment: Assessment) => string | false | null;
  /** Rows of the comparison. `data` is undefined until a worker has computed it. */
  readonly comparisonRows?: (forecast: Forecast, data?: ComparisonData) => LabelledValue[];
  /** The comparison's rows cover the whole constellation. By default they describe its first plane. */
  readonly coversAllPlanes?: boolean;
}
