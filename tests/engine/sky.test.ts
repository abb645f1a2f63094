import * as Astronomy from 'astronomy-engine';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import starsCsv from '../../assets/data/stars.csv?raw';
import { tableRows } from '../../src/base/table';
import { eccentricAnomalyDeg, orbitPoint } from '../../src/engine/astro/kepler';
import { moonPosition } from '../../src/engine/astro/moon';
import { sunPosition } from '../../src/engine/astro/sun';
import { siderealAngleDeg } from '../../src/engine/astro/time';
import { expectWithin } from '../helpers';

function errorDeg(body, utcMs, [x, y, z]) {
  const time = Astronomy.MakeTime(new Date(utcMs));
  const truth = Astronomy.RotateVector(
    Astronomy.Rotation_EQJ_EQD(time),
    Astronomy.GeoVector(body, time, true),
  );
  return Astronomy.AngleBetween(truth, new Astronomy.Vector(x, y, z, time));
}

test.each([1958, 2027, 2100])(
  'the Sun, the Moon and the Earth’s turn are right on every day of %i',
  (year) => {
    for (let day = 1; day <= 366; day++) {
      const utcMs = Date.UTC(year, 0, day, day % 24);
      expect(errorDeg('Sun', utcMs, sunPosition(utcMs).direction)).toBeLessThan(0.02);
      expect(errorDeg('Moon', utcMs, moonPosition(utcMs).direction)).toBeLessThan(1.2);
      expectWithin(siderealAngleDeg(utcMs), 15 * Astronomy.SiderealTime(new Date(utcMs)), 0.01, 360);
    }
  },
);

test('Kepler’s equation matches Vallado’s example 2-1', () => {
  expectWithin(eccentricAnomalyDeg(235.4, 0.4), 220.512074767522, 1e-9);
});

test('Kepler’s equation is solved for any anomaly and eccentricity', () => {
  fc.assert(
    fc.property(
      fc.double({ min: -720, max: 720, noNaN: true }),
      fc.double({ min: 0, max: 0.9, noNaN: true }),
      (meanDeg, e) => {
        const anomalyDeg = eccentricAnomalyDeg(meanDeg, e);
        expectWithin(
          anomalyDeg - (180 / Math.PI) * e * Math.sin((anomalyDeg * Math.PI) / 180),
          meanDeg,
          1e-8,
          360,
        );
      },
    ),
  );
});

test('at 98° the satellite leaves the ascending node heading north and slightly west', () => {
  const orbit = {
    semiMajorAxisKm: 7000,
    eccentricity: 0,
    inclinationDeg: 98,
    raanDeg: 0,
    argumentOfPerigeeDeg: 0,
  };
  const [x, y, z] = orbitPoint({ ...orbit, meanAnomalyDeg: 1 }).positionKm;
  expectWithin(x, 7000, 2);
  expectWithin((Math.atan2(z, y) * 180) / Math.PI, 98, 1e-9);
});

// J2000 places from the Bright Star Catalogue. Just south of the equator, and just short of a whole degree, a sign is easily lost.
test.each([
  ['Sirius', 101.29, -16.72],
  ['Sadalmelik', 331.45, -0.32],
  ['θ Scorpii', 264.33, -43.0],
])('%s is in its place', (_, eastDeg, northDeg) => {
  const stars = tableRows(starsCsv).map((row) => row.slice(0, 2).map(Number));
  expect(stars).toContainEqual([eastDeg, northDeg]);
});
