import type { ReactNode } from 'react';
import type { RequirementKey } from '../../design/inputs/requirements';
import type { Exhibit, SlideName } from '../../design/story';
import type { LayerName, View } from '../../design/view';
import type { ReentryStatistics } from '../../engine/assessment/monteCarlo/reentry';
import type { Analyses, ComparisonData, Forecast } from '../../engine/assessment/parts';
import type { Solution } from '../../engine/assessment/search/solve';
import type { EvaluatedVerdict } from '../../engine/assessment/verdict';
import type { Trajectory } from '../../engine/models/trajectory';
import type { CurrentResults } from '../../store/currentResults';
import type { ChartSpec } from '../widgets/charts/chartSpec';
import type { TableSpec } from '../widgets/DataTable';
import type { Figure } from '../widgets/figures/figure';
import type { EnvelopeView } from './envelope/useEnvelope';

/** The text of a slide whose results are still being computed. */
export const PENDING = ['', 'Computing…'] as const;

/** The current results, with the proposed changes, the envelope and the pinned designs' figures. */
export interface ReviewData extends CurrentResults {
  /** The Monte Carlo runs after the end of life, so far. */
  readonly reentry: ReentryStatistics | null;
  /** The proposed changes, once the search has finished. */
  readonly solution: Solution | null;
  readonly envelope: EnvelopeView | null;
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
  /** A number is the day to show. "orbit", "year" and "life" play that span from launch. */
  readonly time: number | 'orbit' | 'year' | 'life';
}

/** How the slides show one requirement's worst case. The default is a face-on view of the altitude on the worst day. */
export interface RequirementScene {
  readonly worstCase: Omit<SceneSetup, 'time'>;
  /** Chooses the moment to show, if that is not simply the worst day. */
  readonly dayOf?: (forecast: Forecast, verdict: EvaluatedVerdict) => number | undefined;
  /** Replaces the sentence that names the worst day. */
  readonly caption?: string;
}

export type RequirementScenes = Partial<Record<RequirementKey, RequirementScene>>;

/** Shows the Earth's shadow, for the requirements that eclipses drive. */
export const ECLIPSE_SCENE: RequirementScene = {
  worstCase: { view: { preset: 'face' }, layers: ['satellite', 'sun', 'shadow', 'beta'] },
};

/** A slide that is generated from the results. */
export interface SlideTemplate {
  /** The slide's subject, for its footer and for lists of slides. */
  readonly name: string;
  /** Returns the title, which states the conclusion, and the caption. It is `null` if the slide does not apply. */
  readonly slideText: (data: ReviewData) => readonly [conclusion: string, caption: string] | null;
  readonly exhibit: Exhibit;
  /** Only a slide on which the scene is evidence has one. */
  readonly sceneSetup?: (data: CurrentResults) => SceneSetup;
}

/** A piece of evidence, as plain data, so that Present, the deck and the report agree. A main one takes the report's full width. */
export type Content =
  | { readonly table: TableSpec; readonly isMain?: boolean }
  | { readonly chart: ChartSpec }
  | { readonly figure: Figure; readonly isMain?: boolean }
  | { readonly picture: () => Promise<HTMLCanvasElement>; readonly label: string };

/** A picture of the scene in the report. */
export interface SceneContent {
  readonly scene: SceneSetup;
  readonly label: string;
}

export interface ReportSection {
  readonly title: string;
  /** The first states the conclusion. Empty ones are skipped. */
  readonly sentences: readonly (string | false | null)[];
  readonly contents: readonly (Content | SceneContent | { readonly element: ReactNode })[];
}

/** The charts and tables that any slide may show. */
interface ExhibitView {
  readonly name: string;
  /** What a design must have for the contents not to be empty, to follow "needs". */
  readonly needs?: string;
  readonly contents: (data: ReviewData) => readonly Content[];
}

/** What a topic adds to the slides and the report. */
export interface Chapter {
  readonly requirementScenes?: RequirementScenes;
  readonly slides?: Partial<Record<SlideName, SlideTemplate>>;
  readonly exhibits?: Partial<Record<Exhibit, ExhibitView>>;
  readonly section?: (data: ReportData) => ReportSection | null | Promise<ReportSection | null>;
}

export const chartContents = (charts: readonly ChartSpec[]): Content[] => charts.map((chart) => ({ chart }));

export const endEventLabel = ({ reentryDay }: Trajectory): string =>
  reentryDay === null ? 'End of life' : 'Re-entry';
