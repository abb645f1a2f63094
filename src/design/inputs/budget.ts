import { flag, inRow, number, section } from './declare';
import { ALTITUDES, INCLINATIONS } from './mission';

export const BUDGET = {
  stationKeeping: section({
    altitude: flag(false),
    inclination: flag(false),
    /** Half the width of each dead-band. */
    altitudeBandKm: inRow(
      'Station keeping',
      number(1, { min: 0.01, max: 500, unit: 'km' }),
      (km, { altitude }) => (altitude ? `±${km} km` : ''),
    ),
    inclinationBandDeg: inRow(
      'Station keeping',
      number(0.01, { min: 0.001, max: 10, unit: '°' }),
      (deg, { inclination }) => (inclination ? `±${deg}°` : ''),
    ),
  }),
  injection: section({
    /** With both `null`, the launcher goes straight to the working orbit. */
    parkingAltitudeKm: inRow('Parking orbit', number(null, ALTITUDES, null)),
    parkingInclinationDeg: inRow('Parking orbit', number(null, INCLINATIONS, null)),
    altitudeErrorKm: inRow(
      'Injection errors',
      number(5, { min: 0, max: 100, unit: 'km' }),
      (km) => `±${km} km`,
    ),
    inclinationErrorDeg: inRow(
      'Injection errors',
      number(0.02, { min: 0, max: 5, unit: '°' }),
      (deg) => `±${deg}°`,
    ),
    nodeTimeErrorMin: inRow('Injection errors', number(0, { min: 0, max: 120, unit: 'min' }), (min) =>
      min ? `±${min} min` : '',
    ),
    /** Whether the budget pays to correct the errors in what is not kept. */
    corrected: inRow('Injection errors', flag(true), (isCorrected) => (isCorrected ? '' : 'not corrected')),
  }),
  /** A burn at the end of life brings re-entry within this time. `null` plans none. */
  disposalYears: inRow('Disposal burn', number(25, { min: 0.1, max: 100, unit: 'years' }, null), (years) =>
    years === null ? '' : `within ${years} years`,
  ),
  marginPercent: inRow('Isp, margin', number(0, { min: 0, max: 200, unit: '%' }), (percent) => `${percent}%`),
};
