/** The names of the ways to look at a design. */

export const PRESETS = ['overview', 'pole', 'node', 'face', 'sun', 'follow'] as const;
export type Preset = (typeof PRESETS)[number];

export const FRAMES = ['sun', 'inertial', 'earth'] as const;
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
] as const;
export type LayerName = (typeof LAYERS)[number];

export const ZOOM_RANGE = { min: 0.3, max: 12 };

/** A camera direction. The azimuth is east of the mean Sun on the view's `anchorDay`. */
export interface CameraAngles {
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
}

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
  frame: 'sun',
  anchorDay: 0,
  layers: {},
  driftMagnification: 'auto',
  sinkingMagnification: 'auto',
};

export const TIME_SCALES = ['orbit', 'lifetime'] as const;
export type TimeScale = (typeof TIME_SCALES)[number];

/** A view at a time: all that it takes to show the same picture again. */
export interface Stance {
  readonly view: View;
  readonly day: number;
  readonly scale: TimeScale;
}

export const TOPICS = [
  'orbit',
  'angles',
  'synchronous',
  'drift',
  'lighting',
  'coverage',
  'budget',
  'comparison',
  'verdict',
] as const;
export type Topic = (typeof TOPICS)[number];

/** What can stand beside the scene in a presentation. */
export const EXHIBITS = [
  'none',
  'elements',
  'drift',
  'inclination',
  'lighting',
  'groundLight',
  'coverage',
  'budget',
  'comparison',
  'verdicts',
] as const;
export type Exhibit = (typeof EXHIBITS)[number];

/** A step of the story. What it leaves out comes from its topic, with the design's live numbers. */
export interface StoryStep {
  readonly topic?: Topic;
  readonly title?: string;
  readonly caption?: string;
  readonly exhibit?: Exhibit;
  readonly stance?: Stance;
}
