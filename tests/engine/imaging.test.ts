import * as Astronomy from 'astronomy-engine';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../src/base/job';
import { bisect } from '../../src/base/math';
import { withEdits } from '../../src/design/edit';
import { DEFAULT_DESIGN } from '../../src/design/parseDesign';
import { computeAccess } from '../../src/engine/analyses/coverage/access';
import { groundSampleDistanceM, swathKm } from '../../src/engine/analyses/coverage/camera';
import { repeatTracksNear } from '../../src/engine/analyses/coverage/repeatCycles';
import { eclipseFreeSeasons, longestEclipse } from '../../src/engine/analyses/lighting/eclipseSeasons';
import { eclipseMinAt, groundLightOn } from '../../src/engine/analyses/lighting/lighting';
import { computeRevisit } from '../../src/engine/analyses/revisit/revisit';
import { cellPlace, launchDateCorner, placeEdits, tradeMap } from '../../src/engine/assessment/trade';
import { subsatellitePoint, surfacePointKm, zenithOf } from '../../src/engine/astro/ground';
import { sunPosition } from '../../src/engine/astro/sun';
import { angleBetweenDeg, dot, length, subtract } from '../../src/engine/astro/vector';
import { earthFixedKmAt, positionKmAt } from '../../src/engine/models/position';
import { nodeTimeDriftMinAt } from '../../src/engine/models/trajectory';
import { designOf, expectWithin, POSITIONS_DESIGN, resultOf } from '../helpers';
import { passErrors, positionErrorsKm } from '../trackErrors';

const trajectoryOf = (fields) => resultOf({ model: 'full', ...fields }).trajectory;
const reference = resultOf(POSITIONS_DESIGN).trajectory;
const dayOf = (trajectory, date) => (Date.parse(date) - trajectory.epochMs) / 864e5;
const CAIRO = { name: 'Cairo', kind: 'target', latitudeDeg: 30.04, longitudeDeg: 31.24, maskDeg: 5 };

test('positions are within 3 km of numerical propagation, in J2000 and on the ground', () => {
  for (const errorsKm of positionErrorsKm()) expect(Math.max(...Object.values(errorsKm))).toBeLessThan(3);
});

test.each(['Cairo', 'Svalbard'])('passes over %s are within 10 s and 1° of numerical propagation', (site) => {
  for (const { timeS, elevationDeg } of passErrors(site)) {
    expect(timeS).toBeLessThan(10);
    expect(elevationDeg).toBeLessThan(1);
  }
});

test.each([
  ['06:00', '12', '06'],
  ['18:00', '06', '12'],
])('at 700 km and LTAN %s, month %s has eclipses and month %s has none', (ltan, dark, sunny) => {
  const trajectory = trajectoryOf({ epoch: '2027-01-01', orbit: { altitudeKm: 700, ltan } });
  const month = (number) =>
    Array.from({ length: 30 }, (_, day) =>
      eclipseMinAt(trajectory, dayOf(trajectory, `2027-${number}-01`) + day),
    );
  expect(Math.min(...month(dark))).toBeGreaterThan(10);
  expect(Math.max(...month(sunny))).toBe(0);
  const longestDay = longestEclipse(trajectory).day;
  expect(eclipseFreeSeasons(trajectory)).toHaveLength(ltan === '06:00' ? 1 : 2);
  expect(new Date(trajectory.epochMs + longestDay * 864e5).getUTCMonth() + 1).toBe(Number(dark));
});

test('the eclipse of any orbit matches a count of dark moments', () => {
  const orbits = fc.record({
    altitudeKm: fc.integer({ min: 400, max: 25_000 }),
    room: fc.constantFrom(0, 0.5, 0.9),
    inclinationDeg: fc.nat(180),
    hour: fc.nat(23),
    argumentOfPerigeeDeg: fc.nat(359),
  });
  fc.assert(
    fc.property(orbits, ({ room, hour, ...orbit }) => {
      const eccentricity = (room * (orbit.altitudeKm - 300)) / (orbit.altitudeKm + 6378);
      const {
        trajectory,
        orbit: { periodMin },
      } = resultOf({
        model: 'full',
        lifetimeYears: 0.01,
        orbit: { ...orbit, eccentricity, ltan: `${hour}:00` },
      });
      const stretch = ([x, y, z]) => [x, y, z / (1 - 1 / 298.257)];
      const sun = stretch(sunPosition(trajectory.epochMs + 30_000 * periodMin).direction);
      const moments = Array.from({ length: 2000 }, (_, step) =>
        stretch(positionKmAt(trajectory, (step * periodMin) / 2000 / 1440)),
      );
      const dark = moments.filter(
        (point) =>
          dot(point, sun) < 0 && dot(point, point) - dot(point, sun) ** 2 / dot(sun, sun) < 6378.137 ** 2,
      );
      expectWithin(eclipseMinAt(trajectory, periodMin / 2880) / periodMin, dark.length / 2000, 0.005);
    }),
    { numRuns: 60 },
  );
});

test('the light under the satellite is what an almanac gives for that spot', () => {
  for (let minutes = 0; minutes < 99; minutes += 4) {
    const day = 100 + minutes / 1440;
    const { latitudeDeg, longitudeDeg } = subsatellitePoint(earthFixedKmAt(reference, day));
    if (Math.abs(latitudeDeg) > 70) continue;
    const pass =
      positionKmAt(reference, day + 1e-5)[2] > positionKmAt(reference, day)[2] ? 'ascending' : 'descending';
    const [date, observer] = [
      new Date(reference.epochMs + day * 864e5),
      new Astronomy.Observer(latitudeDeg, longitudeDeg, 0),
    ];
    const { ra, dec } = Astronomy.Equator('Sun', date, observer, true, true);
    const light = groundLightOn(reference, day)(latitudeDeg, pass);
    expectWithin(light.sunElevationDeg, Astronomy.Horizon(date, observer, ra, dec).altitude, 0.2);
    expectWithin(light.localHours, Astronomy.HourAngle('Sun', date, observer) + 12, 1 / 60, 24);
  }
});

const sentinel2 = trajectoryOf({
  orbit: { repeat: { revolutions: 143, days: 10 }, eccentricity: 'frozen' },
  forces: { drag: false, sunMoon: false, radiation: false },
});

test.each(['classic', 'full'])(
  'in the %s model the track crosses the equator at the stated node time',
  (model) => {
    const { trajectory } = resultOf({
      model,
      orbit: { altitudeKm: 700, ltan: '22:30', meanAnomalyDeg: 200 },
    });
    const day = bisect(0, 0.03, (trial) => earthFixedKmAt(trajectory, trial)[2] < 0);
    expectWithin(
      24 * day + subsatellitePoint(earthFixedKmAt(trajectory, day)).longitudeDeg / 15,
      22.5,
      1 / 3600,
      24,
    );
  },
);

test('a 143-in-10 track closes on itself within 1 km', () => {
  for (const day of [0, 0.02, 3.3])
    expect(
      length(subtract(earthFixedKmAt(sentinel2, day + 10), earthFixedKmAt(sentinel2, day))),
    ).toBeLessThan(1);
});

test('the cycles listed near 786 km hold Sentinel-2’s', () => {
  const cycle = repeatTracksNear(designOf(), 786, 16).find(({ days }) => days === 10);
  expect(cycle.revolutions).toBe(143);
  expectWithin(cycle.altitudeKm, 786.13, 0.1);
  expectWithin(cycle.spacingKm, 280.2, 0.1);
});

test('a 290 km swath covers the equator in that cycle, and a 270 km one never does', () => {
  const equator = (pixelsAcross) =>
    runToEnd(
      computeRevisit(
        [sentinel2],
        { focalLengthMm: 590, pixelPitchUm: 7.5, pixelsAcross, greatestRollDeg: 0, leastSunElevationDeg: 15 },
        [0, 30],
        [0],
      ),
    ).latitudes[0];
  expectWithin(equator(29_000).longestHours, 240, 0.1);
  expect(equator(25_000).longestHours).toBeNull();
});

test('the camera matches known instruments', () => {
  // Landsat 8's OLI: 36 µm behind 886 mm gives about 30 m. MODIS: ±55° from 705 km gives 2330 km.
  expectWithin(groundSampleDistanceM({ pixelPitchUm: 36, focalLengthMm: 886 }, 705), 28.6, 0.1);
  expectWithin(swathKm({ pixelsAcross: 1, pixelPitchUm: 1, focalLengthMm: 1000 }, 705, 55), 2330, 10);
  expect(swathKm(DEFAULT_DESIGN.camera, 36_000, 80)).toBeLessThan(Math.PI * 6378);
});

test('imaging opportunities are the daylight approaches within the roll, and no others', () => {
  const { opportunities, longestGapDays } = runToEnd(
    computeAccess({ trajectory: reference, camera: DEFAULT_DESIGN.camera, site: CAIRO, spanDays: [0, 10] }),
  );
  const offNadirDeg = (day) =>
    angleBetweenDeg(
      earthFixedKmAt(reference, day),
      subtract(earthFixedKmAt(reference, day), surfacePointKm(CAIRO)),
    );
  const isChance = (day) =>
    day % 1 > 0.25 &&
    day % 1 < 0.6 &&
    angleBetweenDeg(earthFixedKmAt(reference, day), zenithOf(CAIRO)) < 20 &&
    offNadirDeg(day) < 31.89;
  const daysWithOne = new Set(
    Array.from({ length: 86_400 }, (_, step) => step / 8640)
      .filter(isChance)
      .map(Math.floor),
  );
  expect(opportunities.map(({ peakDay: day }) => Math.floor(day))).toEqual([...daysWithOne]);
  expect(longestGapDays).toBeGreaterThan(1.9);
  // Flying south, a target to the west is on the right.
  for (const { peakDay: day, rollDeg } of opportunities)
    expect(rollDeg > 0).toBe(
      subsatellitePoint(earthFixedKmAt(reference, day)).longitudeDeg > CAIRO.longitudeDeg,
    );
});

test('each of the trade map’s 625 cells is a run of the model', () => {
  const design = designOf({ model: 'full', lifetimeYears: 0.5, requirements: { lowestAltitudeKm: 500 } });
  const corner = launchDateCorner(400, 22.5, Date.parse(design.epoch));
  const cells = [...tradeMap({ design, corner, measure: 'nodeTimeWindowMin' })].flatMap(
    (step) => step.part ?? [],
  );
  expect(new Set(cells.map(({ index }) => index)).size).toBe(625);
  for (const { index, value, failures } of cells.filter((_, order) => order % 40 === 0)) {
    const place = cellPlace(corner, index);
    const { trajectory } = resultOf(withEdits(design, placeEdits(place)));
    expect(value).toBe(nodeTimeDriftMinAt(trajectory, trajectory.endDay));
    expect(failures.length === 0).toBe(place.altitudeKm > 500);
  }
});
