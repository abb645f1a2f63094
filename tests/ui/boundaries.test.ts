import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundariesOf, regionOutlines } from '../../src/ui/topics/envelope/boundaries';

const ranges = fc.uniqueArray(fc.integer({ min: 30, max: 90 }), { maxLength: 6 }).map((values) => {
  const ends = values.map((value) => 10 * value).sort((a, b) => a - b);
  return ends.flatMap((toKm, index) => (index % 2 ? [{ fromKm: ends[index - 1], toKm }] : []));
});

test('the outlines of any region are closed', () => {
  fc.assert(
    fc.property(fc.array(ranges, { minLength: 1, maxLength: 5 }), (columns) => {
      const outlines = regionOutlines(columns.map((one, index) => ({ offsetMin: 30 * index, ranges: one })));
      expect(outlines.length > 0).toBe(columns.flat().length > 0);
      for (const outline of outlines) expect(outline.at(-1)).toEqual(outline[0]);
    }),
  );
});

test('a boundary runs with its failing side on the left, and not along the edge of the search', () => {
  const column = (offsetMin, toKm) => ({
    offsetMin,
    requirements: [{ key: 'resolutionM', passing: [{ fromKm: 250, toKm }] }],
  });
  expect(boundariesOf([column(0, 600), column(30, 610)])).toEqual([
    {
      key: 'resolutionM',
      line: [
        [0, 600],
        [30, 610],
      ],
    },
  ]);
});
