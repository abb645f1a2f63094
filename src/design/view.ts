/** The state of the 3D view. Design files store these ids and keys, so they must never change. */
import * as z from 'zod/mini';
import { group, oneOf, quantity } from '../base/schemaParts';

/** These presets have their own geometry, whose code is fetched when one is first used. */
export const SPECIAL_PRESETS = ['year', 'spacecraft', 'image'] as const;
export type SpecialPreset = (typeof SPECIAL_PRESETS)[number];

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
  ...SPECIAL_PRESETS,
] as const;
export type Preset = (typeof PRESETS)[number];

export const isSpecialPreset = (preset: Preset): preset is SpecialPreset =>
  SPECIAL_PRESETS.some((one) => one === preset);

/** Whether a camera preset frames the globe, whatever the size of the orbit. */
export const isGroundPreset = (preset: Preset): boolean => ['ground', 'revisit', 'pass'].includes(preset);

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

/** Everything that can be hovered over: the layers, and the orbit and the Earth, which are always drawn. */
export const SCENE_ELEMENTS = [...LAYERS, 'orbit', 'earth'] as const;
export type SceneElement = (typeof SCENE_ELEMENTS)[number];

export const ZOOM_RANGE = { min: 0.3, max: 12 };

/**
 * A camera direction. The azimuth is measured east from the mean Sun on the view's `anchorDay`. In the "follow"
 * preset, both angles are measured from directly behind the satellite, and in a special preset from its default.
 */
export interface CameraAngles {
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
}

/** Older stored views may say "auto", which means no magnification. */
export type Magnification = 'auto' | number;

export interface View {
  readonly preset: Preset;
  /** `null` until the user rotates the camera away from the preset. */
  readonly angles: CameraAngles | null;
  readonly zoom: number;
  readonly frame: Frame;
  /** The day on which the camera was placed. After that day the camera stays fixed in `frame`. */
  readonly anchorDay: number;
  /** The layers that the user has turned on or off. The preset decides the others. */
  readonly layers: Readonly<Partial<Record<LayerName, boolean>>>;
  readonly driftMagnification: Magnification;
  readonly sinkingMagnification: Magnification;
}

export const DEFAULT_VIEW: View = {
  preset: 'overview',
  angles: null,
  zoom: 1,
  frame: 'sun',
  anchorDay: 0,
  layers: {},
  driftMagnification: 1,
  sinkingMagnification: 1,
};

const TIME_SCALES = ['orbit', 'lifetime'] as const;
export type TimeScale = (typeof TIME_SCALES)[number];

/** A view with its simulation time: everything needed to reproduce a picture. */
export interface ViewState {
  readonly view: View;
  readonly day: number;
  readonly scale: TimeScale;
}

const day = quantity({ min: 0, max: 60_000, unit: 'days' });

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
