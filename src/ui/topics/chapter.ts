import type { ComponentType, ReactNode } from 'react';
import type { Exhibit, SlideName } from '../../design/story';
import type { LayerName, View } from '../../design/view';
import type { Odds } from '../../engine/assessment/odds/odds';
import type { Findings, Result } from '../../engine/assessment/parts';
import type { NodeName } from '../../engine/astro/time';
import type { Pin } from '../../store/pinStore';

export interface Facts {
  readonly result: Result;
  /** `null` until it is ready for this result. */
  readonly findings: Findings | null;
  readonly odds: Odds | null;
  readonly pins: readonly Pin[];
  readonly node: NodeName;
}

export const PENDING = 'Computing…';

/** A step of the usual story: what it says, and how the scene is set for it. */
export interface Staging {
  readonly title: string;
  /** `null` means that the step does not apply to the design. */
  readonly caption: (facts: Facts) => string | null;
  readonly exhibit: Exhibit;
  readonly layers: readonly LayerName[];
  readonly ellipseLayers?: readonly LayerName[];
  readonly view?: Partial<View>;
  /** Where the camera stands, given how far east of the Sun the ascending node is. */
  readonly azimuthDeg?: (nodeDeg: number) => number;
  /** "orbit", "year" and "life" play from launch at that pace. */
  readonly time: 'launch' | 'end' | 'orbit' | 'year' | 'life';
}

export interface ReportFacts extends Facts {
  readonly findings: Findings;
}

/** What a topic adds to a review. */
export interface Chapter {
  readonly slides?: Partial<Record<SlideName, Staging>>;
  /** What can stand beside the scene in a step. */
  readonly exhibits?: Partial<Record<Exhibit, { readonly name: string; readonly View: ComponentType }>>;
  readonly section?: (facts: ReportFacts) => ReactNode | Promise<ReactNode>;
}

export const DRIFT_LAYERS = [
  'equator',
  'plane',
  'sun',
  'nodes',
  'drift',
  'trail',
  'dial',
  'sinking',
  'free',
] as const;
