/** The building blocks of the printed report. */
import type { ComponentProps, ReactNode } from 'react';
import type { ViewState } from '../../design/view';
import type { Trajectory } from '../../engine/models/trajectory';
import { PALETTES } from '../../store/palette';
import { chartPicture } from './charts/chartExport';
import type { ChartSpec } from './charts/chartSpec';
import { DataTable, type TableSpec } from './DataTable';
import { renderScenePicture } from './scenePicture';

export const ReportTable = (table: ComponentProps<typeof DataTable>): ReactNode => (
  <DataTable className="plain" {...table} />
);

export const ReportSection = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <section>
    <h3>{title}</h3>
    {children}
  </section>
);

/** Charts carry their own titles, so they go without a visible caption. */
export const reportFigure = (canvas: HTMLCanvasElement, caption: string, isCaptioned = false): ReactNode => (
  <figure key={caption}>
    <img src={canvas.toDataURL()} alt={caption} />
    {isCaptioned && <figcaption>{caption}</figcaption>}
  </figure>
);

export const chartFigures = (specs: readonly ChartSpec[]): Promise<ReactNode[]> =>
  Promise.all(specs.map(async (spec) => reportFigure(await chartPicture(spec, PALETTES.light), spec.title)));

export async function sceneFigure(
  viewState: ViewState,
  width: number,
  height: number,
  caption: string,
): Promise<ReactNode> {
  const canvas = await renderScenePicture(viewState, 'light', width, height);
  return canvas && reportFigure(canvas, caption, true);
}

export const endEventLabel = ({ reentryDay }: Trajectory): string =>
  reentryDay === null ? 'End of life' : 'Re-entry';

/** Renders a report section: its sentences, then its charts and tables, two to a row. */
export async function renderSection(
  title: string,
  sentences: readonly string[],
  charts: readonly ChartSpec[],
  tables: readonly TableSpec[] = [],
): Promise<ReactNode> {
  return (
    <ReportSection title={title}>
      <p>{sentences.join(' ')}</p>
      <div className="pair">
        {await chartFigures(charts)}
        {tables.map((table) => (
          <ReportTable key={table.label} {...table} />
        ))}
      </div>
    </ReportSection>
  );
}
