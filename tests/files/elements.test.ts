import fc from 'fast-check';
import { json2satrec, sgp4 } from 'satellite.js';
import { expect, test } from 'vitest';
import { attempt } from '../../src/base/InputError';
import { runToEnd } from '../../src/base/job';
import { EXAMPLES } from '../../src/design/examples';
import { fittedDragAreaM2 } from '../../src/engine/analyses/drift/fitDrag';
import { length, subtract } from '../../src/engine/astro/vector';
import { positionKmAt } from '../../src/engine/models/position';
import { checkFileSize } from '../../src/files/decodeText';
import { designFromElements } from '../../src/files/elements/designFrom';
import { readElements } from '../../src/files/elements/readElements';
import { expectWithin, resultOf } from '../helpers';
import { csv, kvn, OMM, tle, xml } from '../madeUpSatellite';

const read = (content) => readElements(Buffer.from(content));
const designOf = (content) => designFromElements(read(content).entries[0]);
const json = (changes) => JSON.stringify({ ...OMM, ...changes });
const named = (options) => `ÉCLAIR 1\n${tle(options)}`;
const mapValues = (change) =>
  Object.fromEntries(Object.entries(OMM).map(([key, value]) => [key, change(String(value))]));
const clean = designOf(named());

const FORMS = {
  '0 NAME': `0 ${named()}`,
  'a padded name': `ÉCLAIR 1                \n${tle()}`,
  'a blank designator': named({ designator: '        ' }),
  'a space-padded number': named({ number: '   56' }),
  'old-style fields': named({ inclination: '098.0082', rate: '+.00000100', bStar: '+31415-4' }),
  'JSON, one object': json(),
  'JSON, a list of strings': JSON.stringify([mapValues(String)], null, 1),
  'JSON, lower case': json().replace(/"[A-Z_]+":/g, (key) => key.toLowerCase()),
  CSV: csv([OMM]),
  'CSV, reordered and in lower case': csv([
    Object.fromEntries(
      Object.entries(OMM)
        .reverse()
        .map(([key, value]) => [key.toLowerCase(), value]),
    ),
  ]),
  'CSV from a spreadsheet': `sep=;\n${csv([mapValues((value) => value.replace('.', ','))], ';')}\n;;;;`,
  'CSV with quoted decimal commas': csv([mapValues((value) => `"${value.replace('.', ',')}"`)]),
  KVN: kvn({ ...OMM, INCLINATION: '98.0082 [deg]', MEAN_ELEMENT_THEORY: 'SGP/SGP4' }),
  XML: xml(OMM).replace('<INCLINATION>', '<INCLINATION units="deg">'),
  'an epoch with Z': json({ EPOCH: `${OMM.EPOCH}Z` }),
  'an epoch as day of year': json({ EPOCH: '2027-079T06:00:00.000864' }),
  'a month by name and a decimal catalogue number': json({
    EPOCH: '20 Mar 2027 06:00:00.000864',
    NORAD_CAT_ID: '56.0',
  }),
  'an epoch with an offset': json({ EPOCH: '2027-03-20T19:00:00.000864+13:00' }),
};

const ENCODINGS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'blank lines and trailing spaces': (text) => `\n\n${text.replaceAll('\n', '  \n\n')}\n`,
  'non-breaking spaces': (text) => text.replaceAll(' ', '\u00a0'),
};

test.each(Object.entries(FORMS))('%s gives the same design, however it was saved', (_, text) => {
  for (const encode of [String, ...Object.values(ENCODINGS)]) expect(designOf(encode(text))).toEqual(clean);
});

test('a title is not a name', () => {
  for (const text of [named(), csv([OMM]), kvn(OMM)])
    expect(designOf(`Our satellites, March 2027\n${text}`)).toEqual(clean);
  expect(read(`Fleet\n${tle()}\n${tle({ number: '00057' })}`).entries.map(({ name }) => name)).toEqual([
    'Object 56',
    'Object 57',
  ]);
  expect(designOf(`Fleet\n\n${tle()}`)).toEqual({ ...clean, name: 'Object 56' });
});

test('long catalogue numbers are read', () => {
  const numbers = [
    tle({ number: 'A0056' }),
    tle({ number: 'Z9999' }),
    json({ NORAD_CAT_ID: '270056' }),
    json({ NORAD_CAT_ID: 799_500_056 }),
  ];
  expect(numbers.map((text) => read(text).entries[0].catalogueNumber)).toEqual([
    100_056, 339_999, 270_056, 799_500_056,
  ]);
});

test('the design is a full-model one at the epoch, and says where its drag came from', () => {
  expect(clean).toMatchObject({
    model: 'full',
    epoch: '2027-03-20T06:00:00.001Z',
    orbit: { inclinationDeg: 98.0082 },
  });
  expect(clean.provenance).toMatch(/one element set says little about its drag/);
  expect([clean.spacecraft.dragUncertaintyPercent, clean.injection.altitudeErrorKm]).toEqual([80, 0]);
});

const HISTORY_ADVICE = 'Import this object’s element sets from the last year or more';
/** An element set states half of the mean-motion rate. At 550 km all of these rates imply a plausible spacecraft. */
const withRate = (revPerDay2) => designOf(json({ MEAN_MOTION: 15.05, MEAN_MOTION_DOT: revPerDay2 / 2 }));

test.each([
  [1e-3, 28, false],
  [1e-4, 28, false],
  [10 ** -4.25, 41, true],
  [10 ** -4.5, 54, true],
  [10 ** -4.75, 67, true],
  [1e-5, 80, true],
  [5e-6, 80, true],
])(
  'one element set with a mean-motion rate of %d rev/day² has a drag uncertainty of %d percent',
  (rate, percent, advisesHistory) => {
    const { spacecraft, provenance } = withRate(rate);
    expect(spacecraft.dragUncertaintyPercent).toBe(percent);
    expect(provenance).toContain(
      advisesHistory
        ? `says little about its drag (±${percent}%, 1σ)`
        : 'estimated from the set’s decay rate',
    );
    expect(provenance.includes(HISTORY_ADVICE)).toBe(advisesHistory);
  },
);

test.each([0, -1e-5])(
  'one element set with no decay (%d rev/day²) gets the largest uncertainty, and advice to import a history',
  (rate) => {
    const { spacecraft, provenance } = withRate(rate);
    expect(spacecraft.dragUncertaintyPercent).toBe(80);
    expect(provenance).toContain('no usable decay');
    expect(provenance).toContain(HISTORY_ADVICE);
  },
);

test('a damaged TLE is reported by line, and the good ones still load', () => {
  const [first, second] = tle({ number: '00057' }).split('\n');
  const lines = [
    first.replace('27079', '27078'),
    second,
    first,
    second.slice(0, 50),
    first,
    tle().split('\n')[1],
    second,
    tle(),
    tle({ number: '00058', type: '4' }),
    first,
  ];
  const { entries, errors } = read(lines.join('\n'));
  expect(entries.map(({ catalogueNumber }) => catalogueNumber)).toEqual([56]);
  expect(errors.join('\n')).toMatch(
    /^line 1: Bad checksum.*\nline 4: .*cut short.*\nline 6: .*object 56.*57.*\nline 7: .*no first line.*\nline 10: .*SGP4-XP.*\nline 12: .*no second line.*$/,
  );
});

test.each([
  [kvn({ ...OMM, MEAN_ELEMENT_THEORY: 'DSST' }), /MEAN_ELEMENT_THEORY is "DSST"/],
  [kvn({ ...OMM, MEAN_ELEMENT_THEORY: 'SGP4-XP' }), /"SGP4-XP"/],
  [xml({ ...OMM, CENTER_NAME: 'MARS' }), /CENTER_NAME is "MARS"/],
  [json({ REF_FRAME: 'ITRF' }), /REF_FRAME is "ITRF"/],
  [json({ TIME_SYSTEM: 'TAI' }), /TIME_SYSTEM is "TAI"/],
  [kvn({ ...OMM, INCLINATION: '1.7 [rad]' }), /INCLINATION is in "rad"/],
  [json({ ECCENTRICITY: null }), /ECCENTRICITY is missing/],
  ...['03/04/2027 06:00:00', '00:00.0', '46466.25', '2027-03-20 06:00'].map((EPOCH) => [
    csv([{ ...OMM, EPOCH }]),
    /line 2: EPOCH .* ambiguous/,
  ]),
  [csv([OMM]).slice(0, -22), /line 2: The row has 10 cells/],
  ['CCSDS_OEM_VERS = 2.0', /CCSDS OEM/],
  ['<opm id="CCSDS_OPM_VERS"></opm>', /CCSDS OPM/],
  ['<!DOCTYPE a [<!ENTITY b "c">]><omm>&b;</omm>', /entity/],
  ['<a>'.repeat(100_000), /nested too deeply/],
  ['['.repeat(100_000), /nested too deeply/],
  [json({ MEAN_MOTION: 0.2 }), /outside Heliosync’s limits.*apogee.*50\s000 km/],
  [json({ MEAN_MOTION: 16.5 }), /outside Heliosync’s limits.*perigee.*150 km/],
  [json({ EPOCH: '1957-12-01T00:00:00' }), /outside Heliosync’s limits.*1958/],
  ['hello', /No element set/],
])('refusal %# names its cause', (text, message) => expect(() => designOf(text)).toThrow(message));

test('a file over 50 MB is refused', () => expect(() => checkFileSize(50e6 + 1)).toThrow(/50 MB/));

test('the position is within 30 km of SGP4 over the first orbit', () => {
  const angle = fc.double({ min: 0, max: 359.9, noNaN: true });
  const orbits = fc.record({
    MEAN_MOTION: fc.double({ min: 13, max: 15.3, noNaN: true }),
    ECCENTRICITY: fc.constantFrom(0.0001, 0.002, 0.02),
    INCLINATION: fc.constantFrom(97, 99, 102),
    RA_OF_ASC_NODE: angle,
    ARG_OF_PERICENTER: angle,
    MEAN_ANOMALY: angle,
  });
  fc.assert(
    fc.property(orbits, (changes) => {
      const satellite = json2satrec({ ...OMM, MEAN_MOTION_DOT: 0, MEAN_MOTION_DDOT: 0, ...changes });
      const { trajectory } = resultOf({ ...designOf(json(changes)), lifetimeYears: 0.01 });
      for (let minutes = 0; minutes <= 110; minutes += 10) {
        expect(
          length(
            subtract(
              positionKmAt(trajectory, minutes / 1440),
              Object.values(sgp4(satellite, minutes).position),
            ),
          ),
        ).toBeLessThan(30);
      }
    }),
  );
});

test('many dates of one satellite become measured points after the first', () => {
  const design = designOf(
    csv(['2029', '2027', '2028'].map((year) => ({ ...OMM, EPOCH: `${year}-01-01T00:00:00` }))),
  );
  expect(design.epoch).toBe('2027-01-01T00:00:00Z');
  expect(design.measurements.map(({ epoch }) => epoch.slice(0, 4))).toEqual(['2027', '2028', '2029']);
  expect(design.lifetimeYears).toBeGreaterThan(2);
});

test('the drag fit finds NOAA-16’s area again from a poor guess', () => {
  const { design } = EXAMPLES.find((example) => example.design.name === 'NOAA-16');
  expectWithin(
    runToEnd(fittedDragAreaM2({ ...design, spacecraft: { ...design.spacecraft, dragAreaM2: 50 } })) /
      design.spacecraft.dragAreaM2,
    1,
    0.1,
  );
});

test('damaged input gives a design or a message, never an exception', () => {
  const junk = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom('-', '9', '"', '<', '\n', 'e99', '0').map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.values(FORMS)),
      fc.nat(),
      fc.nat(8),
      junk,
      (text, place, cut, inserted) => {
        const bytes = Buffer.from(text);
        const at = place % bytes.length;
        const outcome = attempt(() =>
          designOf(Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + cut)])),
        );
        expect(outcome.message ?? Object.values(outcome.orbit).join()).not.toMatch(/NaN|undefined/);
      },
    ),
    { numRuns: 4000 },
  );
});
