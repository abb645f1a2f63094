import { accepting, isObject } from '../../base/schemaParts';
import { DISPOSAL_RULE_IDS, DISPOSAL_RULES, type DisposalRuleId } from '../disposalRules';
import { flag, input, inRow, number, section } from './declare';
import { ALTITUDES, INCLINATIONS } from './mission';

const ERRORS_ROW = 'Injection errors (3σ)';

const lacksPropulsion = (spacecraft: unknown): boolean => isObject(spacecraft) && !spacecraft.hasPropulsion;

export const BUDGET = {
  stationKeeping: section({
    altitude: flag(false),
    inclination: flag(false),
    /** Each dead-band is given as a half-width. */
    altitudeBandKm: inRow(
      'Station-keeping',
      number(1, { min: 0.01, max: 500, unit: 'km' }),
      (km, { altitude }) => (altitude ? `±${km} km` : ''),
    ),
    inclinationBandDeg: inRow(
      'Station-keeping',
      number(0.01, { min: 0.001, max: 10, unit: '°' }),
      (deg, { inclination }) => (inclination ? `±${deg}°` : ''),
    ),
    /** At the equator. It applies to a repeat orbit under altitude maintenance. */
    groundTrackBandKm: number(5, { min: 0.1, max: 500, unit: 'km' }),
  }),
  injection: section({
    /** If both parking values are `null`, the launcher injects directly into the operational orbit. */
    parkingAltitudeKm: inRow('Parking orbit', number(null, ALTITUDES, null)),
    parkingInclinationDeg: inRow('Parking orbit', number(null, INCLINATIONS, null)),
    altitudeErrorKm: inRow(ERRORS_ROW, number(5, { min: 0, max: 100, unit: 'km' }), (km) => `±${km} km`),
    inclinationErrorDeg: inRow(ERRORS_ROW, number(0.02, { min: 0, max: 5, unit: '°' }), (deg) => `±${deg}°`),
    nodeTimeErrorMin: inRow(ERRORS_ROW, number(0, { min: 0, max: 120, unit: 'min' }), (min) =>
      min ? `±${min} min` : '',
    ),
    /** Whether the budget also corrects the injection errors of elements without station-keeping. */
    corrected: inRow(ERRORS_ROW, flag(true), (isCorrected) => (isCorrected ? '' : 'not corrected')),
  }),
  /** A burn at the end of life must bring re-entry within this time. `null` plans no disposal burn. */
  disposalYears: inRow(
    'Deorbit target',
    number(25, { min: 0.1, max: 100, unit: 'years' }, null),
    (years, { spacecraft }) => (years === null || lacksPropulsion(spacecraft) ? '' : `within ${years} years`),
  ),
  /** The percentage of Monte Carlo runs in which that burn is in time. At 50, it is sized on the nominal run. */
  disposalConfidencePercent: inRow(
    'Deorbit target',
    number(50, { min: 50, max: 99, unit: '%' }),
    (percent, { disposalYears }) =>
      percent > 50 && disposalYears !== null ? `at ${percent}% confidence` : '',
  ),
  disposalRule: inRow(
    'Disposal rule',
    input<DisposalRuleId | null>(
      accepting(
        '"fcc", "esa", "nasa" or null',
        (rule) => rule === null || DISPOSAL_RULE_IDS.some((id) => id === rule),
      ),
      null,
    ),
    (rule) => (rule ? DISPOSAL_RULES[rule].name : ''),
  ),
  collisionAvoidanceMpsPerYear: inRow(
    'Collision avoidance',
    number(0, { min: 0, max: 1000, unit: 'm/s a year' }),
    (rate) => (rate ? `${rate} m/s a year` : ''),
  ),
  marginPercent: inRow('Δv margin', number(0, { min: 0, max: 200, unit: '%' }), (percent, { spacecraft }) =>
    lacksPropulsion(spacecraft) ? '' : `${percent}%`,
  ),
};
