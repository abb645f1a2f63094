/** The names of the ways to look at a design. */
import * as z from 'zod/mini';
import { group, oneOf, quantity } from '../base/schemaParts';

export const PRESETS = [
  'overview',
  'pole',
  'node',
  'face',
  'sun',
  'follow',
  'shadow',
  'ground',
  'burns',
  'revisit',
  'fleet',
  'pass',
] as const;
export type Preset = (typeof PRESETS)[number];

/** These frame the globe, whatever the size of the orbit. */
export const isOfGround = (preset: Preset): boolean => ['ground', 'revisit', 'pass'].includes(preset);

const FRAMES = ['sun', 'inertial', 'earth'] as const;
export type Frame = (typeof FRAMES)[number];

export const LAYERS = [
  'equator',
  'plane',
  'satellite',
  'sun',
  'equinox',
  'nodes',
  'raan',
  'inclination',
  'perigee',
  'apsides',
  'axes',
  'trueAnomaly',
  'eccentricAnomaly',
  'drift',
  'trail',
  'dial',
  'sinking',
  'free',
  'transfer',
  'shadow',
  'beta',
  'track',
  'sites',
  'pins',
  'closeUp',
  'bulge',
  'burns',
  'limits',
  'stars',
  'fleet',
  'revisit',
] as const;
export type LayerName = (typeof LAYERS)[number];

/** Anything that can be pointed at: a layer, or one of the two things that are always drawn. */
export const SCENE_ELEMENTS = [...LAYERS, 'orbit', 'earth'] as const;
export type SceneElement = (typeof SCENE_ELEMENTS)[number];

export const ZOOM_RANGE = { min: 0.3, max: 12 };

/** A camera direction. The azimuth is east of the mean Sun on the view's `anchorDay`. When following, both are from the satellite's wake. */
export interface CameraAngles {
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
}

/** Stored views may say "auto", which is true size. */
export type Magnification = 'auto' | number;

export interface View {
  readonly preset: Preset;
  /** Set once the user has turned the globe away from the preset. */
  readonly angles: CameraAngles | null;
  readonly zoom: number;
  readonly frame: Frame;
  /** When the camera was placed. From then on it stands still in the frame. */
  readonly anchorDay: number;
  /** Layers that the user switched. The others follow the preset. */
  readonly layers: Readonly<Partial<Record<LayerName, boolean>>>;
  readonly driftMagnification: Magnification;
  readonly sinkingMagnification: Magnification;
}

export const DEFAULT_VIEW: View = {
  preset: 'overview',
  angles: null,
  zoom: 1,
  frame: 'inertial',
  anchorDay: 0,
  layers: {},
  driftMagnification: 1,
  sinkingMagnification: 1,
};

const TIME_SCALES = ['orbit', 'lifetime'] as const;
export type TimeScale = (typeof TIME_SCALES)[number];

/** A view at a time: all that it takes to show the same picture again. */
export interface ViewState {
  readonly view: View;
  readonly day: number;
  readonly scale: TimeScale;
}

const day = quantity({ min: 0, max: 20_000, unit: 'days' });

const magnification = quantity({ min: 1, max: 100 }, 'auto');

/** @internal */
export const viewStateSchema: z.ZodMiniType<ViewState> = group({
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
