import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../src/base/job';
import { asinDeg, sum } from '../../src/base/math';
import { valueOf, withEdits } from '../../src/design/edit';
import { computeAccess } from '../../src/engine/analyses/coverage/access';
import { findPasses } from '../../src/engine/analyses/coverage/passes';
import { bestBiasDeg, withBias } from '../../src/engine/analyses/drift/bestBias';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { checkedDesign } from '../../src/engine/assessment/parts';
import {
  elevationDeg,
  subsatellitePoint,
  surfacePointKm,
  toEarthFixed,
  zenithOf,
} from '../../src/engine/astro/ground';
import { sunPosition } from '../../src/engine/astro/sun';
import { angleBetweenDeg, cross, dot, length, subtract, unit } from '../../src/engine/astro/vector';
import { earthFixedKmAt } from '../../src/engine/models/position';
import { utcMsAt, maxNodeTimeDriftMin } from '../../src/engine/models/trajectory';
import { resultJson } from '../../src/files/resultJson';
import { assessmentOf, designOf, expectWithin, faultDesign } from '../helpers';

const faulty = (name, changes) => new Assessment(faultDesign(name, changes));
const full = (fields) => assessmentOf({ model: 'full', ...fields });
const target = (latitudeDeg, longitudeDeg = 0) => ({ name: `${latitudeDeg}`, latitudeDeg, longitudeDeg });

test('altitude and GSD are evaluated at the perigee and apogee of a near-circle', () => {
  const [lowest, resolution] = faulty('low-perigee').verdicts;
  expect([lowest.passes, resolution.passes]).toEqual([false, false]);
  expect(lowest.worst).toBeLessThan(481.5);
  expect(resolution.worst).toBeGreaterThan(618.5 * 0.0055);
});

test('light counts only where the camera reaches, and at every target', () => {
  const light = (changes) => faulty('unreachable-target', changes).verdicts[0];
  expect(light()).toMatchObject({ passes: false, note: 'outOfReach', site: 'Ice core' });
  expect(light({ sites: [target(-30)] }).passes).toBe(true);
  expect(light({ sites: [target(-30), target(70)] })).toMatchObject({ passes: false, site: '70' });
});

test('a target that a repeat track never reaches gives a caution', () => {
  const fields = {
    lifetimeYears: 0.1,
    orbit: { repeat: { revolutions: 14, days: 1 }, eccentricity: 'frozen' },
    camera: { greatestRollDeg: 5 },
    requirements: { sunElevationDeg: 20 },
  };
  const longitudes = Array.from({ length: 26 }, (_, index) => index);
  const judged = longitudes.map((longitudeDeg) => full({ ...fields, sites: [target(0, longitudeDeg)] }));
  const isSeen = ({ design, trajectory }) =>
    runToEnd(
      computeAccess({
        trajectory,
        camera: design.camera,
        site: design.sites[0],
        spanDays: [0, trajectory.endDay],
      }),
    ).opportunities.length > 0;
  expect(judged.map(({ longImagingGap }) => longImagingGap === null)).toEqual(judged.map(isSeen));
  expect(new Set(judged.map(isSeen)).size).toBe(2);
});

test('a geostationary satellite sees a target under it every day, and never one behind the Earth', () => {
  const { design, trajectory, verdicts } = faulty('geo-target', { requirements: { sunElevationDeg: 50 } });
  const access = runToEnd(
    computeAccess({ trajectory, camera: design.camera, site: design.sites[0], spanDays: [0, 365] }),
  );
  expect(new Set(access.opportunities.map(({ peakDay }) => Math.round(peakDay))).size).toBeGreaterThanOrEqual(
    365,
  );
  expect(access.longestGapDays).toBeLessThan(0.7);
  // Noon at 10°N in December.
  expectWithin(verdicts[0].worst, 90 - 10 - 23.44, 0.2);
  expect(
    faulty('geo-target', { sites: [target(10, 170)], requirements: { sunElevationDeg: 0 } }).verdicts[0].note,
  ).toBe('outOfReach');
});

test('a requirement that cannot be evaluated says so, and is no Pass', () => {
  const json = resultJson(
    assessmentOf({
      orbit: { altitudeKm: 1000, eccentricity: 0.1153 },
      requirements: { propellantKg: 100, disposalYears: 25 },
    }),
  );
  expect(json.requirements).toHaveLength(2);
  for (const verdict of json.requirements)
    expect(verdict).toMatchObject({
      passes: false,
      atRisk: false,
      worst: null,
      summary: expect.stringContaining('cannot be evaluated'),
    });
});

test('propellant is at risk under an active Sun, with or without a measured point', () => {
  const measurements = [{ epoch: '2027-04-01', altitudeKm: 450, inclinationDeg: 97.2, ltanHours: 22.5 }];
  for (const changes of [{}, { measurements }])
    expect(resultJson(faulty('propellant-at-risk', changes)).requirements).toMatchObject([
      { passes: true, atRisk: true },
    ]);
});

test('a classic Pass that the full model fails is at risk', () => {
  const json = resultJson(
    assessmentOf({
      lifetimeYears: 5,
      dragFactorRevPerDay2: 0,
      orbit: { altitudeKm: 700 },
      requirements: { nodeTimeWindowMin: 20 },
    }),
  );
  expect(json.requirements).toMatchObject([{ passes: true, atRisk: true }]);
});

test('the best bias never increases the propagated drift, whichever elements are maintained', () => {
  const worst = (design) => maxNodeTimeDriftMin(new Assessment(design).trajectory);
  const designs = [
    faultDesign('bias-with-keeping'),
    ...[
      [false, true],
      [true, true],
      [false, false],
    ].map(([altitude, inclination]) =>
      faultDesign('bias-with-keeping', {
        orbit: { altitudeKm: 520 },
        stationKeeping: { altitude, inclination },
      }),
    ),
  ];
  for (const design of designs)
    expect(worst(withBias(design, runToEnd(bestBiasDeg(design))))).toBeLessThanOrEqual(worst(design));
});

test('a refusal names the key that the user gave, and a longitude may run to 360° east', () => {
  for (const model of ['classic', 'full'])
    expect(() => checkedDesign(faultDesign('impossible-repeat', { model }))).toThrow(/^orbit\.repeat: /);
  expect(faultDesign('longitude-east').sites[0].longitudeDeg).toBe(-4.25);
});

const designs = fc
  .record({
    perigeeKm: fc.integer({ min: 330, max: 1200 }),
    riseKm: fc.constantFrom(0, 20, 130, 1500, 9000),
    inclinationDeg: fc.constantFrom(0, 20, 51.6, 63.4, 90, 98, 170),
    hour: fc.nat(23),
    month: fc.integer({ min: 1, max: 12 }),
    argumentOfPerigeeDeg: fc.nat(359),
    latitudeDeg: fc.integer({ min: -89, max: 89 }),
    greatestRollDeg: fc.constantFrom(10, 30, 55),
    isKept: fc.boolean(),
  })
  .map(({ perigeeKm, riseKm, hour, month, latitudeDeg, greatestRollDeg, isKept, ...angles }) => ({
    lifetimeYears: 12 / 365.25,
    epoch: `2031-${month}-01`,
    disposalYears: null,
    orbit: {
      ...angles,
      altitudeKm: perigeeKm + riseKm / 2,
      eccentricity: riseKm / 2 / (perigeeKm + riseKm / 2 + 6378.137),
      ltan: `${hour}:10`,
    },
    camera: { greatestRollDeg },
    sites: [target(latitudeDeg, 40)],
    stationKeeping: { altitude: isKept },
    requirements: { lowestAltitudeKm: 300, resolutionM: 3, eclipseMin: 30, sunElevationDeg: 0 },
  }));
const worstByKey = (assessment) =>
  Object.fromEntries(assessment.verdicts.map(({ key, worst }) => [key, worst]));

test('no verdict is more optimistic than the trajectory, sampled every 10 s', () => {
  fc.assert(
    fc.property(designs, (fields) => {
      const assessment = full(fields);
      const { trajectory, design } = assessment;
      const [siteKm, zenith] = [surfacePointKm(design.sites[0]), zenithOf(design.sites[0])];
      const seen = {
        lowestKm: Infinity,
        highestKm: 0,
        highestOverTargetKm: 0,
        darkS: 0,
        longestDarkS: 0,
        bestSunDeg: -90,
      };
      for (let day = 0; day < trajectory.endDay; day += 10 / 86400) {
        const utcMs = utcMsAt(trajectory, day);
        const [positionKm, sun] = [
          earthFixedKmAt(trajectory, day),
          toEarthFixed(sunPosition(utcMs).direction, utcMs),
        ];
        const under = subsatellitePoint(positionKm);
        seen.lowestKm = Math.min(seen.lowestKm, under.heightKm);
        if (Math.abs(under.latitudeDeg - design.sites[0].latitudeDeg) < 0.001)
          seen.highestOverTargetKm = Math.max(seen.highestOverTargetKm, under.heightKm);
        seen.highestKm = Math.max(seen.highestKm, length(positionKm) - 6378.137);
        const [point, ray] = [positionKm, sun].map(([x, y, z]) => [x, y, z / (1 - 1 / 298.257)]);
        seen.darkS = dot(point, ray) < 0 && length(cross(point, unit(ray))) < 6378.137 ? seen.darkS + 10 : 0;
        seen.longestDarkS = Math.max(seen.longestDarkS, seen.darkS);
        // The samples may miss the nearest point by 40 km, which is up to 1° more of roll.
        const isInReach =
          dot(subtract(positionKm, siteKm), zenith) > 0 &&
          angleBetweenDeg(positionKm, subtract(positionKm, siteKm)) < design.camera.greatestRollDeg + 3;
        if (isInReach) seen.bestSunDeg = Math.max(seen.bestSunDeg, asinDeg(dot(sun, zenith)));
      }
      const worst = worstByKey(assessment);
      expect(worst.lowestAltitudeKm).toBeLessThan(seen.lowestKm + 0.3);
      expect(worst.lowestAltitudeKm).toBeGreaterThan(seen.lowestKm - 30);
      expect(worst.resolutionM / 0.0055).toBeGreaterThan(seen.highestOverTargetKm * 0.998);
      expect(worst.resolutionM / 0.0055).toBeLessThan(seen.highestKm + 22);
      expectWithin(worst.eclipseMin, seen.longestDarkS / 60, 0.3);
      // The Sun elevation is that of the target's parallel. A target that is never imaged has a caution instead.
      if (!assessment.longImagingGap) expect(worst.sunElevationDeg).toBeLessThan(seen.bestSunDeg + 0.1);
    }),
    { numRuns: 30 },
  );
});

test('a tiny change of an input never moves a margin by a jump', () => {
  const keys = fc.constantFrom(
    'orbit.altitudeKm',
    'orbit.eccentricity',
    'lifetimeYears',
    'spacecraft.dragAreaM2',
  );
  fc.assert(
    fc.property(designs, keys, fc.constantFrom(0, 0.01 - 1e-9, null), (fields, key, eccentricity) => {
      const design = designOf({
        ...fields,
        model: 'full',
        lifetimeYears: 1,
        disposalYears: 5,
        orbit: {
          ...fields.orbit,
          altitudeKm: fields.orbit.altitudeKm + 120,
          eccentricity: eccentricity ?? fields.orbit.eccentricity,
        },
        requirements: { ...fields.requirements, propellantKg: 5, disposalYears: 5 },
      });
      const [before, after] = [0, 1e-8].map((change) =>
        worstByKey(new Assessment(withEdits(design, { [key]: valueOf(design, key) + change }))),
      );
      for (const name of Object.keys(before)) expectWithin(after[name], before[name], 0.02);
    }),
    { numRuns: 30 },
  );
});

test('passes are those of a scan at every second, from low, high and eccentric orbits and for any mask', () => {
  const cases = fc.record({
    fields: designs,
    maskDeg: fc.constantFrom(0, 10, 45, 80),
    day: fc.double({ min: 0.1, max: 0.9, noNaN: true }),
  });
  fc.assert(
    fc.property(cases, ({ fields, maskDeg, day }) => {
      const { trajectory } = full({ ...fields, lifetimeYears: 1 / 365.25 });
      const under = subsatellitePoint(earthFixedKmAt(trajectory, day));
      const place = { ...under, longitudeDeg: under.longitudeDeg + 0.3 };
      const [siteKm, zenith] = [surfacePointKm(place), zenithOf(place)];
      const isUp = Array.from(
        { length: 86_400 },
        (_, second) => elevationDeg(siteKm, zenith, earthFixedKmAt(trajectory, second / 86_400)) > maskDeg,
      );
      const passes = findPasses(trajectory, place, maskDeg, [0, trajectory.endDay]);
      expect(passes).toHaveLength(isUp.filter((up, second) => up && !isUp[second - 1]).length);
      expectWithin(
        86_400 * sum(passes.map(({ riseDay, setDay }) => setDay - riseDay)),
        isUp.filter(Boolean).length,
        3 * passes.length,
      );
    }),
    { numRuns: 60 },
  );
});

test('a target that a near-repeating track misses for months gives a caution, whenever that is', () => {
  for (const longitudeDeg of [4, 20]) {
    const { longImagingGap } = full({
      lifetimeYears: 2,
      orbit: { repeat: { revolutions: 14, days: 1 } },
      camera: { greatestRollDeg: 20 },
      sites: [target(30, longitudeDeg)],
      requirements: { sunElevationDeg: 25 },
    });
    expect(longImagingGap.worst.hours).toBeGreaterThan(60 * 24);
  }
});

test.each([
  [
    'drag at the parking orbit',
    { spacecraft: { thrustMillinewtons: 1 }, injection: { parkingAltitudeKm: 250 } },
  ],
  [
    'a spiral longer than the life',
    { lifetimeYears: 1, spacecraft: { thrustMillinewtons: 0.3 }, injection: { parkingAltitudeKm: 500 } },
  ],
  [
    'inclination keeping',
    { spacecraft: { thrustMillinewtons: 0.05 }, stationKeeping: { inclination: true } },
  ],
])('a thruster that is too weak for %s fails, and a stronger one passes', (_, fields) => {
  const verdictsWith = (spacecraft) =>
    full({ lifetimeYears: 5, orbit: { altitudeKm: 600 }, ...fields, spacecraft }).verdicts;
  expect(verdictsWith(fields.spacecraft)).toMatchObject([{ key: 'thrustMillinewtons', passes: false }]);
  expect(verdictsWith({ thrustMillinewtons: 20 })).toMatchObject([{ passes: true }]);
});

test('the classic model cannot pass a design that re-enters early in the full model', () => {
  const { failures } = assessmentOf({
    lifetimeYears: 5,
    orbit: { altitudeKm: 350 },
    requirements: { disposalYears: 5, propellantKg: 5 },
  });
  expect(failures).toEqual(['lifetimeYears']);
});

test('GSD over a high-latitude target uses the altitude above that target', () => {
  const { trajectory, verdicts } = full({
    lifetimeYears: 0.01,
    orbit: { altitudeKm: 500, eccentricity: 'frozen' },
    sites: [target(-65)],
    requirements: { resolutionM: 2.85 },
  });
  const places = Array.from({ length: 8640 }, (_, step) =>
    subsatellitePoint(earthFixedKmAt(trajectory, step / 8640)),
  );
  const highestKm = Math.max(
    ...places.filter(({ latitudeDeg }) => Math.abs(latitudeDeg + 65) < 0.3).map(({ heightKm }) => heightKm),
  );
  expectWithin(verdicts[0].worst / 0.0055, highestKm, 0.5);
  expect(verdicts[0].passes).toBe(false);
});

test('near geostationary altitude the cheaper disposal is taken, and a graveyard needs no burn', () => {
  const high = (orbit, fields) => full({ orbit: { inclinationDeg: 0, ...orbit }, ...fields });
  expect(high({ altitudeKm: 35_786, eccentricity: 0.06 }).budget).toMatchObject({ disposal: 'graveyard' });
  expect(
    high({ altitudeKm: 36_500 }, { disposalYears: null, requirements: { disposalYears: 25 } }).failures,
  ).toEqual([]);
});
