import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findEclipse } from '../../src/engine/analyses/lighting/eclipse';
import { expectWithin } from '../helpers';

const [EQUATORIAL_KM, POLAR_KM, RAD] = [6378.137, 6356.752314245, Math.PI / 180];
const KEPLERIAN = { radiusKm: EQUATORIAL_KM, muKm3PerS2: 398_600.4418, isOblate: false };

/** Whether the ray from a point of the orbit toward the Sun meets the ellipsoid, from the quadratic for that ray. */
function isDark({ semiMajorAxisKm, eccentricity: e, ...angles }, sun, uDeg) {
  const [u, i, raan] = [uDeg, angles.inclinationDeg, angles.raanDeg].map((deg) => deg * RAD);
  const radiusKm =
    (semiMajorAxisKm * (1 - e * e)) / (1 + e * Math.cos(u - angles.argumentOfPerigeeDeg * RAD));
  const [x, y] = [radiusKm * Math.cos(u), radiusKm * Math.sin(u) * Math.cos(i)];
  const point = [
    (x * Math.cos(raan) - y * Math.sin(raan)) / EQUATORIAL_KM,
    (x * Math.sin(raan) + y * Math.cos(raan)) / EQUATORIAL_KM,
    (radiusKm * Math.sin(u) * Math.sin(i)) / POLAR_KM,
  ];
  const ray = [sun[0] / EQUATORIAL_KM, sun[1] / EQUATORIAL_KM, sun[2] / POLAR_KM];
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  return dot(point, ray) < 0 && dot(point, ray) ** 2 > dot(ray, ray) * (dot(point, point) - 1);
}

test('an eclipse begins and ends within 0.0001° of the edge of the ellipsoid’s shadow, on any ellipse', () => {
  let eclipseCount = 0;
  const angle = (max) => fc.nat(10 * max).map((tenths) => tenths / 10);
  const cases = fc.record({
    perigeeKm: fc.constantFrom(120, 400, 700, 2000, 35_786),
    riseKm: fc.constantFrom(0, 0, 30, 1000, 14_000, 40_000),
    inclinationDeg: fc.oneof(fc.constantFrom(0, 90, 180), angle(180)),
    raanDeg: angle(360),
    argumentOfPerigeeDeg: angle(360),
    declinationDeg: fc.integer({ min: -23, max: 23 }),
  });
  fc.assert(
    fc.property(cases, ({ perigeeKm, riseKm, declinationDeg, ...angles }) => {
      const semiMajorAxisKm = EQUATORIAL_KM + perigeeKm + riseKm / 2;
      const elements = { ...angles, semiMajorAxisKm, eccentricity: riseKm / 2 / semiMajorAxisKm };
      const sun = [Math.cos(declinationDeg * RAD), 0, Math.sin(declinationDeg * RAD)];
      const eclipse = findEclipse(KEPLERIAN, elements, sun);
      const darkDeg = [...Array(360).keys()].filter((uDeg) => isDark(elements, sun, uDeg)).length;
      expectWithin(eclipse ? eclipse.exitDeg - eclipse.entryDeg : 0, darkDeg, 1);
      if (!eclipse) return;
      eclipseCount++;
      const edgesDeg = [eclipse.entryDeg, eclipse.exitDeg].flatMap((deg) => [deg - 1e-4, deg + 1e-4]);
      expect(edgesDeg.map((uDeg) => isDark(elements, sun, uDeg))).toEqual([false, true, true, false]);
    }),
    { numRuns: 2000 },
  );
  expect(eclipseCount).toBeGreaterThan(800);
});
