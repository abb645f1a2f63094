import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clockToHours } from '../../src/base/format';
import { withEdits } from '../../src/design/edit';
import { parseDesign } from '../../src/design/parseDesign';
import { Mission } from '../../src/engine/analyses/Mission';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { largestBox } from '../../src/engine/assessment/envelope/box';
import { computeColumn } from '../../src/engine/assessment/envelope/column';
import { computeEnvelope } from '../../src/engine/assessment/envelope/envelope';
import { contains, SEARCHED } from '../../src/engine/assessment/envelope/intervals';
import { scanAltitudes } from '../../src/engine/assessment/envelope/scan';
import { placeEdits } from '../../src/engine/assessment/trade';
import { envelopeJson } from '../../src/files/envelopeJson';
import { ownNodeTimeSentence } from '../../src/wording/envelope';
import { designOf } from '../helpers';

const CUBESAT = {
  model: 'full',
  lifetimeYears: 2,
  orbit: { altitudeKm: 460, ltan: '22:30' },
  spacecraft: { massKg: 4, dragAreaM2: 0.035, hasPropulsion: false, dragUncertaintyPercent: 10 },
  sites: [{ name: 'Field', kind: 'target', latitudeDeg: 45, longitudeDeg: 2 }],
  requirements: { disposalYears: 25, sunElevationDeg: 15 },
};

const moved = (design, altitudeKm, offsetMin = 0) =>
  new Assessment(
    parseDesign(
      withEdits(
        design,
        placeEdits({ altitudeKm, ltanHours: clockToHours(design.orbit.ltan) + offsetMin / 60 }),
      ),
    ),
  );
const failedKeys = (design, altitudeKm, offsetMin) =>
  moved(design, altitudeKm, offsetMin)
    .verdicts.filter(({ passes }) => !passes)
    .map(({ key }) => key);

function expectExactEnds(design, { offsetMin, ranges }) {
  for (const { fromKm, toKm, lowerLimit, upperLimit } of ranges) {
    expect([fromKm, toKm].flatMap((km) => failedKeys(design, km, offsetMin))).toEqual([]);
    if (lowerLimit) expect(failedKeys(design, fromKm - 1, offsetMin)).toContain(lowerLimit);
    else expect(fromKm).toBe(250);
    if (upperLimit) expect(failedKeys(design, toKm + 1, offsetMin)).toContain(upperLimit);
    else expect(toKm).toBe(1000);
  }
}

describe('a 3U with disposal and Sun elevation requirements', () => {
  const design = designOf(CUBESAT);
  const envelope = computeEnvelope(new Mission(design));
  const box = largestBox(envelope.columns);

  test('every range ends where the verdicts change, and names the verdict', () => {
    expect(envelope.columns.filter(({ ranges }) => ranges.length > 0).length).toBeGreaterThan(5);
    for (const column of envelope.columns) expectExactEnds(design, column);
  });

  test('every launch in the box passes', () => {
    expect(box.fromMin).toBeLessThan(0);
    const altitudes = fc.oneof(
      fc.constantFrom(box.fromKm, box.toKm),
      fc.integer({ min: box.fromKm, max: box.toKm }),
    );
    fc.assert(
      fc.property(altitudes, fc.integer({ min: box.fromMin, max: box.toMin }), (km, offsetMin) => {
        expect(failedKeys(design, km, offsetMin)).toEqual([]);
      }),
      { numRuns: 40 },
    );
  });

  test('the range that is not at risk ends where the assessment finds a risk', () => {
    const [{ fromKm, toKm }] = envelope.safe.ranges;
    expect([fromKm - 1, fromKm, toKm, toKm + 1].map((km) => moved(design, km).risks)).toEqual([
      ['lifetimeYears'],
      [],
      [],
      ['disposalYears'],
    ]);
  });

  test('the JSON has a row for every half hour', () => {
    const { nodeTimes, omitted } = envelopeJson(new Mission(design), envelope);
    expect([nodeTimes.length, nodeTimes[0].ltan, nodeTimes[24].ltan, omitted]).toEqual([
      25,
      '16:30',
      '04:30',
      [],
    ]);
  });
});

test('a column agrees with a sweep of the verdicts, for varied designs', () => {
  const optional = (arbitrary) => fc.option(arbitrary, { freq: 2 });
  const designs = fc.record({
    model: fc.constantFrom('full', 'full', 'classic'),
    lifetimeYears: fc.constantFrom(0.5, 1),
    orbit: fc.record({
      altitudeKm: fc.constant(700),
      ltan: fc.constantFrom('06:20', '09:00', '13:30', '22:30'),
      eccentricity: fc.constantFrom(0, 0.005),
      inclinationDeg: fc.constantFrom('sun-synchronous', 'sun-synchronous', 5, 53, 90),
    }),
    requirements: fc.record({
      lowestAltitudeKm: fc.integer({ min: 200, max: 600 }),
      nodeTimeWindowMin: optional(fc.integer({ min: 1, max: 8 })),
      eclipseMin: optional(fc.integer({ min: 20, max: 36 })),
      resolutionM: optional(fc.integer({ min: 3, max: 5 })),
    }),
  });
  fc.assert(
    fc.property(designs, fc.integer({ min: 0, max: 12 }), (fields, startKm) => {
      const design = designOf(fields);
      const column = computeColumn(design, 0);
      expectExactEnds(design, column);
      for (let km = 250 + startKm; km <= 1000; km += 13)
        expect([km, column.ranges.some((range) => contains(range, km))]).toEqual([
          km,
          failedKeys(design, km).length === 0,
        ]);
    }),
    { numRuns: 16 },
  );
});

test('a burn that is sized for 95% of the runs gives the same boundary as the full assessment', () => {
  const design = designOf({
    model: 'full',
    orbit: { altitudeKm: 550 },
    disposalYears: 2,
    disposalConfidencePercent: 95,
    requirements: { propellantKg: 8 },
  });
  const column = computeColumn(design, 60);
  expect(column.ranges.at(-1).upperLimit).toBe('propellantKg');
  expectExactEnds(design, column);
});

test('the scan finds a narrow range between two samples, and a narrow gap', () => {
  const scan = (marginAt) =>
    scanAltitudes(SEARCHED, 50, (km) => ({ margin: marginAt(km), passes: marginAt(km) >= 0 }));
  expect(scan((km) => 3 - Math.abs(km - 617))).toEqual([{ fromKm: 614, toKm: 620 }]);
  expect(scan((km) => Math.abs(km - 617) - 3)).toEqual([
    { fromKm: 250, toKm: 614 },
    { fromKm: 620, toKm: 1000 },
  ]);
});

test('a narrow range just above re-entry is found, where drag cancels the lunisolar drift', () => {
  const design = designOf({
    model: 'full',
    epoch: '2033-03-20T00:00:00Z',
    lifetimeYears: 5,
    orbit: { altitudeKm: 516, ltan: '21:00' },
    requirements: { nodeTimeWindowMin: 30 },
  });
  const column = computeColumn(design, 0);
  expect(failedKeys(design, 516)).toEqual([]);
  expect(column.ranges.map((range) => contains(range, 516))).toEqual([true]);
  expectExactEnds(design, column);
});

test('an empty envelope names the boundaries that cross', () => {
  const orbit = { altitudeKm: 500, inclinationDeg: 51.6 };
  const mission = new Mission(
    designOf({
      ...CUBESAT,
      orbit,
      requirements: { disposalYears: 5, lowestAltitudeKm: 600, revisitHours: 48 },
    }),
  );
  const envelope = computeEnvelope(mission);
  expect(envelopeJson(mission, envelope)).toMatchObject({
    nodeTimes: [{ ltan: '22:30', ranges: [] }],
    omitted: ['revisitHours'],
    box: null,
  });
  expect(ownNodeTimeSentence(mission, envelope, 'ascending')).toMatch(
    /minimum altitude needs about 6\d\d km or more, but disposal time needs about [45]\d\d km or less/,
  );
});

test('re-entry bounds a design with no requirements, and a high orbit has no envelope', () => {
  const [{ fromKm, lowerLimit }] = computeColumn(designOf({ model: 'full' }), 0).ranges;
  expect(lowerLimit).toBe('lifetimeYears');
  expect(
    [fromKm - 1, fromKm].map((km) => moved(designOf({ model: 'full' }), km).trajectory.reentryDay === null),
  ).toEqual([false, true]);
  expect(
    computeEnvelope(new Mission(designOf({ orbit: { altitudeKm: 1500, eccentricity: 0.1 } }))),
  ).toBeNull();
});
