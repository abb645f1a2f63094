import { describe, expect, test } from 'vitest';
import { assessmentOf, expectWithin } from '../helpers';
import { compare, disagrees } from './compare';
import { coast } from './cowell';
import {
  cross,
  DAY_S,
  DEG,
  EQUATORIAL_RADIUS_KM,
  geodetic,
  groundPoint,
  addScaled,
  MU_KM3_PER_S2,
  circularPeriodS,
} from './geometry';
import { longestGapHours } from './measurement';
import { randomDesign } from './randomDesign';
import { simulate } from './simulate';

/** Two days at the March equinox, with the Sun over the equator, and no force but the Earth's gravity. */
const EQUINOX = {
  model: 'full',
  epoch: '2027-03-19T20:00:00Z',
  lifetimeYears: 2 / 365.25,
  forces: { drag: false, sunMoon: false, tides: false, radiation: false },
  disposalYears: null,
};
const simulated = (fields) => simulate(assessmentOf({ ...EQUINOX, ...fields }), { withDisposal: false });

describe('the reference simulation, against closed forms', () => {
  test('recovers the height and latitude of a point above the ellipsoid', () => {
    const { position, up } = groundPoint(48, 11);
    const { heightKm, sinLatitude } = geodetic(addScaled(position, up, 600));
    expectWithin(heightKm, 600, 1e-4);
    expectWithin(sinLatitude, Math.sin(48 * DEG), 1e-7);
  });

  test('counts the gaps at both ends of the life', () => {
    expect(longestGapHours([[7200, 9000]], 10_800)).toBe(2);
    expect(
      longestGapHours(
        [
          [0, 3600],
          [600, 1200],
        ],
        14_400,
      ),
    ).toBe(3);
  });

  test('turns the node at the rate that J2 gives', () => {
    const radiusKm = 7000;
    const speed = Math.sqrt(MU_KM3_PER_S2 / radiusKm);
    const { r, v } = coast({ r: [radiusKm, 0, 0], v: [0, speed / 2, (speed * Math.sqrt(3)) / 2] }, 5 * DAY_S);
    const [x, y] = cross(r, v);
    const rate = -1.5 * 1.08263e-3 * (EQUATORIAL_RADIUS_KM / radiusKm) ** 2 * (speed / radiusKm) * 0.5;
    expectWithin(Math.atan2(x, -y) / (rate * 5 * DAY_S), 1, 0.01);
  });

  test('measures a circular equatorial orbit', () => {
    const result = simulated({
      orbit: { altitudeKm: 600, inclinationDeg: 0 },
      sites: ['station', 'target'].map((kind) => ({ kind, latitudeDeg: 0, longitudeDeg: 0, maskDeg: 0 })),
      camera: { leastSunElevationDeg: -90 },
      downlinkMbps: 8,
      power: { panels: [{ facing: 'sun', areaM2: 0.1 }], efficiency: 0.3, loadW: 10, batteryWh: 40 },
    });
    const heightKm = result.lowestAltitudeKm.value;
    const radiusKm = EQUATORIAL_RADIUS_KM + heightKm;
    // J2 adds to gravity over the equator.
    const periodS =
      circularPeriodS(radiusKm) / Math.sqrt(1 + 1.5 * 1.08263e-3 * (EQUATORIAL_RADIUS_KM / radiusKm) ** 2);
    const overheadEveryS = 1 / (1 / periodS - 1 / 86_164.1);
    const darkShare = Math.asin(EQUATORIAL_RADIUS_KM / radiusKm) / Math.PI;
    const contactShare = Math.acos(EQUATORIAL_RADIUS_KM / radiusKm) / Math.PI;
    const arrayW = (1361 / 0.996 ** 2) * 0.1 * 0.3;

    expectWithin(result.resolutionM.value, heightKm * 0.0055, 0.001);
    expectWithin(result.eclipseMin.value, (darkShare * periodS) / 60, 0.02);
    expectWithin(result.batteryDepthPercent.value, (100 * 10 * darkShare * periodS) / 3600 / 40, 0.01);
    expectWithin(result.powerMarginPercent.value, 10 * arrayW * (1 - darkShare) - 100, 0.3);
    expectWithin(result.contactGapHours.value, ((1 - contactShare) * overheadEveryS) / 3600, 0.001);
    expectWithin(result.gigabytesPerDay.value, 86.4 * contactShare, 0.3);
    expectWithin(result.revisitHours.value, overheadEveryS / 3600, 0.001);
    // The best pass of a day is at most half the time between passes from noon.
    expectWithin(result.sunElevationDeg.value, 90 - (180 * overheadEveryS) / DAY_S, 0.1);
  });

  test('takes the Sun at the dark edge of the field of regard', () => {
    const result = simulated({
      orbit: { altitudeKm: 600, inclinationDeg: 90, ltan: '09:00' },
      camera: { greatestRollDeg: 30, pixelsAcross: 1 },
    });
    const reachDeg = Math.asin((1 + 602 / EQUATORIAL_RADIUS_KM) * Math.sin(30 * DEG)) / DEG - 30;
    // The node starts 45° before mean noon, and is 1.9° earlier by the last whole orbit.
    // The equation of time is then 7.1 min, which is 1.8° more.
    expectWithin(result.sunElevationDeg.low, 90 - 45 - 1.9 - 1.8 - reachDeg, 0.1);
  });
});

describe('the product, against the reference simulation', () => {
  test('a seed always gives the same design, whatever its life', () => {
    expect(randomDesign(7, { lifetimeYears: 5 })).toEqual({ ...randomDesign(7), lifetimeYears: 5 });
  });

  function expectAgreement(seed) {
    const rows = compare(seed);
    expect(rows.length).toBeGreaterThanOrEqual(11);
    expect(rows.filter(disagrees)).toEqual([]);
  }

  // Between them, these seeds have sun-synchronous, inclined, elliptical and repeat orbits, both kinds of propulsion,
  // a peak straight after a burn, and constellations, one of them equatorial.
  test.each([25, 32, 45, 58, 63, 77, 105, 107])('design %i is within every tolerance', expectAgreement);
  test.each([1159, 1192, 2077])('design %i is within every tolerance', { tags: 'long' }, expectAgreement);
});
