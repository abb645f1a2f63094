import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt } from '../../src/base/InputError';
import { DEFAULT_DESIGN } from '../../src/design/parseDesign';
import { readDesignFile, writeDesignFile } from '../../src/files/designFile';
import { fixture } from '../fixture';
import { designOf } from '../helpers';

const stored = fixture('stored/design-v1.json');
const read = (text) => readDesignFile(Buffer.from(text));

test('a version 1 file opens whole', () => {
  expect(readDesignFile(stored)).toMatchObject(JSON.parse(stored));
});

test('a saved design reads back the same', () => {
  const design = readDesignFile(stored);
  expect(read(writeDesignFile(design))).toEqual(design);
});

test('a file with no optional key is the worked example', () => {
  expect(designOf()).toEqual(DEFAULT_DESIGN);
  expect(designOf()).toMatchObject({
    model: 'classic',
    lifetimeYears: 1,
    orbit: { altitudeKm: 400, ltan: '22:30' },
  });
});

test.each([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('a file with %s reads the same', (_, encode) => {
  expect(readDesignFile(encode(stored.toString()))).toEqual(readDesignFile(stored));
});

test.each([
  [{ version: 2 }, /version 2, from a newer Heliosync/],
  [{ format: 'other' }, /not a Heliosync design/],
  [{ orbit: { altitudKm: 500 } }, /orbit: Unknown key "altitudKm". Did you mean "altitudeKm"/],
  [{ orbit: { altitudeKm: '500' } }, /orbit.altitudeKm: Must be a number/],
  [{ orbit: { ltan: '25:00' } }, /orbit.ltan/],
  [{ orbit: { altitudeKm: 500, repeat: { revolutions: 15, days: 1 } } }, /not both/],
  [{ epoch: '2027-02-30' }, /epoch: There is no 30 February in 2027/],
  [{ epoch: '03/04/2027' }, /order of day and month is ambiguous/],
  [{ epoch: '1900-01-01' }, /1958 to 2100/],
  [{ lifetimeYears: 0 }, /lifetimeYears: Must be a number above 0/],
  [{ solarActivity: { f107: 150 } }, /solarActivity.ap/],
])('%j is refused by name', (fields, message) => expect(() => designOf(fields)).toThrow(message));

test('broken JSON names its line', () => {
  expect(() => read('{\n"format": "heliosync-design",\n"version" 1}')).toThrow(/^line 3/);
  expect(() => read('{"name": "a",\n"name": "b"}')).toThrow(/line 2: The key "name" is given twice/);
});

test('an epoch with no zone is UTC, and one with a zone is converted', () => {
  expect(designOf({ epoch: '2027-03-20T06:00:00' }).epoch).toBe('2027-03-20T06:00:00Z');
  expect(designOf({ epoch: '2027-03-20T06:00:00+02:00' }).epoch).toBe('2027-03-20T04:00:00Z');
});

test('a damaged file gives a design or a message, never an exception', () => {
  fc.assert(
    fc.property(fc.nat(stored.length), fc.nat(20), fc.uint8Array({ maxLength: 6 }), (at, cut, junk) => {
      const damaged = Buffer.concat([stored.subarray(0, at), junk, stored.subarray(at + cut)]);
      expect(() => attempt(() => readDesignFile(damaged))).not.toThrow();
    }),
    { numRuns: 500 },
  );
});
