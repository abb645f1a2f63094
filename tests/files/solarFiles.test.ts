import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, InputError } from '../../src/base/InputError';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { spaceWeatherAt } from '../../src/engine/models/propagator/solarActivity';
import { readDesignFile, writeDesignFile } from '../../src/files/designFile';
import { readSolarFile } from '../../src/files/solarFiles';
import { assessmentOf, designOf } from '../helpers';
import { CELESTRAK, CUT_MSFC, MSFC } from '../madeUpSolarFiles';

const read = (text, current = null) => readSolarFile(Buffer.from(text), current);
const fluxOn = (solarData, date, solarActivity = 'nominal') =>
  spaceWeatherAt({ solarData, solarActivity }, Date.parse(date)).f107;

test('MSFC’s columns are read from high to low, after the observed months and before the rest of the built-in table', () => {
  const data = read(MSFC);
  expect(['low', 'nominal', 'high'].map((level) => fluxOn(data, '2027-01-15', level))).toEqual([
    197, 207, 227,
  ]);
  for (const date of ['2026-03-01', '2040-01-01']) expect(fluxOn(data, date)).toBe(fluxOn(null, date));
});

test('CelesTrak’s file gives whole observed months, without flares or predictions', () => {
  const data = read(CELESTRAK);
  expect(data.observed).toEqual({ '2026-08': [90, 7], '2026-09': [90, 7] });
  expect(data.source).toMatch(/^CelesTrak observations to Sep 2026; /);
});

test('blank rows and a header in lower case change nothing', () => {
  expect(read(`${MSFC}  \n`)).toEqual(read(MSFC));
  expect(read(`${CELESTRAK.replace(/.*/, (header) => header.toLowerCase())} \r\n,,,,,\r\n`)).toEqual(
    read(CELESTRAK),
  );
});

test('the two files combine in either order, and an observed month wins', () => {
  const both = read(MSFC, read(CELESTRAK));
  expect(read(CELESTRAK, read(MSFC))).toEqual(both);
  expect([fluxOn(both, '2026-09-30', 'high'), fluxOn(both, '2026-10-01')]).toEqual([90, 210]);
});

test('a design carries its solar data through its file, and the decay follows that data', () => {
  const fields = { model: 'full', orbit: { altitudeKm: 500 } };
  const design = readDesignFile(Buffer.from(writeDesignFile(designOf({ ...fields, solarData: read(MSFC) }))));
  expect(new Assessment(design).naturalDecayDays).toBeLessThan(0.6 * assessmentOf(fields).naturalDecayDays);
});

test.each([
  ['a cut row', CUT_MSFC, /^line 52: .*cut off/],
  ['a table cut between rows', MSFC.slice(0, MSFC.indexOf(' 2030.0003')), /^line 51: .*cut off/],
  ['a missing month', MSFC.replace(/ 2027.0003.*\n/, ''), /^line 16: .*does not follow/],
  ['a word for a number', MSFC.replace('219.0', 'n/a'), /^line 4: F10.7 must be a number/],
  ['a cut day', CELESTRAK.slice(0, CELESTRAK.indexOf('2026-09-10') + 14), /^line 54: .*cut off/],
  ['a missing day', CELESTRAK.replace(/2026-08-02.*\r\n/, ''), /^line 15: .*does not follow/],
  ['a cut between days', CELESTRAK.slice(0, CELESTRAK.indexOf('2026-09-10')), /^line 53: .*cut off/],
  ['no whole month', CELESTRAK.slice(0, CELESTRAK.indexOf('2026-08-20')), /^line 32: .*whole month/],
])('%s is refused, with its line', (_, text, message) => expect(() => read(text)).toThrow(message));

test('a damaged file is either refused with its line, or gives data that a design accepts', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(MSFC, CELESTRAK),
      fc.nat(2500),
      fc.nat(30),
      fc.string({ maxLength: 4 }),
      (text, start, length, junk) => {
        const solarData = attempt(() => read(text.slice(0, start) + junk + text.slice(start + length)));
        if (solarData instanceof InputError) expect(solarData.place).toMatch(/^line \d+$/);
        else expect(designOf({ solarData }).solarData).toEqual(solarData);
      },
    ),
  );
});
