import assert from 'node:assert';
import { readdirSync } from 'node:fs';
import { parseDesign } from '../src/design/parseDesign';
import { Assessment } from '../src/engine/assessment/Assessment';
import { computeForecast } from '../src/engine/assessment/parts';
import { fixture } from './fixture';

export const designOf = (fields = {}) => parseDesign({ format: 'heliosync-design', version: 1, ...fields });
export const resultOf = (fields = {}) => computeForecast(designOf(fields));
export const assessmentOf = (fields = {}) => new Assessment(designOf(fields));

export const faultDesign = (name, changes = {}) =>
  designOf({ ...JSON.parse(fixture(`faults/${name}.json`)), ...changes });

export const REFERENCE_FOLDERS = readdirSync('tests/fixtures/reference').filter(
  (name) => !name.includes('.'),
);

/** Designs with independently known results, as [file name, case]. */
export const referenceCases = (folder) =>
  readdirSync(`tests/fixtures/reference/${folder}`).map((name) => [
    name,
    JSON.parse(fixture(`reference/${folder}/${name}`)),
  ]);

/** The distance between two values, the short way round when they repeat with a period. */
function gap(actual, expected, period = 0) {
  if (typeof actual !== 'number' && typeof expected === 'number') return Infinity;
  const difference = actual - expected;
  return Math.abs(period ? difference - period * Math.round(difference / period) : difference);
}

export function expectWithin(actual, expected, tolerance, period = 0) {
  assert(gap(actual, expected, period) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

/** How far a result's JSON is from one check of a reference case. */
export function checkError(json, { path, dayBelowAltitudeKm, expected }) {
  const actual = path
    ? path.split('.').reduce((branch, key) => branch[key], json)
    : json.timeline.find(({ altitudeKm }) => altitudeKm < dayBelowAltitudeKm).day;
  return gap(actual, expected, /ltanHours$/i.test(path) ? 24 : /(raan|Perigee)Deg$/.test(path) ? 360 : 0);
}

/** The orbit of positions.csv and passes.csv, which Orekit 13.1.7 computed. */
export const POSITIONS_DESIGN = {
  model: 'full',
  epoch: '2027-03-15T00:00:00Z',
  orbit: { altitudeKm: 700, inclinationDeg: 98.21, ltan: '22:00' },
  forces: { drag: false, radiation: false },
};
