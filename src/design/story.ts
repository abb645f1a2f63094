import * as z from 'zod/mini';
import {
  EXHIBITS,
  FRAMES,
  LAYERS,
  PRESETS,
  TIME_SCALES,
  TOPICS,
  ZOOM_RANGE,
  type Stance,
  type StoryStep,
} from './view';
import { LONGEST_CAPTION, LONGEST_NAME } from './inputs/declare';
import { group, oneOf, quantity, text } from '../base/schemaParts';

const day = quantity({ min: 0, max: 20_000, unit: 'days' });
const magnification = quantity({ min: 1, max: 100 }, 'auto');

export const stanceSchema: z.ZodMiniType<Stance> = group({
  view: group({
    preset: oneOf(...PRESETS),
    angles: z.nullable(
      group({
        azimuthDeg: quantity({ min: -360, max: 360, unit: '°' }),
        elevationDeg: quantity({ min: -90, max: 90, unit: '°' }),
      }),
    ),
    zoom: quantity(ZOOM_RANGE),
    frame: oneOf(...FRAMES),
    anchorDay: day,
    layers: group(Object.fromEntries(LAYERS.map((layer) => [layer, z.optional(oneOf(true, false))]))),
    driftMagnification: magnification,
    sinkingMagnification: magnification,
  }),
  day,
  scale: oneOf(...TIME_SCALES),
});

export const stepSchema: z.ZodMiniType<StoryStep> = group({
  topic: z.optional(oneOf(...TOPICS)),
  title: z.optional(text(LONGEST_NAME)),
  caption: z.optional(text(LONGEST_CAPTION)),
  exhibit: z.optional(oneOf(...EXHIBITS)),
  stance: z.optional(stanceSchema),
});
