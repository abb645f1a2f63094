import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeDrift } from '../../src/engine/models/classic/correctionAlgorithm';
import { designAlgorithm } from '../../src/engine/models/classic/designAlgorithm';
import { EXAMPLES } from '../../src/design/examples';
import { instantAt } from '../../src/engine/models/instant';
import { outcomeSentence } from '../../src/wording/drift';
import { driftDegAt } from '../../src/engine/models/trajectory';
import { expectWithin, resultOf } from '../helpers';

const paperOrbit = designAlgorithm({ altitudeKm: 400, eccentricity: 0, inclinationDeg: 'sun-synchronous' });

test('the design algorithm gives Table 2 of the paper', () => {
  expect(paperOrbit.semiMajorAxisKm).toBe(6771);
  expect(paperOrbit.periodMin.toFixed(4)).toBe('92.4160');
  expect(paperOrbit.meanMotionRevPerDay.toFixed(4)).toBe('15.5817');
  expect(paperOrbit.nodalRateDegPerDay).toBe(0.9856);
  // The paper prints 0.9856 but computes with 360 / 365.25, which moves the last digit.
  expectWithin(paperOrbit.inclinationDeg, 97.0143, 0.0003);
  expect(paperOrbit.apsidalRateDegPerDay.toFixed(4)).toBe('-3.7309');
});

test('the correction gives the paper’s 0.9907°/day and 7.4 min from its a = 6761 km', () => {
  const drift = nodeDrift(paperOrbit, 6761, 1);
  expect(drift.nodalRateDegPerDay.toFixed(4)).toBe('0.9907');
  expect(drift.localTimeShiftMin.toFixed(1)).toBe('7.4');
});

test('the timeline ends where the correction algorithm says', () => {
  const { trajectory, classic } = resultOf({ lifetimeYears: 3 });
  expectWithin(driftDegAt(trajectory, trajectory.endDay), classic.correction.nodeShiftDeg, 1e-9);
  expectWithin(instantAt(trajectory, 365).elements.semiMajorAxisKm, classic.correction.semiMajorAxisKm, 1e-9);
});

test('strong drag ends the timeline at a perigee of 120 km', () => {
  const { trajectory } = resultOf({ lifetimeYears: 50 });
  expect(trajectory.reentryDay).toBe(trajectory.endDay);
  expectWithin(instantAt(trajectory, trajectory.endDay).perigeeAltitudeKm, 120, 1e-6);
  expect(outcomeSentence(trajectory)).toMatch(/^The satellite re-enters after/);
});

test('the outcome states the decay and the drift, for either node', () => {
  const { trajectory } = resultOf();
  expect(outcomeSentence(trajectory, 'descending')).toBe(
    'In 1 year the orbit decays by 10.6 km. The descending node time drifts 7.9 min later, from 10:30 to 10:38.',
  );
});

test.each([
  [{ altitudeKm: 6500 }, /orbit.altitudeKm: No sun-synchronous orbit exists at 6500 km/],
  [{ altitudeKm: 500, eccentricity: 0.2 }, /orbit.eccentricity: The perigee would be 874 km underground/],
  [{ altitudeKm: 40_000, eccentricity: 0.5, inclinationDeg: 10 }, /apogee/],
])('the orbit %j is refused', (orbit, message) => expect(() => resultOf({ orbit })).toThrow(message));

test.each(EXAMPLES.map(({ design }) => [design.name, design]))(
  'the example %s can be propagated',
  (_, design) => {
    expect(outcomeSentence(resultOf(design).trajectory)).not.toMatch(/NaN|Infinity|undefined/);
  },
);

test('every valid orbit gives finite numbers at any moment', () => {
  const inclinations = fc.oneof(fc.constantFrom(0, 90, 180), fc.double({ min: 0, max: 180, noNaN: true }));
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(
      fc.integer({ min: 151, max: 24_000 }),
      share,
      inclinations,
      share,
      (altitudeKm, room, inclinationDeg, when) => {
        const eccentricity = (room * (altitudeKm - 151)) / (altitudeKm + 6371);
        const { trajectory } = resultOf({ orbit: { altitudeKm, eccentricity, inclinationDeg } });
        expect(JSON.stringify(instantAt(trajectory, when * trajectory.endDay))).not.toContain('null');
      },
    ),
  );
});
