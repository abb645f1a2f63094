import type { ReactNode } from 'react';
import { ChartRow } from './ChartRow';
import type { ChartSpec } from './chartSpec';

/** A row of charts under the sentence that sums them up. */
export const CaptionedCharts = ({
  sentence,
  charts,
  children,
}: {
  sentence: string;
  charts: readonly ChartSpec[];
  children?: ReactNode;
}): ReactNode => (
  <div className="told">
    <p>
      {sentence}
      {children}
    </p>
    <ChartRow charts={charts} />
  </div>
);
