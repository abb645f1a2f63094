import type { ComponentType } from 'react';
import type { RequirementKey } from '../../design/inputs/requirements';
import type { Frame, Preset } from '../../design/view';
import { onDemand } from '../widgets/onDemand';
import { BudgetInputs } from './budget/BudgetInputs';
import { ConstellationInputs } from './constellation/ConstellationInputs';
import { ContactInputs } from './contact/ContactInputs';
import { CoverageInputs } from './coverage/CoverageInputs';
import { DriftInputs } from './drift/DriftInputs';
import { LifetimeInputs } from './lifetime/LifetimeInputs';
import { LightingInputs } from './lighting/LightingInputs';
import { OrbitPanel } from './orbit/OrbitPanel';
import { RepeatGroup } from './orbit/RepeatGroup';
import { ShapeGroup } from './orbit/ShapeGroup';
import { PowerInputs } from './power/PowerInputs';
import { TradeInputs } from './trade/TradeInputs';

/** One view of a topic's evidence. Most topics have only one. */
export interface Section {
  /** Links and saved work store this id, so it never changes. */
  readonly id: string;
  readonly label: string;
  readonly Panel: ComponentType;
  /** The view that the scene takes when the section opens. */
  readonly view?: readonly [Preset, Frame];
  /** The requirements whose verdicts lead here. */
  readonly requirements?: readonly RequirementKey[];
}

/** What a topic adds to the workspace. Its slides and report section are loaded later: see chapters.ts. */
export interface Topic {
  readonly label: string;
  readonly inputs: readonly ComponentType[];
  readonly sections: readonly [Section, ...Section[]];
}

const OVERVIEW = ['overview', 'sun'] as const;

export const TOPICS: readonly Topic[] = [
  {
    label: 'Orbit',
    inputs: [ShapeGroup, RepeatGroup],
    sections: [{ id: '', label: 'Orbital elements', Panel: OrbitPanel, view: OVERVIEW }],
  },
  {
    label: 'Drift',
    inputs: [DriftInputs],
    sections: [
      {
        id: 'drift',
        label: 'Drift of the orbit',
        Panel: onDemand(() => import('./drift/DriftPanel'), 'DriftPanel'),
        view: OVERVIEW,
        requirements: ['nodeTimeWindowMin'],
      },
    ],
  },
  {
    label: 'Lifetime',
    inputs: [LifetimeInputs],
    sections: [
      {
        id: 'lifetime',
        label: 'Decay to re-entry',
        Panel: onDemand(() => import('./lifetime/LifetimePanel'), 'LifetimePanel'),
        view: ['face', 'sun'],
        requirements: ['lifetimeYears', 'disposalYears'],
      },
      {
        id: 'sensitivity',
        label: 'Altitude and launch date',
        Panel: onDemand(() => import('./lifetime/SensitivityPanel'), 'SensitivityPanel'),
        view: ['face', 'sun'],
      },
      {
        id: 'altitude',
        label: 'Mission altitude',
        Panel: onDemand(() => import('./lifetime/MissionAltitudePanel'), 'MissionAltitudePanel'),
        view: ['face', 'sun'],
        requirements: ['lowestAltitudeKm'],
      },
    ],
  },
  {
    label: 'Lighting',
    inputs: [LightingInputs, PowerInputs],
    sections: [
      {
        id: 'lighting',
        label: 'Eclipses',
        Panel: onDemand(() => import('./lighting/EclipsePanel'), 'EclipsePanel'),
        view: ['shadow', 'sun'],
        requirements: ['eclipseMin'],
      },
      {
        id: 'groundLight',
        label: 'Ground lighting',
        Panel: onDemand(() => import('./lighting/GroundLightPanel'), 'GroundLightPanel'),
        view: ['sun', 'sun'],
        requirements: ['sunElevationDeg'],
      },
      {
        id: 'power',
        label: 'Power',
        Panel: onDemand(() => import('./power/PowerPanel'), 'PowerPanel'),
        view: ['spacecraft', 'sun'],
        requirements: ['powerMarginPercent', 'batteryDepthPercent'],
      },
    ],
  },
  {
    label: 'Coverage',
    inputs: [CoverageInputs, ConstellationInputs],
    sections: [
      {
        id: 'coverage',
        label: 'Imaging',
        Panel: onDemand(() => import('./coverage/CoveragePanel'), 'CoveragePanel'),
        view: ['ground', 'earth'],
        requirements: ['resolutionM'],
      },
      {
        id: 'image',
        label: 'Simulated image',
        Panel: onDemand(() => import('./coverage/SimulatedImagePanel'), 'SimulatedImagePanel'),
        view: ['image', 'sun'],
      },
      {
        id: 'revisit',
        label: 'Revisit',
        Panel: onDemand(() => import('./revisit/RevisitPanel'), 'RevisitPanel'),
        view: ['revisit', 'earth'],
        requirements: ['revisitHours'],
      },
      {
        id: 'satellites',
        label: 'Constellation',
        Panel: onDemand(() => import('./constellation/ConstellationPanel'), 'ConstellationPanel'),
        view: ['fleet', 'sun'],
      },
    ],
  },
  {
    label: 'Contact',
    inputs: [ContactInputs],
    sections: [
      {
        id: 'contact',
        label: 'Ground station passes',
        Panel: onDemand(() => import('./contact/ContactPanel'), 'ContactPanel'),
        view: ['pass', 'earth'],
        requirements: ['gigabytesPerDay', 'contactGapHours'],
      },
    ],
  },
  {
    label: 'Δv',
    inputs: [BudgetInputs],
    sections: [
      {
        id: 'budget',
        label: 'Delta-v budget',
        Panel: onDemand(() => import('./budget/BudgetPanel'), 'BudgetPanel'),
        view: ['burns', 'sun'],
        requirements: ['propellantKg', 'thrustMillinewtons'],
      },
    ],
  },
  {
    label: 'Trade',
    inputs: [TradeInputs],
    sections: [
      {
        id: 'trade',
        label: 'Envelope',
        Panel: onDemand(() => import('./envelope/EnvelopePanel'), 'EnvelopePanel'),
        view: OVERVIEW,
      },
      {
        id: 'launchDate',
        label: 'Launch date',
        Panel: onDemand(() => import('./trade/LaunchDatePanel'), 'LaunchDatePanel'),
        view: OVERVIEW,
      },
      {
        id: 'compare',
        label: 'Compare',
        Panel: onDemand(() => import('./compare/ComparePanel'), 'ComparePanel'),
        view: OVERVIEW,
      },
    ],
  },
  {
    label: 'Review',
    inputs: [],
    sections: [
      // The way to Story leads through this section, so it must keep the view that the user wants as a step.
      {
        id: 'requirements',
        label: 'Requirements',
        Panel: onDemand(() => import('./requirements/RequirementsPanel'), 'RequirementsPanel'),
      },
      {
        id: 'odds',
        label: 'Monte Carlo',
        Panel: onDemand(() => import('./monteCarlo/MonteCarloPanel'), 'MonteCarloPanel'),
        view: OVERVIEW,
      },
      {
        id: 'story',
        label: 'Story',
        Panel: onDemand(() => import('../review/story/StoryPanel'), 'StoryPanel'),
      },
      { id: 'method', label: 'Method', Panel: onDemand(() => import('./method/MethodPanel'), 'MethodPanel') },
    ],
  },
];
