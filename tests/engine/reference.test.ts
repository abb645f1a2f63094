import { describe, expect, test } from 'vitest';
import { resultJson } from '../../src/files/resultJson';
import { gap, referenceCases, resultOf } from '../helpers';

const FOLDERS = ['classic'];

function actualValue(json, { path, dayBelowAltitudeKm }) {
  if (path) return path.split('.').reduce((branch, key) => branch[key], json);
  return json.timeline.find(({ altitudeKm }) => altitudeKm < dayBelowAltitudeKm).day;
}

describe.each(FOLDERS)('%s', (folder) => {
  test.each(referenceCases(folder))('%s holds', (_, { design, checks }) => {
    const json = resultJson(resultOf(design));
    expect(checks.length).toBeGreaterThan(0);
    for (const check of checks) {
      const period = /ltanHours$/i.test(check.path) ? 24 : /raanDeg$/.test(check.path) ? 360 : 0;
      expect(gap(actualValue(json, check), check.expected, period), check.path).toBeLessThanOrEqual(
        check.tolerance,
      );
    }
  });
});
