import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableRows } from '../../src/base/table';
import { length, subtract } from '../../src/engine/astro/vector';
import { positionKmAt } from '../../src/engine/models/position';
import { designFrom } from '../../src/files/elements/designFrom';
import { readElements } from '../../src/files/elements/readElements';
import { USUAL_SPAN } from '../../src/files/exports/ephemeris';
import { EXPORT_FORMATS } from '../../src/files/exports/formats';
import { fixture } from '../fixture';
import { expectWithin, POSITIONS_DESIGN, resultOf } from '../helpers';

const write = (format, fields, span = USUAL_SPAN) => EXPORT_FORMATS.get(format).write(resultOf(fields), span);
const keywords = (text) =>
  text
    .split('\n')
    .map((line) => /^[A-Z_]+/.exec(line)?.[0])
    .filter((word) => word && word !== 'COMMENT');
const statesOf = (oem) =>
  oem
    .split('\n')
    .filter((line) => /^\d/.test(line))
    .map((line) => line.split(' '));
const HEAD = ['CREATION_DATE', 'ORIGINATOR'];
const IDENTITY = ['OBJECT_NAME', 'OBJECT_ID', 'CENTER_NAME', 'REF_FRAME', 'TIME_SYSTEM'];

test('the OEM is within 15 km of numerical propagation', () => {
  const states = statesOf(write('oem', POSITIONS_DESIGN));
  expect(states).toHaveLength(1441);
  for (const [minutes, ...truth] of tableRows(String(fixture('reference/positions.csv')))) {
    expect(length(subtract(states[minutes].slice(1, 4).map(Number), truth.map(Number)))).toBeLessThan(15);
  }
});

test('its velocities conserve the energy of an orbit round an oblate Earth', () => {
  const energies = statesOf(write('oem', POSITIONS_DESIGN, { days: 0.07, stepS: 120 })).map(
    ([, ...values]) => {
      const [x, y, z, ...velocity] = values.map(Number);
      const r = Math.hypot(x, y, z);
      return (
        length(velocity) ** 2 / 2 -
        (398600.4418 / r) * (1 - 1.08263e-3 * (6378.137 / r) ** 2 * (1.5 * (z / r) ** 2 - 0.5))
      );
    },
  );
  // 0.002 km²/s² is half a kilometre of semi-major axis.
  expect(Math.max(...energies) - Math.min(...energies)).toBeLessThan(0.002);
});

test('the CCSDS files have the standard’s keywords in its order, in short ASCII lines', () => {
  const fields = { name: 'Été\nMETA_STOP [مصر]' };
  const [oem, omm] = [write('oem', fields), write('omm', fields)];
  expect(keywords(oem)).toEqual([
    'CCSDS_OEM_VERS',
    ...HEAD,
    'META_START',
    ...IDENTITY,
    'START_TIME',
    'STOP_TIME',
    'INTERPOLATION',
    'INTERPOLATION_DEGREE',
    'META_STOP',
  ]);
  expect(keywords(omm)).toEqual([
    'CCSDS_OMM_VERS',
    ...HEAD,
    ...IDENTITY,
    'MEAN_ELEMENT_THEORY',
    'EPOCH',
    'SEMI_MAJOR_AXIS',
    'ECCENTRICITY',
    'INCLINATION',
    'RA_OF_ASC_NODE',
    'ARG_OF_PERICENTER',
    'MEAN_ANOMALY',
    'GM',
    'MASS',
    'DRAG_AREA',
    'DRAG_COEFF',
  ]);
  expect((oem + omm).split('\n').filter((line) => !/^[ -~]{0,254}$/.test(line))).toEqual([]);
});

test('a span stops where the flight does, and one outside it is refused', () => {
  const span = { startMs: Date.UTC(2028, 2, 19), days: 5, stepS: 3600 };
  expect(statesOf(write('oem', {}, span)).at(-1)[0]).toBe('2028-03-19T06:00:00.000');
  expect(() => write('oem', {}, { ...span, startMs: 0 })).toThrow(/outside the flight/);
  expect(() => write('oem', {}, { days: 300, stepS: 1 })).toThrow(/longer step/);
});

test('an exported OMM imports back to the same orbit', () => {
  const orbits = fc.record({
    altitudeKm: fc.integer({ min: 900, max: 5000 }),
    eccentricity: fc.constantFrom(0, 0.001, 0.08),
    inclinationDeg: fc.constantFrom(0, 63.4, 180, 'sun-synchronous'),
    argumentOfPerigeeDeg: fc.nat(359),
  });
  fc.assert(
    fc.property(orbits, (orbit) => {
      const before = resultOf({ model: 'full', lifetimeYears: 0.01, orbit });
      const after = resultOf({
        ...designFrom(readElements(Buffer.from(write('omm', before.design))).entries[0]),
        lifetimeYears: 0.01,
      });
      expect(after.design.spacecraft).toEqual(before.design.spacecraft);
      for (const day of [0, 1])
        expect(
          length(subtract(positionKmAt(after.timeline, day), positionKmAt(before.timeline, day))),
        ).toBeLessThan(0.1);
    }),
    { numRuns: 40 },
  );
});

test('the CZML holds the OEM’s positions in metres, and keeps a name out of its HTML', () => {
  const fields = { ...POSITIONS_DESIGN, name: '<img src=x>' };
  const [document, { position, description, name }] = JSON.parse(write('czml', fields));
  expect(document).toMatchObject({ id: 'document', version: '1.0' });
  expect(position).toMatchObject({ referenceFrame: 'INERTIAL', epoch: '2027-03-15T00:00:00Z' });
  expect(position.cartesian[4]).toBe(60);
  expectWithin(position.cartesian[5], 1000 * statesOf(write('oem', fields))[1][1], 0.1);
  expect([name, description.includes('<')]).toEqual([fields.name, false]);
});

test('the CSV has a row for each day, with units in its headers', () => {
  const rows = write('csv', {}).trim().split('\r\n');
  expect(rows).toHaveLength(367);
  expect(rows[0]).toMatch(/^date_utc,elapsed_days,mean_altitude_km,/);
  expect(rows[1]).toMatch(/^2027-03-20T00:00:00Z,0,400,0,97\.014/);
});
