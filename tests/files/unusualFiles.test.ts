import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { attempt } from '../../src/base/InputError';
import { altitudeKmAt } from '../../src/engine/models/trajectory';
import { search } from '../../src/files/elements/catalogue';
import { designFromElements } from '../../src/files/elements/designFrom';
import { readElements } from '../../src/files/elements/readElements';
import { fixture } from '../fixture';
import { designOf, expectWithin, resultOf } from '../helpers';
import { csv, kvn, OMM, tle, xml } from '../madeUpSatellite';

const read = (content) => readElements(Buffer.from(content));
const imported = (content) => designFromElements(read(content).entries[0]);
const decayMPerDay = (design) =>
  1000 * (design.orbit.altitudeKm - altitudeKmAt(resultOf({ ...design, lifetimeYears: 0.01 }).trajectory, 1));

test.each([
  'theory-tle.kvn',
  'leap-second.kvn',
  'no-checksum.tle',
  'gpredict.sat',
  'tle-in-json.json',
  'stray-byte.json',
])('%s is read', (name) => {
  expectWithin(imported(fixture(`faults/${name}`)).orbit.altitudeKm, 548.5, 0.01);
});

const [first, second] = tle().split('\n');
test.each([
  [`NAME=Wrapped\nTLE1=${first}\nTLE2=${second}`, 'Wrapped'],
  [JSON.stringify({ data: [{ line2: second, line1: first, name: 'Wrapped' }] }), 'Wrapped'],
  [JSON.stringify({ name: 'Wrapped', tle: `${first}\r\n${second}` }), 'Wrapped'],
  [JSON.stringify(['Wrapped', first, second]), 'Wrapped'],
  [`<sat>\n<name>Wrapped</name>\n<l1>${first}</l1>\n<l2>${second}</l2></sat>`, 'Wrapped'],
  [`> ${first}\n> ${second}`, 'Object 56'],
  [`line1,line2\n${first},${second}`, 'Object 56'],
])('two whole lines are a TLE in wrapping %#', (text, name) =>
  expect(imported(text)).toEqual({ ...imported(tle()), name }),
);

test('a guess gives a warning, and a misaligned line without a checksum is refused', () => {
  expect(imported(fixture('faults/no-checksum.tle')).provenance).toMatch(/no checksum/);
  expect(read(fixture('faults/stray-byte.json'))).toMatchObject({
    entries: [{ name: 'Étoile é' }],
    warnings: [expect.stringContaining('Windows-1252')],
  });
  expect(() => read(`${first}\n${second.replace('  80.5', ' 80.5')}`)).toThrow(/line 2: .*lost spaces/);
  expect(() => read(fixture('faults/comment-above.json'))).toThrow(/^line 1: /);
});

test('satellites that share a number stay apart, and one that is renamed stays one', () => {
  const { entries } = read(fixture('faults/shared-number.tle'));
  const { orbit } = designFromElements(search(entries, 'CHARLIE').exact[0]);
  expect([entries.length, orbit.inclinationDeg]).toEqual([3, 45]);
  expectWithin(orbit.altitudeKm, 727.2, 0.05);
  const count = (changes) =>
    read(JSON.stringify([{}, changes].map((one) => ({ ...OMM, OBJECT_ID: '', ...one })))).entries.length;
  const later = { EPOCH: '2027-05-01T00:00:00', RA_OF_ASC_NODE: 195.5 };
  expect(
    [
      { ...later, OBJECT_NAME: 'RENAMED' },
      {},
      { ...later, INCLINATION: 53 },
      { MEAN_ANOMALY: 100 },
      { OBJECT_NAME: 'TWIN' },
    ].map(count),
  ).toEqual([1, 1, 2, 2, 2]);
});

test('whichever of mass, area and Cd a file gives is used', () => {
  expect(imported(fixture('faults/no-drag-coefficient.kvn')).spacecraft).toMatchObject({
    massKg: 12,
    dragAreaM2: 0.1,
    dragCoefficient: 2.2,
  });
  const plain = imported(kvn(OMM));
  for (const [key, name] of [
    ['MASS', 'massKg'],
    ['DRAG_AREA', 'dragAreaM2'],
    ['DRAG_COEFF', 'dragCoefficient'],
  ]) {
    const design = imported(kvn({ ...OMM, [key]: 3 }));
    expect(design.spacecraft[name]).toBe(3);
    expectWithin(decayMPerDay(design) / decayMPerDay(plain), 1, 0.02);
  }
});

test('drag comes from the first derivative, whatever B* says', () => {
  // da/dt = (4/3) a D / n.
  expectWithin(
    decayMPerDay(imported(fixture('faults/little-drag.tle'))),
    ((4e3 / 3) * 6957 * 2e-5) / 14.95,
    0.5,
  );
  // This set is from early in a month, and its rate holds for the 30 days round it.
  const tiny = imported(fixture('faults/tiny-bstar.tle'));
  const { trajectory } = resultOf({
    ...tiny,
    epoch: new Date(Date.parse(tiny.epoch) - 15 * 864e5).toISOString(),
  });
  expectWithin(
    (1000 * (altitudeKmAt(trajectory, 0) - altitudeKmAt(trajectory, 30))) / 30,
    ((4e3 / 3) * 6927 * 1e-5) / 15.05,
    0.3,
  );
  for (const MEAN_MOTION_DOT of [0, -1e-5, 0.3])
    expect(imported(kvn({ ...OMM, MEAN_MOTION_DOT }))).toMatchObject({
      spacecraft: { dragAreaM2: 1.5 },
      provenance: expect.stringContaining('default spacecraft'),
    });
});

test('two sets four weeks apart are fitted to the altitude lost automatically', () => {
  const later = { ...OMM, EPOCH: '2027-04-17T06:00:00', MEAN_MOTION: OMM.MEAN_MOTION + 0.0006 };
  const { spacecraft, provenance } = imported(csv([OMM, later]));
  const { trajectory } = resultOf({ ...imported(csv([OMM])), spacecraft });
  expectWithin(altitudeKmAt(trajectory, 28), imported(csv([later])).orbit.altitudeKm, 0.005);
  expect([spacecraft.dragUncertaintyPercent, /fitted/.test(provenance)]).toEqual([13, true]);
});

test.each([
  ['a loss far below their own rates', { '03-01': 15.5, '03-31': 15.5015 }],
  [
    'small raises that maintain the altitude',
    { '03-01': 15.5, '03-04': 15.5009, '03-15': 15.5, '03-29': 15.5002 },
  ],
  ['a rise of 0.4 km', { '03-01': 15.5, '03-11': 15.503, '03-12': 15.5017, '03-16': 15.5029 }],
  ['a rise on the way', { '03-01': 15.5, '03-16': 15.5045, '03-17': 15.5, '03-31': 15.5046 }],
])('sets with %s are not fitted across the manoeuvre', (_, motions) => {
  const sets = Object.entries(motions).map(([day, MEAN_MOTION]) => ({
    ...OMM,
    EPOCH: `2024-${day}T00:00:00`,
    MEAN_MOTION,
    MEAN_MOTION_DOT: 0.00015,
  }));
  const { spacecraft, provenance } = imported(csv(sets));
  const aloneM2 = sets.map((set) => imported(csv([set])).spacecraft.dragAreaM2);
  expect(aloneM2).toContain(spacecraft.dragAreaM2);
  expect([spacecraft.dragUncertaintyPercent, /show a manoeuvre/.test(provenance)]).toEqual([28, true]);
});

test('a fit at half of the sets’ own decay rates gets a larger uncertainty', () => {
  const { spacecraft, provenance } = imported(
    csv(
      Object.entries({ '03-01': 15.5, '03-31': 15.5045 }).map(([day, MEAN_MOTION]) => ({
        ...OMM,
        EPOCH: `2024-${day}T00:00:00`,
        MEAN_MOTION,
        MEAN_MOTION_DOT: 0.00015,
      })),
    ),
  );
  expect([spacecraft.dragUncertaintyPercent, /small manoeuvres/.test(provenance)]).toEqual([60, true]);
});

test('the drag from one set does not jump at the end of a month', () => {
  const [before, after] = ['2024-08-31T23:59:59', '2024-09-01T00:00:01'].map(
    (EPOCH) => imported(csv([{ ...OMM, EPOCH, MEAN_MOTION: 15.5, MEAN_MOTION_DOT: 0.00015 }])).spacecraft,
  );
  expectWithin(before.dragAreaM2 / after.dragAreaM2, 1, 0.03);
});

/** Inputs of kinds that could take too much time or memory to read. */
const OVERSIZED_INPUTS = {
  'a long epoch': [() => kvn({ ...OMM, EPOCH: 'aaa1111'.repeat(2000) }), /EPOCH has 14000 characters/],
  'lone first lines': [() => '1 1\n'.repeat(5e6), /Over 1000 records/],
  'empty lines': [() => '\n'.repeat(2e7), /empty/],
  'one long line': [() => '1 '.repeat(5e6), /no second line/],
  numbers: [() => `[{"EPOCH":1},${'1,'.repeat(5e6)}1]`, /values/],
  columns: [() => `EPOCH,INCLINATION${',a'.repeat(5000)}`, /over 500 cells/],
  quotes: [() => `${csv([OMM])}\n"${'a\n'.repeat(2e6)}`, /the maximum is 20000/],
  attributes: [() => `<omm ${'a="1" '.repeat(1e6)}/>`, /XML is read up to/],
  keywords: [
    () => kvn(Object.fromEntries(Array.from({ length: 1e5 }, (_, index) => [`K${index}`, 1]))),
    /500 keywords/,
  ],
};
const limited = (command, input) =>
  spawnSync(process.execPath, ['--max-old-space-size=160', 'dist/cli/heliosync.js', command, '-'], {
    env: {},
    input,
    encoding: 'utf8',
    timeout: 60_000,
  });

test.each(Object.entries(OVERSIZED_INPUTS))('%s is refused in 160 MB', (_, [make, message]) => {
  expect(limited('import', make())).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('a design file has size limits too', () => {
  const design = (fields) => JSON.stringify({ format: 'heliosync-design', version: 1, ...fields });
  expect(limited('run', design({ orbit: { ltan: `10:30:00.${'0'.repeat(6e6)}` } })).stderr).toMatch(
    /at most 2 MB/,
  );
  expect(() => designOf({ orbit: { ltan: `10:30:00.${'0'.repeat(60)}` } })).toThrow(/up to 40 characters/);
  expect(() => designOf({ epoch: `2027-01-01${' '.repeat(99)}` })).toThrow(/the maximum is 80/);
  expect(limited('run', design({ sites: Array(9e5).fill(1) })).stderr).toMatch(/up to 50 entries/);
});

test('any piece of any form, repeated to 200 kB, gives a catalogue or a short message', () => {
  const forms = [
    `NAME\n${tle()}`,
    csv([OMM]),
    kvn(OMM),
    xml(OMM),
    JSON.stringify([OMM]),
    JSON.stringify({ tle: tle() }),
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...forms),
      fc.nat(400),
      fc.integer({ min: 1, max: 12 }),
      (text, place, size) => {
        const start = place % (text.length - size);
        const outcome = attempt(() =>
          read(
            text.slice(0, start) +
              text.slice(start, start + size).repeat(2e5 / size) +
              text.slice(start + size),
          ),
        );
        for (const message of outcome.errors ?? [outcome.message]) expect(message.length).toBeLessThan(400);
      },
    ),
    { numRuns: 600 },
  );
});

test('an element set whose RAAN has jumped belongs to another satellite', () => {
  const count = (RA_OF_ASC_NODE) =>
    read(
      JSON.stringify([
        OMM,
        { ...OMM, OBJECT_NAME: 'BRAVO', OBJECT_ID: '', EPOCH: '2027-04-10T06:00:00', RA_OF_ASC_NODE },
      ]),
    ).entries.length;
  expect([20.7, 90, 200].map((turnDeg) => count((OMM.RA_OF_ASC_NODE + turnDeg) % 360))).toEqual([1, 2, 2]);
});

test('a unit in a header is read, an ambiguous comma is rejected, and the radiation coefficient is imported', () => {
  expect(
    imported(csv([{ ...OMM, 'MASS [kg]': 12, 'DRAG_AREA (m^2)': 0.1, SOLAR_RAD_COEFF: 1.8 }])).spacecraft,
  ).toMatchObject({ massKg: 12, dragAreaM2: 0.1, radiationCoefficient: 1.8 });
  expect(() => read(csv([{ ...OMM, 'MASS [lb]': 12 }]))).toThrow(/MASS is in "lb"/);
  expect(() => read(kvn({ ...OMM, MASS: '1,200' }))).toThrow(/could be 1.200 or 1200/);
});
