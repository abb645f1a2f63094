import type { ReactNode } from 'react';
import type { Exhibit, SlideName } from '../../design/story';
import type { LayerName, View } from '../../design/view';
import type { RequirementKey } from '../../engine/analyses/requirement';
import type { Analyses, ComparisonData, Forecast } from '../../engine/assessment/parts';
import type { Solution } from '../../engine/assessment/search/solve';
import type { EvaluatedVerdict } from '../../engine/assessment/verdict';
import type { CurrentResults } from '../../store/currentResults';
import type { Palette } from '../../store/palette';
import type { ChartSpec } from '../widgets/charts/chartSpec';
import type { TableSpec } from '../widgets/DataTable';

export const PENDING = 'Computing…';

/** The current results, with the proposed changes and the pinned designs' figures. */
export interface ReviewData extends CurrentResults {
  /** The proposed changes, once the search has finished. */
  readonly solution: Solution | null;
  readonly compared: Pick<ReadonlyMap<Forecast, ComparisonData>, 'get'>;
}

export interface ReportData extends ReviewData {
  readonly analyses: Analyses;
}

/** How the 3D scene is set up for a slide. */
export interface SceneSetup {
  readonly view?: Partial<View>;
  /** These replace the layers of the view's preset. */
  readonly layers?: readonly LayerName[];
  /** Returns the camera's azimuth, given how far east of the Sun the ascending node is. */
  readonly azimuthDeg?: (nodeDeg: number) => number;
  /** The first proposed change is drawn beside the design. */
  readonly showsProposal?: boolean;
  /** A number is the day to show. "orbit", "year" and "life" play that span from launch. */
  readonly time: number | 'orbit' | 'year' | 'life';
}

/** How the slides show one requirement. The default is a face-on view of the altitude on the worst day. */
export interface RequirementScene {
  readonly worstCase: Omit<SceneSetup, 'time'>;
  /** Chooses the moment to show, if that is not simply the worst day. */
  readonly dayOf?: (forecast: Forecast, verdict: EvaluatedVerdict) => number | undefined;
  /** Replaces the sentence that names the worst day. */
  readonly caption?: string;
  /** The scene for proposed changes, if a face-on view would not show their effect. */
  readonly proposal?: Omit<SceneSetup, 'time'>;
}
export type RequirementScenes = Partial<Record<RequirementKey, RequirementScene>>;

/** Shows the Earth's shadow, for the requirements that eclipses drive. */
export const ECLIPSE_SCENE: RequirementScene = {
  worstCase: { view: { preset: 'face' }, layers: ['satellite', 'sun', 'shadow', 'beta'] },
};

/** A slide of the default story. */
export interface SlideTemplate {
  readonly title: string;
  /** Returns the headline and the caption under it, or `null` if the slide does not apply to the design. */
  readonly slideText: (data: ReviewData) => readonly [takeaway: string, caption: string] | null;
  readonly exhibit: Exhibit;
  readonly sceneSetup: (data: CurrentResults) => SceneSetup;
}

/** A table, chart or picture beside the scene. It is plain data, so that Present and an exported deck agree. */
export type SlideContent =
  | { readonly table: TableSpec }
  | { readonly chart: ChartSpec }
  | {
      readonly picture: (palette: Palette) => HTMLCanvasElement | Promise<HTMLCanvasElement>;
      readonly label: string;
    };

/** What a topic adds to the slides and the report. */
export interface Chapter {
  readonly requirementScenes?: RequirementScenes;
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
