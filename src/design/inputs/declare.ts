import { HIGHEST_APOGEE_KM, LOWEST_PERIGEE_KM } from '../../engine/astro/constants';
import type { Limits } from '../../base/schemaParts';

/** The range of every number in a design, by its key. The file reader and the form both use these. */
export const LIMITS = {
  lifetimeYears: { min: 0, aboveMin: true, max: 50, unit: 'years' },
  'orbit.altitudeKm': { min: LOWEST_PERIGEE_KM, max: HIGHEST_APOGEE_KM, unit: 'km' },
  'orbit.repeat.revolutions': { min: 1, max: 10_000, whole: true },
  'orbit.repeat.days': { min: 1, max: 600, whole: true, unit: 'days' },
  'orbit.eccentricity': { min: 0, max: 0.9 },
  'orbit.inclinationDeg': { min: 0, max: 180, unit: '°' },
  'orbit.inclinationBiasDeg': { min: -10, max: 10, unit: '°' },
  'orbit.argumentOfPerigeeDeg': { min: -360, max: 360, unit: '°' },
  'orbit.meanAnomalyDeg': { min: -360, max: 360, unit: '°' },
  dragFactorRevPerDay2: { min: 0, max: 1, unit: 'rev/day²' },
  'spacecraft.massKg': { min: 0.001, max: 1_000_000, unit: 'kg' },
  'spacecraft.dragAreaM2': { min: 0, max: 100_000, unit: 'm²' },
  'spacecraft.dragCoefficient': { min: 0, max: 10 },
  'spacecraft.ispS': { min: 10, max: 20_000, unit: 's' },
  'solarActivity.f107': { min: 50, max: 400, unit: 'sfu' },
  'solarActivity.ap': { min: 0, max: 400 },
  'stationKeeping.altitudeBandKm': { min: 0.01, max: 500, unit: 'km' },
  'stationKeeping.inclinationBandDeg': { min: 0.001, max: 10, unit: '°' },
  'injection.parkingAltitudeKm': { min: LOWEST_PERIGEE_KM, max: HIGHEST_APOGEE_KM, unit: 'km' },
  'injection.parkingInclinationDeg': { min: 0, max: 180, unit: '°' },
  'injection.altitudeErrorKm': { min: 0, max: 100, unit: 'km' },
  'injection.inclinationErrorDeg': { min: 0, max: 5, unit: '°' },
  disposalYears: { min: 0.1, max: 100, unit: 'years' },
  marginPercent: { min: 0, max: 200, unit: '%' },
  'requirements.nodeTimeWindowMin': { min: 0, aboveMin: true, max: 720, unit: 'min' },
  'requirements.lowestAltitudeKm': { min: 120, max: HIGHEST_APOGEE_KM, unit: 'km' },
  'requirements.disposalYears': { min: 0, aboveMin: true, max: 100, unit: 'years' },
  'requirements.propellantKg': { min: 0, max: 1_000_000, unit: 'kg' },
  'requirements.resolutionM': { min: 0, aboveMin: true, max: 100_000, unit: 'm' },
  'requirements.sunElevationDeg': { min: -90, max: 90, unit: '°' },
  'requirements.eclipseMin': { min: 0, max: 1440, unit: 'min' },
  'camera.focalLengthMm': { min: 1, max: 100_000, unit: 'mm' },
  'camera.pixelPitchUm': { min: 0.1, max: 1000, unit: 'µm' },
  'camera.pixelsAcross': { min: 1, max: 1_000_000, whole: true },
  'camera.greatestRollDeg': { min: 0, max: 80, unit: '°' },
  'camera.leastSunElevationDeg': { min: 0, max: 89, unit: '°' },
  'sites.latitudeDeg': { min: -90, max: 90, unit: '°' },
  'sites.longitudeDeg': { min: -180, max: 180, unit: '°' },
  'sites.maskDeg': { min: 0, max: 80, unit: '°' },
} as const satisfies Record<string, Limits>;

export type NumberKey = keyof typeof LIMITS;

export const EPOCH_YEARS = { min: 1958, max: 2100 };
export const LONGEST_NAME = 200;
export const MOST_MEASUREMENTS = 400;
export const MOST_SITES = 50;
export const MOST_STEPS = 60;
export const LONGEST_CAPTION = 600;
export const MOST_PINS = 4;
