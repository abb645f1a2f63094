import type { ComponentType } from 'react';
import type { Design } from '../../design/design';
import { usesConstellation, usesContact, usesPower, usesRevisit } from '../../design/uses';
import type { Frame, Preset } from '../../design/view';
import { onDemand } from '../widgets/onDemand';
import { InjectionGroup, PropulsionGroup } from './budget/PropulsionGroups';
import { CameraGroup } from './coverage/CameraGroup';
import { EnvironmentGroup } from './drift/EnvironmentGroup';
import { RepeatGroup } from './orbit/RepeatGroup';
import { ShapeGroup } from './orbit/ShapeGroup';
import { SpacecraftGroup } from './orbit/SpacecraftGroup';
import { RequirementsGroup } from './requirements/RequirementsGroup';

interface Tab {
  /** The id is stored with the user's work, so it never changes. */
  readonly id: string;
  readonly label: string;
  readonly Body: ComponentType;
  /** The tab needs more height than a row of charts. */
  readonly tall?: boolean;
  /** If this returns false, the tab is listed under More. */
  readonly isUsed?: (design: Design) => boolean;
  /** The view that the scene takes when the tab opens. */
  readonly view?: readonly [Preset, Frame];
}

/** What a topic adds to the workspace. Its slides and report section are loaded later: see chapters.ts. */
interface Topic {
  /** Groups of fields for the design panel. */
  readonly inputs?: readonly ComponentType[];
  readonly tab?: Tab;
}

const DriftTab = onDemand(() => import('./drift/DriftTab'), 'DriftTab');
const ConstellationTab = onDemand(() => import('./constellation/ConstellationTab'), 'ConstellationTab');
const LightingTab = onDemand(() => import('./lighting/LightingTab'), 'LightingTab');
const PowerTab = onDemand(() => import('./power/PowerTab'), 'PowerTab');
const CoverageTab = onDemand(() => import('./coverage/CoverageTab'), 'CoverageTab');
const RevisitTab = onDemand(() => import('./revisit/RevisitTab'), 'RevisitTab');
const ContactTab = onDemand(() => import('./contact/ContactTab'), 'ContactTab');
const BudgetTab = onDemand(() => import('./budget/BudgetTab'), 'BudgetTab');
const MonteCarloTab = onDemand(() => import('./monteCarlo/MonteCarloTab'), 'MonteCarloTab');
const TradeTab = onDemand(() => import('./trade/TradeTab'), 'TradeTab');
const CompareTab = onDemand(() => import('./compare/CompareTab'), 'CompareTab');
const StoryTab = onDemand(() => import('../review/story/StoryTab'), 'StoryTab');
const MethodTab = onDemand(() => import('./method/MethodTab'), 'MethodTab');

const OVERVIEW = ['overview', 'sun'] as const;

/** In the order of the design panel and the dock. */
export const TOPICS: readonly Topic[] = [
  { inputs: [ShapeGroup, RepeatGroup, SpacecraftGroup] },
  { inputs: [EnvironmentGroup], tab: { id: 'drift', label: 'Drift', Body: DriftTab, view: OVERVIEW } },
  {
    tab: {
      id: 'satellites',
      label: 'Constellation',
      Body: ConstellationTab,
      view: ['fleet', 'sun'],
      isUsed: usesConstellation,
    },
  },
  { tab: { id: 'lighting', label: 'Lighting', Body: LightingTab, view: ['shadow', 'sun'], tall: true } },
  {
    tab: {
      id: 'power',
      label: 'Power',
      Body: PowerTab,
      view: ['shadow', 'sun'],
      tall: true,
      isUsed: usesPower,
    },
  },
  {
    inputs: [CameraGroup],
    tab: { id: 'coverage', label: 'Coverage', Body: CoverageTab, view: ['ground', 'earth'], tall: true },
  },
  {
    tab: {
      id: 'revisit',
      label: 'Revisit',
      Body: RevisitTab,
      view: ['revisit', 'earth'],
      tall: true,
      isUsed: usesRevisit,
    },
  },
  {
    tab: {
      id: 'contact',
      label: 'Contact',
      Body: ContactTab,
      view: ['pass', 'earth'],
      tall: true,
      isUsed: usesContact,
    },
  },
  {
    inputs: [InjectionGroup, PropulsionGroup],
    tab: { id: 'budget', label: 'Δv budget', Body: BudgetTab, view: ['burns', 'sun'] },
  },
  { inputs: [RequirementsGroup] },
  { tab: { id: 'odds', label: 'Monte Carlo', Body: MonteCarloTab, view: OVERVIEW } },
  { tab: { id: 'trade', label: 'Trade', Body: TradeTab, view: OVERVIEW, tall: true } },
  { tab: { id: 'compare', label: 'Compare', Body: CompareTab, view: OVERVIEW, tall: true } },
  { tab: { id: 'story', label: 'Story', Body: StoryTab, tall: true } },
  { tab: { id: 'method', label: 'Method', Body: MethodTab, tall: true } },
];
