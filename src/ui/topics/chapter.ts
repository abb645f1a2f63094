import type { ReactNode } from 'react';
import type { Exhibit, SlideName } from '../../design/story';
import type { LayerName, View } from '../../design/view';
import type { ComparisonData, Analyses, Forecast } from '../../engine/assessment/parts';
import type { Solution } from '../../engine/assessment/search/solve';
import type { CurrentResults } from '../../store/currentResults';
import type { Palette } from '../../store/palette';
import type { ChartSpec } from '../widgets/charts/chartSpec';
import type { TableSpec } from '../widgets/DataTable';

export const PENDING = 'Computing…';

/** The facts, with what is known of each pinned design. */
export interface ReviewData extends CurrentResults {
  /** The ways to make it pass, once they are found. */
  readonly solution: Solution | null;
  readonly compared: Pick<ReadonlyMap<Forecast, ComparisonData>, 'get'>;
}

export interface ReportData extends ReviewData {
  readonly analyses: Analyses;
}

/** How the scene is set for a step. */
export interface SceneSetup {
  readonly view?: Partial<View>;
  /** In place of the preset's own. */
  readonly layers?: readonly LayerName[];
  /** Where the camera stands, given how far east of the Sun the ascending node is. */
  readonly azimuthDeg?: (nodeDeg: number) => number;
  /** With the best remedy drawn beside the design. */
  readonly showsProposal?: boolean;
  /** A day to stand on. "orbit", "year" and "life" play from launch at that pace. */
  readonly time: number | 'orbit' | 'year' | 'life';
}

/** A step of the usual story. */
export interface SlideTemplate {
  readonly title: string;
  /** The one thing to remember, and the sentence under it. `null` means that the step does not apply to the design. */
  readonly words: (data: ReviewData) => readonly [takeaway: string, caption: string] | null;
  readonly exhibit: Exhibit;
  readonly setting: (data: CurrentResults) => SceneSetup;
}

/** One thing beside the scene, as plain data, so that a presentation and a slide deck show the same. */
export type SlideContent =
  | { readonly table: TableSpec }
  | { readonly chart: ChartSpec }
  | {
      readonly picture: (palette: Palette) => HTMLCanvasElement | Promise<HTMLCanvasElement>;
      readonly label: string;
    };

/** What a topic adds to a review. */
export interface Chapter {
  readonly slides?: Partial<Record<SlideName, SlideTemplate>>;
  readonly exhibits?: Partial<
    Record<
      Exhibit,
      { readonly name: string; readonly contents: (data: ReviewData) => readonly SlideContent[] }
    >
  >;
  readonly section?: (data: ReportData) => ReactNode | Promise<ReactNode>;
}

export const chartContents = (charts: readonly ChartSpec[]): SlideContent[] =>
  charts.map((chart) => ({ chart }));
