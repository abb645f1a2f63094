import type { PropsWithChildren, ReactNode } from 'react';
import { ChartRow } from './ChartRow';
import type { ChartSpec } from './chartSpec';

type CaptionedChartsProps = PropsWithChildren<{ sentence: string; charts: readonly ChartSpec[] }>;

/** A row of charts under a sentence that summarises them. */
export const CaptionedCharts = ({ sentence, charts, children }: CaptionedChartsProps): ReactNode => (
  <div className="captioned-charts">
    <p>
      {sentence}
      {children}
    </p>
    <ChartRow charts={charts} />
  </div>
);
