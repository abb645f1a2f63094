import { expect, test } from 'vitest';
import { writeCsv } from '../../src/files/csv';
import { readDesignFile, writeDesignFile } from '../../src/files/designFile';
import { readLink, writeLink } from '../../src/files/link';
import { readWork } from '../../src/files/work';
import { fixture } from '../fixture';

const json = String(fixture('stored/work-v1.json'));
const link = String(fixture('stored/link-v1.txt')).trim();

test('version 1 work and links open whole', async () => {
  const { version, ...stored } = JSON.parse(json);
  expect(version).toBe(1);
  expect(readWork(json)).toMatchObject(stored);
  expect(await readLink(link)).toMatchObject(stored);
  expect(await readLink(await writeLink(readWork(json)))).toEqual(readWork(json));
});

// The all-keys fixtures were written by commit 6a5aa00. They use its optional keys, and every slide, exhibit and layer id.
test('a released design file with every optional key opens whole', () => {
  const file = fixture('stored/design-v1-all-keys.json');
  expect(readDesignFile(file)).toMatchObject(JSON.parse(file));
});

test('a design file with a shape, a sail, a disposal rule and solar data opens whole, and is saved whole', () => {
  const file = fixture('stored/design-v1-lifetime-keys.json');
  const design = readDesignFile(file);
  expect(design).toMatchObject(JSON.parse(file));
  expect(JSON.parse(writeDesignFile(design))).toMatchObject(JSON.parse(file));
});

test('a design file with requirement IDs and backup slides opens whole', () => {
  const file = fixture('stored/design-v1-review-keys.json');
  expect(JSON.parse(writeDesignFile(readDesignFile(file)))).toMatchObject(JSON.parse(file));
});

test('a design file from before those keys keeps its propulsion and its drag area, and has no disposal rule', () => {
  expect(readDesignFile(fixture('stored/design-v1-all-keys.json'))).toMatchObject({
    spacecraft: { shape: null, dragSailAreaM2: 0, hasPropulsion: true },
    disposalRule: null,
    collisionAvoidanceMpsPerYear: 0,
    solarData: null,
  });
});

test('released work and links with every optional key open whole', async () => {
  const text = String(fixture('stored/work-v1-all-keys.json'));
  const { version, ...stored } = JSON.parse(text);
  expect(version).toBe(1);
  expect(readWork(text)).toMatchObject(stored);
  expect(await readLink(String(fixture('stored/link-v1-all-keys.txt')).trim())).toEqual(readWork(text));
});

test('a link cut off anywhere is refused', async () => {
  for (let length = 2; length < link.length; length += length > link.length - 20 ? 1 : 17) {
    await expect(readLink(link.slice(0, length))).rejects.toThrow(/cut off/);
  }
});

test('work from a newer release says so', () => {
  expect(() => readWork(json.replace(/"version": ?1/, '"version": 2'))).toThrow(/newer/);
});

test('text that looks like a formula stays text in a CSV, and numbers stay numbers', () => {
  expect(writeCsv([['=1+1', '@x', ' -2', 'a,"b"', -2, null]])).toBe(`'=1+1,'@x,' -2,"a,""b""",-2,\r\n`);
});
