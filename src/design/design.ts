import type { StoryStep } from './view';

export const DESIGN_FORMAT = 'heliosync-design';
export const DESIGN_VERSION = 1;

export type Model = 'classic' | 'full';
export type SolarActivity = 'low' | 'nominal' | 'high' | { readonly f107: number; readonly ap: number };

export interface RepeatCycle {
  readonly revolutions: number;
  readonly days: number;
}

/** The size of the orbit comes from `altitudeKm` or from `repeat`, never both. */
export interface OrbitDesign {
  readonly altitudeKm?: number;
  readonly repeat?: RepeatCycle;
  readonly eccentricity: number | 'frozen';
  readonly inclinationDeg: number | 'sun-synchronous';
  /** Added to the inclination at launch, to offset the drift to come. */
  readonly inclinationBiasDeg: number;
  /** Mean local time of the ascending node at the epoch, "HH:MM" or "HH:MM:SS". */
  readonly ltan: string;
  readonly argumentOfPerigeeDeg: number;
  readonly meanAnomalyDeg: number;
}

export interface Spacecraft {
  readonly massKg: number;
  readonly dragAreaM2: number;
  readonly dragCoefficient: number;
  readonly ispS: number;
}

export interface StationKeeping {
  readonly altitude: boolean;
  readonly inclination: boolean;
  /** Half the width of each dead-band. */
  readonly altitudeBandKm: number;
  readonly inclinationBandDeg: number;
}

export interface Injection {
  /** With both `null`, the launcher goes straight to the working orbit. */
  readonly parkingAltitudeKm: number | null;
  readonly parkingInclinationDeg: number | null;
  readonly altitudeErrorKm: number;
  readonly inclinationErrorDeg: number;
}

/** `null` where the user has set no limit. */
export interface Requirements {
  readonly nodeTimeWindowMin: number | null;
  readonly lowestAltitudeKm: number | null;
  readonly disposalYears: number | null;
  readonly propellantKg: number | null;
  readonly resolutionM: number | null;
  readonly sunElevationDeg: number | null;
  readonly eclipseMin: number | null;
}

export interface Camera {
  readonly focalLengthMm: number;
  readonly pixelPitchUm: number;
  readonly pixelsAcross: number;
  readonly greatestRollDeg: number;
  readonly leastSunElevationDeg: number;
}

export interface Site {
  readonly name: string;
  readonly kind: 'target' | 'station';
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
  /** A station's lowest elevation. */
  readonly maskDeg: number;
}

/** A real satellite's mean elements on one date. */
export interface Measurement {
  readonly epoch: string;
  readonly altitudeKm: number;
  readonly inclinationDeg: number;
  readonly ltanHours: number;
}

/** Everything a user decides, exactly as the design file holds it. */
export interface Design {
  readonly format: typeof DESIGN_FORMAT;
  readonly version: typeof DESIGN_VERSION;
  readonly name: string;
  readonly model: Model;
  /** ISO 8601 in UTC. */
  readonly epoch: string;
  readonly lifetimeYears: number;
  readonly orbit: OrbitDesign;
  readonly dragFactorRevPerDay2: number;
  readonly spacecraft: Spacecraft;
  readonly solarActivity: SolarActivity;
  readonly forces: { readonly drag: boolean; readonly sunMoon: boolean; readonly tides: boolean };
  readonly stationKeeping: StationKeeping;
  readonly injection: Injection;
  /** A burn at the end of life brings re-entry within this time. `null` plans none. */
  readonly disposalYears: number | null;
  readonly marginPercent: number;
  readonly camera: Camera;
  readonly sites: readonly Site[];
  readonly requirements: Requirements;
  /** For a real satellite: where its numbers come from and what was fitted. */
  readonly provenance: string;
  readonly measurements: readonly Measurement[];
  /** The steps of the presentation. `null` is the usual story. */
  readonly story: readonly StoryStep[] | null;
}

/** What a file leaves out. Stored designs rely on these values, so they never change. */
export const DEFAULT_DESIGN = {
  format: DESIGN_FORMAT,
  version: DESIGN_VERSION,
  name: 'Imager, baseline',
  model: 'classic',
  epoch: '2027-03-20T00:00:00Z',
  lifetimeYears: 1,
  orbit: {
    altitudeKm: 400,
    eccentricity: 0,
    inclinationDeg: 'sun-synchronous',
    inclinationBiasDeg: 0,
    ltan: '22:30',
    argumentOfPerigeeDeg: 90,
    meanAnomalyDeg: 270,
  },
  dragFactorRevPerDay2: 0.0001,
  spacecraft: { massKg: 250, dragAreaM2: 1.5, dragCoefficient: 2.2, ispS: 220 },
  solarActivity: 'nominal',
  forces: { drag: true, sunMoon: true, tides: true },
  stationKeeping: { altitude: false, inclination: false, altitudeBandKm: 1, inclinationBandDeg: 0.01 },
  injection: {
    parkingAltitudeKm: null,
    parkingInclinationDeg: null,
    altitudeErrorKm: 5,
    inclinationErrorDeg: 0.02,
  },
  disposalYears: 25,
  marginPercent: 0,
  camera: {
    focalLengthMm: 1000,
    pixelPitchUm: 5.5,
    pixelsAcross: 12_000,
    greatestRollDeg: 30,
    leastSunElevationDeg: 15,
  },
  sites: [],
  requirements: {
    nodeTimeWindowMin: null,
    lowestAltitudeKm: null,
    disposalYears: null,
    propellantKg: null,
    resolutionM: null,
    sunElevationDeg: null,
    eclipseMin: null,
  },
  provenance: '',
  measurements: [],
  story: null,
} as const satisfies Design;

export const isSameDesign = (a: Design, b: Design): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The requirements that are set, in a fixed order. */
export const limitsOf = ({ requirements }: Design): { key: keyof Requirements; limit: number }[] =>
  (Object.keys(DEFAULT_DESIGN.requirements) as (keyof Requirements)[]).flatMap((key) => {
    const limit = requirements[key];
    return limit === null ? [] : [{ key, limit }];
  });
