import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { analyse } from '../src/engine/analyse';
import { parseDesign } from '../src/files/parseDesign';

export const designOf = (fields = {}) => parseDesign({ format: 'heliosync-design', version: 1, ...fields });
export const resultOf = (fields = {}) => analyse(designOf(fields));

export const fixture = (path) => readFileSync(new URL(`fixtures/${path}`, import.meta.url));

/** Designs with independently known results, as [file name, case]. */
export const referenceCases = (folder) =>
  readdirSync(new URL(`fixtures/reference/${folder}`, import.meta.url)).map((name) => [
    name,
    JSON.parse(fixture(`reference/${folder}/${name}`)),
  ]);

/** The distance between two values, the short way round when they repeat with a period. */
export function gap(actual, expected, period = 0) {
  const difference = actual - expected;
  return Math.abs(period ? difference - period * Math.round(difference / period) : difference);
}

export function expectWithin(actual, expected, tolerance, period = 0) {
  expect(gap(actual, expected, period), `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}
