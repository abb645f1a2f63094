import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timeTicks } from '../../src/ui/widgets/charts/timeTicks';

const LAUNCH_MS = Date.UTC(2027, 2, 20, 12);
const DAY_MS = 86_400_000;

const labels = (days: number, widthPx: number): string[] =>
  timeTicks(LAUNCH_MS, LAUNCH_MS + days * DAY_MS, widthPx).map(({ label }) => label);

test('the ticks are round hours, days, months or years, depending on the span', () => {
  expect(labels(1, 450)).toEqual(['12:00', '18:00', '00:00', '06:00', '12:00']);
  expect(labels(4, 450)).toEqual(['21 Mar', '22 Mar', '23 Mar', '24 Mar']);
  expect(labels(365, 300)).toEqual(['Apr 2027', 'Jul 2027', 'Oct 2027', 'Jan 2028']);
  expect(labels(5 * 365, 450)).toEqual(['2028', '2029', '2030', '2031', '2032']);
  expect(labels(50 * 365, 300)).toEqual(['2030', '2040', '2050', '2060', '2070']);
});

test('a year’s tick is at the start of 1 January in UTC', () => {
  expect(timeTicks(LAUNCH_MS, LAUNCH_MS + 1826 * DAY_MS, 450)[0]?.utcMs).toBe(Date.UTC(2028, 0));
});

test('an axis with no width has no ticks', () => {
  expect(labels(365, 0)).toEqual([]);
});

test('the ticks lie within the span, in order, with room for their labels', () => {
  fc.assert(
    fc.property(
      fc.double({ min: -2, max: 4.3, noNaN: true }),
      fc.integer({ min: 200, max: 2500 }),
      (logDays, widthPx) => {
        const spanMs = 10 ** logDays * DAY_MS;
        const ticks = timeTicks(LAUNCH_MS, LAUNCH_MS + spanMs, widthPx);
        expect(ticks.length).toBeGreaterThan(0);
        let lastPx = -Infinity;
        for (const { utcMs, label } of ticks) {
          const xPx = (widthPx * (utcMs - LAUNCH_MS)) / spanMs;
          expect(xPx).toBeGreaterThanOrEqual(0);
          expect(xPx).toBeLessThanOrEqual(widthPx + 1e-3);
          expect(xPx - lastPx).toBeGreaterThan(7 * label.length);
          lastPx = xPx;
        }
      },
    ),
  );
});
