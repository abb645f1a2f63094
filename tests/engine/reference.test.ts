import { describe, expect, test } from 'vitest';
import { resultJson } from '../../src/files/resultJson';
import { assessmentOf, checkError, REFERENCE_FOLDERS, referenceCases } from '../helpers';

describe.each(REFERENCE_FOLDERS)('%s', (folder) => {
  test.each(referenceCases(folder))('%s holds', (_, { design, checks, args = [] }) => {
    const json = resultJson(assessmentOf(design), args.includes('--odds'));
    expect(checks.length).toBeGreaterThan(0);
    for (const check of checks)
      expect(checkError(json, check), check.path).toBeLessThanOrEqual(check.tolerance);
  });
});
