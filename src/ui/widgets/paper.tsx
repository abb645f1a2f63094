/** The pieces of a printed report. */
import type { ReactNode } from 'react';
import { InputError } from '../../base/InputError';
import type { Stance } from '../../design/view';
import type { Timeline } from '../../engine/models/timeline';
import { momentOf, withRenderer } from '../../scene/capture';
import { PALETTES } from '../../store/palette';
import { liveScene } from '../services';
import { newCanvas } from './canvas';
import { chartPicture } from './charts/chartExport';
import type { ChartSpec } from './charts/chartSpec';
import { TableHead } from './TableHead';

export function Table({ head, rows }: { head?: string[]; rows: ReactNode[][] }): ReactNode {
  return (
    <table className="plain">
      {head && <TableHead headings={head} />}
      <tbody>
        {rows.map(([label, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{label}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export const Part = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <section>
    <h3>{title}</h3>
    {children}
  </section>
);

/** Charts carry their own titles, so they go without a visible caption. */
export const figure = (canvas: HTMLCanvasElement, caption: string, isCaptioned = false): ReactNode => (
  <figure key={caption}>
    <img src={canvas.toDataURL()} alt={caption} />
    {isCaptioned && <figcaption>{caption}</figcaption>}
  </figure>
);

export const chartFigures = (specs: readonly ChartSpec[]): Promise<ReactNode[]> =>
  Promise.all(specs.map(async (spec) => figure(await chartPicture(spec, PALETTES.light), spec.title)));

/** With no 3D scene, the report goes without. */
export const sceneFigure = (
  stance: Stance,
  width: number,
  height: number,
  caption: string,
): Promise<ReactNode> =>
  withRenderer(liveScene, async (draw) =>
    figure(draw(momentOf(stance, 'light'), newCanvas(width, height)), caption, true),
  ).catch((error: unknown) => {
    if (error instanceof InputError) return null;
    throw error;
  });

export const endName = ({ reentryDay }: Timeline): string =>
  reentryDay === null ? 'End of life' : 'Re-entry';
