import type { ReactNode } from 'react';
import type { Exhibit, SlideName } from '../../design/story';
import type { LayerName, View } from '../../design/view';
import type { Compared, Findings, Result } from '../../engine/assessment/parts';
import type { Solution } from '../../engine/assessment/remedies/solve';
import type { Facts } from '../../store/facts';
import type { Palette } from '../../store/palette';
import type { ChartSpec } from '../widgets/charts/chartSpec';
import type { TableSpec } from '../widgets/DataTable';

export const PENDING = 'Computing…';

/** The facts, with what is known of each pinned design. */
export interface ReviewFacts extends Facts {
  /** The ways to make it pass, once they are found. */
  readonly solution: Solution | null;
  readonly compared: Pick<ReadonlyMap<Result, Compared>, 'get'>;
}

export interface ReportFacts extends ReviewFacts {
  readonly findings: Findings;
}

/** How the scene is set for a step. */
export interface Setting {
  readonly view?: Partial<View>;
  /** In place of the preset's own. */
  readonly layers?: readonly LayerName[];
  /** Where the camera stands, given how far east of the Sun the ascending node is. */
  readonly azimuthDeg?: (nodeDeg: number) => number;
  /** With the best remedy drawn beside the design. */
  readonly showsRemedy?: boolean;
  /** A day to stand on. "orbit", "year" and "life" play from launch at that pace. */
  readonly time: number | 'orbit' | 'year' | 'life';
}

/** A step of the usual story. */
export interface Staging {
  readonly title: string;
  /** The one thing to remember, and the sentence under it. `null` means that the step does not apply to the design. */
  readonly words: (facts: ReviewFacts) => readonly [takeaway: string, caption: string] | null;
  readonly exhibit: Exhibit;
  readonly setting: (facts: Facts) => Setting;
}

/** One thing beside the scene, as plain data, so that a presentation and a slide deck show the same. */
export type Showpiece =
  | { readonly table: TableSpec }
  | { readonly chart: ChartSpec }
  | {
      readonly picture: (palette: Palette) => HTMLCanvasElement | Promise<HTMLCanvasElement>;
      readonly label: string;
    };

/** What a topic adds to a review. */
export interface Chapter {
  readonly slides?: Partial<Record<SlideName, Staging>>;
  readonly exhibits?: Partial<
    Record<Exhibit, { readonly name: string; readonly pieces: (facts: ReviewFacts) => readonly Showpiece[] }>
  >;
  readonly section?: (facts: ReportFacts) => ReactNode | Promise<ReactNode>;
}

export const chartPieces = (charts: readonly ChartSpec[]): Showpiece[] => charts.map((chart) => ({ chart }));
