import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableRows } from '../../src/base/table';
import { length, subtract } from '../../src/engine/astro/vector';
import { positionKmAt } from '../../src/engine/models/position';
import { designFromElements } from '../../src/files/elements/designFrom';
import { readElements } from '../../src/files/elements/readElements';
import { ephemeris, DEFAULT_SPAN } from '../../src/files/exports/ephemeris';
import { EXPORT_FORMATS } from '../../src/files/exports/formats';
import { fixture } from '../fixture';
import { expectWithin, POSITIONS_DESIGN, resultOf } from '../helpers';

const write = (format, fields, span = DEFAULT_SPAN) =>
  EXPORT_FORMATS.get(format).write(resultOf(fields), span);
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

test('the OEM is within 3 km of numerical propagation', () => {
  const states = statesOf(write('oem', POSITIONS_DESIGN));
  expect(states).toHaveLength(1441);
  for (const [minutes, ...truth] of tableRows(String(fixture('reference/positions.csv')))) {
    expect(length(subtract(states[minutes].slice(1, 4).map(Number), truth.map(Number)))).toBeLessThan(3);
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
    'SOLAR_RAD_AREA',
    'SOLAR_RAD_COEFF',
    'DRAG_AREA',
    'DRAG_COEFF',
  ]);
  expect((oem + omm).split('\n').filter((line) => !/^[ -~]{0,254}$/.test(line))).toEqual([]);
});

test('an export stops at the end of the mission, and a start outside the mission is rejected', () => {
  const span = { startMs: Date.UTC(2028, 2, 19), days: 5, stepS: 3600 };
  expect(statesOf(write('oem', {}, span)).at(-1)[0]).toBe('2028-03-19T06:00:00.000');
  expect(() => write('oem', {}, { ...span, startMs: 0 })).toThrow(/outside the mission/);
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
        ...designFromElements(readElements(Buffer.from(write('omm', before.design))).entries[0]),
        lifetimeYears: 0.01,
      });
      expect(after.design.spacecraft).toEqual(before.design.spacecraft);
      for (const day of [0, 1])
        expect(
          length(subtract(positionKmAt(after.trajectory, day), positionKmAt(before.trajectory, day))),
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

/** Propagates a state for a day with Runge-Kutta steps under J2 to J4, from the gradient of the potential. */
function propagateOneDay(state) {
  const potential = ([x, y, z]) => {
    const r = Math.hypot(x, y, z);
    const [s, q] = [z / r, 6378.137 / r];
    return (
      (-398600.4418 / r) *
      (1.08262668e-3 * q ** 2 * (1.5 * s * s - 0.5) -
        2.532656e-6 * q ** 3 * (2.5 * s ** 3 - 1.5 * s) -
        (1.619622e-6 * q ** 4 * (35 * s ** 4 - 30 * s * s + 3)) / 8)
    );
  };
  const slope = (now) => {
    const place = now.slice(0, 3);
    const acceleration = (axis) =>
      (-398600.4418 * place[axis]) / length(place) ** 3 +
      potential(place.with(axis, place[axis] + 0.5)) -
      potential(place.with(axis, place[axis] - 0.5));
    return [...now.slice(3), acceleration(0), acceleration(1), acceleration(2)];
  };
  const ahead = (rates, seconds) => state.map((value, index) => value + seconds * rates[index]);
  for (let second = 0; second < 86_400; second += 10) {
    const k1 = slope(state),
      k2 = slope(ahead(k1, 5)),
      k3 = slope(ahead(k2, 5)),
      k4 = slope(ahead(k3, 10));
    state = ahead(
      k1.map((rate, index) => rate + 2 * k2[index] + 2 * k3[index] + k4[index]),
      10 / 6,
    );
  }
  return state.slice(0, 3);
}

test.each([
  { altitudeKm: 1000, eccentricity: 0.08 },
  { altitudeKm: 1000, eccentricity: 0.08, inclinationDeg: 28 },
  { altitudeKm: 500, inclinationDeg: 0 },
  {
    altitudeKm: 20_184,
    eccentricity: 0.72,
    inclinationDeg: 63.4,
    argumentOfPerigeeDeg: 270,
    meanAnomalyDeg: 350,
  },
])('a state of %j, propagated for a day, matches the file’s later state within 2 km', (orbit) => {
  // In 2000 the frame of date is the file's, so the oblateness is symmetric about its z axis.
  const fields = {
    model: 'full',
    epoch: '2000-01-01',
    orbit,
    forces: { drag: false, sunMoon: false, radiation: false },
  };
  const states = statesOf(write('oem', fields, { days: 1.1, stepS: 900 })).map(([, ...values]) =>
    values.map(Number),
  );
  for (const index of [0, 1, 3, 5])
    expect(length(subtract(propagateOneDay(states[index]), states[index + 96]))).toBeLessThan(2);
});

test('no step is shorter than half the requested step, and the span ends where it was asked to', () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.constantFrom(8.05, 0.041666667), fc.double({ min: 0.01, max: 0.2, noNaN: true })),
      (days) => {
        const timesMs = ephemeris(resultOf(), { days, stepS: 600 }).map(({ utcMs }) => utcMs);
        expect(
          Math.min(...timesMs.slice(1).map((utcMs, index) => utcMs - timesMs[index])),
        ).toBeGreaterThanOrEqual(300_000);
        expectWithin(timesMs.at(-1) - timesMs[0], days * 864e5, 1);
      },
    ),
    { numRuns: 30 },
  );
});

test('an OEM declares only an interpolation that works, names a leap second, can be version 1.0, and needs no warning in fast decay', () => {
  const written = (fields, span, oemVersion) => {
    const warnings = [];
    return {
      warnings,
      text: EXPORT_FORMATS.get('oem').write(resultOf({ model: 'full', ...fields }), span, {
        oemVersion,
        warn: (text) => warnings.push(text),
      }),
    };
  };
  expect(written({}, DEFAULT_SPAN, '1.0')).toEqual({
    warnings: [],
    text: expect.stringMatching(/^CCSDS_OEM_VERS = 1\.0\n[^]*INTERPOLATION_DEGREE = 7/),
  });
  expect(written({}, { days: 1, stepS: 3600 })).toEqual({
    warnings: [expect.stringContaining('shorter step')],
    text: expect.not.stringContaining('INTERPOLATION'),
  });
  expect(written({ epoch: '2016-12-31 12:00' }, DEFAULT_SPAN).text).toMatch(
    /COMMENT The ephemeris spans the leap second at the end of 31 Dec 2016/,
  );
  const sail = { orbit: { altitudeKm: 350 }, spacecraft: { massKg: 4, dragAreaM2: 1 } };
  expect(written(sail, { days: 3, stepS: 30 }).warnings).toEqual([]);
});
