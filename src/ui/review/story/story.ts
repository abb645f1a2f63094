import { useMemo } from 'react';
import type { Result } from '../../../engine/assessment/parts';
import { DAYS_PER_YEAR, MINUTES_PER_DAY, NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import type { Design } from '../../../design/design';
import { wrapSigned } from '../../../base/math';
import { clockToHours, daylightNode } from '../../../engine/astro/time';
import {
  DEFAULT_VIEW,
  LAYERS,
  TOPICS,
  type Exhibit,
  type LayerName,
  type Stance,
  type StoryStep,
  type Topic,
  type View,
} from '../../../design/view';
import { setDay, setPlaying, useClock } from '../../../store/clockStore';
import { prefersStillness, usePage } from '../../../store/pageStore';
import { usePins } from '../../../store/pinStore';
import { usualDaysPerSecond } from '../../../store/playback';
import { useResult } from '../../../store/resultStore';
import { takeStance } from '../../../store/stance';
import { useStudy } from '../../../store/findingsStore';
import { CAPTIONS, type Facts } from './captions';

interface Staging {
  readonly title: string;
  readonly exhibit: Exhibit;
  readonly layers: readonly LayerName[];
  readonly view?: Partial<View>;
  /** "orbit", "year" and "life" play from launch at that pace. */
  readonly time: 'launch' | 'end' | 'orbit' | 'year' | 'life';
}

const TRUE_SIZE = { driftMagnification: 1, sinkingMagnification: 1 };
const DRIFT_LAYERS = [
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

const STAGINGS: Record<Topic, Staging> = {
  orbit: {
    title: 'The orbit',
    exhibit: 'elements',
    time: 'orbit',
    layers: ['equator', 'plane', 'satellite', 'sun', 'nodes'],
  },
  angles: {
    title: 'Its angles',
    exhibit: 'elements',
    time: 'launch',
    view: TRUE_SIZE,
    layers: ['equator', 'plane', 'nodes', 'equinox', 'raan', 'inclination'],
  },
  synchronous: {
    title: 'Why it follows the Sun',
    exhibit: 'elements',
    time: 'year',
    view: { ...TRUE_SIZE, preset: 'pole', frame: 'inertial' },
    layers: ['equator', 'plane', 'sun', 'nodes', 'equinox', 'raan'],
  },
  drift: { title: 'Drift over the life', exhibit: 'drift', time: 'life', layers: DRIFT_LAYERS },
  lighting: {
    title: 'Lighting',
    exhibit: 'lighting',
    time: 'life',
    view: { zoom: 0.78 },
    layers: ['plane', 'sun', 'shadow', 'beta'],
  },
  coverage: {
    title: 'Coverage',
    exhibit: 'coverage',
    time: 'orbit',
    view: { frame: 'earth', zoom: 1.15 },
    layers: ['satellite', 'track', 'sites'],
  },
  budget: {
    title: 'Propulsion budget',
    exhibit: 'budget',
    time: 'end',
    layers: ['equator', 'plane', 'drift', 'sinking', 'free', 'transfer'],
  },
  comparison: {
    title: 'The alternatives',
    exhibit: 'comparison',
    time: 'life',
    layers: ['equator', 'sun', 'dial', 'nodes', 'pins'],
  },
  verdict: { title: 'Verdict', exhibit: 'verdicts', time: 'end', layers: DRIFT_LAYERS },
};

export function topicStance(topic: Topic, { design, timeline, orbit }: Result): Stance {
  const { layers, view, time } = STAGINGS[topic];
  const shown: readonly LayerName[] =
    topic === 'angles' && orbit.eccentricity >= NEAR_CIRCULAR_BELOW
      ? [...layers, 'perigee', 'apsides']
      : layers;
  // The drift layers are left to the preset, which drops them where they mean nothing.
  const switched = LAYERS.filter(
    (layer) => !(shown.includes(layer) && (layer === 'drift' || layer === 'trail')),
  );
  const ltanHours = clockToHours(design.orbit.ltan);
  // A step that shows the satellite flying starts with it on the day side.
  const startDay =
    time === 'orbit' && daylightNode(ltanHours) === 'descending'
      ? (0.38 * orbit.periodMin) / MINUTES_PER_DAY
      : 0;
  const day = Math.min(timeline.endDay, time === 'end' ? Infinity : startDay);
  const nodeDeg = 15 * (ltanHours - 12);
  // The angles are drawn at the ascending node. An eclipse is best seen across the shadow, from the night node's side.
  const azimuthDeg = { angles: nodeDeg + 28, lighting: wrapSigned(nodeDeg, 180) < 0 ? 95 : -95 }[
    topic as string
  ];
  const angles = azimuthDeg === undefined ? null : { azimuthDeg, elevationDeg: 26 };
  return {
    view: {
      ...DEFAULT_VIEW,
      ...view,
      angles,
      anchorDay: day,
      layers: Object.fromEntries(switched.map((layer) => [layer, shown.includes(layer)])),
    },
    day,
    scale: time === 'orbit' ? 'orbit' : 'lifetime',
  };
}

/** A step with its blanks filled in. */
export interface Slide {
  readonly step: StoryStep;
  readonly title: string;
  readonly caption: string;
  readonly exhibit: Exhibit;
  readonly applies: boolean;
}

export const stepsOf = ({ story }: Design): readonly StoryStep[] =>
  story ?? TOPICS.map((topic) => ({ topic }));

/** Keeps a number on the line of its unit. */
const unbroken = (text: string): string =>
  text.replace(/(?<=\d) (?=(km|kg|min|m|h|years?|days?)\b)| (?==)|(?<==) /g, '\u00a0');

function slidesOf(facts: Facts): Slide[] {
  return stepsOf(facts.result.design).map((step) => {
    const staging = step.topic && STAGINGS[step.topic];
    const generated = step.topic ? CAPTIONS[step.topic](facts) : '';
    return {
      step,
      title: step.title || (staging?.title ?? ''),
      caption: step.caption || unbroken(generated ?? ''),
      exhibit: step.exhibit ?? staging?.exhibit ?? 'none',
      applies: generated !== null,
    };
  });
}

export function useSlides(): Slide[] {
  const result = useResult((state) => state.result);
  const study = useStudy((state) => (state.of === result ? state.study : null));
  const pins = usePins((state) => state.pins);
  const node = usePage((page) => page.node);
  return useMemo(() => slidesOf({ result, study, pins, node }), [result, study, pins, node]);
}

const SECONDS_PER_YEAR = 14;

/** Moves the camera and the clock to a step, and plays it if it moves. */
export function stageStep({ topic, stance }: StoryStep): void {
  if (stance || !topic) return stance && takeStance(stance);
  const { result } = useResult.getState();
  const { time } = STAGINGS[topic];
  takeStance(topicStance(topic, result));
  if (time === 'launch' || time === 'end') return;
  if (prefersStillness()) return time === 'life' ? setDay(Infinity) : undefined;
  const yearSpeed = DAYS_PER_YEAR / SECONDS_PER_YEAR / usualDaysPerSecond(result, 'lifetime');
  useClock.setState({ speed: { orbit: 0.5, life: 2, year: yearSpeed }[time] });
  setPlaying(true);
}
