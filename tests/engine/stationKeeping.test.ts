import { expect, test } from 'vitest';
import { atan2Deg, bisect, wrapSigned } from '../../src/base/math';
import { findPasses } from '../../src/engine/analyses/coverage/passes';
import { elevationDeg, surfacePointKm, zenithOf } from '../../src/engine/astro/ground';
import { length, scale, subtract } from '../../src/engine/astro/vector';
import { earthFixedKmAt } from '../../src/engine/models/position';
import { altitudeKmAt, massKgAt, rangeOf, utcMsAt } from '../../src/engine/models/trajectory';
import { checkEphemeris, ephemeris } from '../../src/files/exports/ephemeris';
import { cautionSentences } from '../../src/wording/cautions';
import { fixture } from '../fixture';
import { assessmentOf, expectWithin } from '../helpers';

const full = (fields) => assessmentOf({ model: 'full', ...fields });
const fromFixture = (name) => JSON.parse(fixture(`verdicts/${name}.json`));
const CUBESAT = { massKg: 4, dragAreaM2: 0.04 };

/** The longitude of each ascending node, as km east of the nearest line of the repeat grid, from the positions alone. */
function nodeOffsetsKm({ design, trajectory, orbit }) {
  const isNorth = (day) => earthFixedKmAt(trajectory, day)[2] > 0;
  const stepDays = orbit.periodMin / 1440 / 3;
  const longitudesDeg = [];
  for (let day = 0; day + stepDays < trajectory.endDay; day += stepDays) {
    if (isNorth(day) || !isNorth(day + stepDays)) continue;
    const [x, y] = earthFixedKmAt(trajectory, bisect(day + stepDays, day, isNorth));
    longitudesDeg.push(atan2Deg(y, x));
  }
  return longitudesDeg.map(
    (deg) => 111.32 * wrapSigned(deg - longitudesDeg[0], 360 / design.orbit.repeat.revolutions),
  );
}

test.each([
  ['weak drag', 233, 16, {}, 5],
  ['a narrow band', 143, 10, {}, 1],
  ['strong drag', 31, 2, { spacecraft: CUBESAT }, 5],
  ['no drag and a drifting inclination', 14, 1, { forces: { drag: false } }, 3],
])('a repeat ground track stays in its band with %s', (_, revolutions, days, fields, groundTrackBandKm) => {
  const assessment = full({
    lifetimeYears: 2,
    orbit: { repeat: { revolutions, days }, eccentricity: 'frozen' },
    stationKeeping: { altitude: true, groundTrackBandKm },
    ...fields,
  });
  const offsetsKm = nodeOffsetsKm(assessment);
  expect(Math.max(...offsetsKm.map(Math.abs))).toBeLessThan(1.25 * groundTrackBandKm + 0.2);
  // The controller uses the band, and does not burn all the time.
  expect(Math.max(...offsetsKm) - Math.min(...offsetsKm)).toBeGreaterThan(0.8 * groundTrackBandKm);
  const [lowKm, highKm] = rangeOf(assessment.trajectory, altitudeKmAt);
  const targetKm = altitudeKmAt(assessment.trajectory, 0);
  expect(Math.max(highKm - targetKm, targetKm - lowKm)).toBeLessThan(1.1);
});

test('an altitude dead-band that is too narrow to hold the track gives a caution', () => {
  const assessment = full({
    lifetimeYears: 5,
    orbit: { repeat: { revolutions: 233, days: 16 }, eccentricity: 'frozen' },
    stationKeeping: { altitude: true, altitudeBandKm: 0.02 },
  });
  expect(cautionSentences(assessment, null).join()).toMatch(/repeat ground track drifts up to/);
});

test('the trajectory loses the propellant of its transfer and its maintenance', () => {
  const { trajectory, budget } = full({
    ...fromFixture('propellant-mass-loss'),
    injection: { parkingAltitudeKm: 350, altitudeErrorKm: 0, inclinationErrorDeg: 0 },
    disposalYears: null,
  });
  expectWithin(massKgAt(trajectory, 0), 12 * Math.exp(-budget.transferMps / (60 * 9.80665)), 1e-9);
  // The last cycle of the dead-band is paid for pro rata, which is at most 0.57 m/s.
  expectWithin(massKgAt(trajectory, Infinity), 12 - budget.propellantKg, 0.012);
});

test('a mission that would burn its whole mass stays finite, and says so', () => {
  const assessment = full({
    lifetimeYears: 5,
    orbit: { altitudeKm: 220 },
    spacecraft: { ...CUBESAT, ispS: 60 },
    stationKeeping: { altitude: true },
  });
  expect(assessment.budget.propellantKg).toBeGreaterThan(3.6);
  expect(assessment.budget.totalMps).toBeLessThan(Infinity);
  expect(cautionSentences(assessment, null).join()).toMatch(/over 90% of the launch mass/);
});

const ELLIPSE = { altitudeKm: 900, eccentricity: 0.08, inclinationDeg: 50 };

// A negative start counts back from re-entry.
test.each([
  ['on burn days', fromFixture('velocity-on-burn-days'), 52, 8, 0.2],
  [
    'on the burn days of an ellipse',
    { orbit: ELLIPSE, spacecraft: CUBESAT, stationKeeping: { altitude: true } },
    12,
    6,
    0.4,
  ],
  ['in the final decay', fromFixture('velocity-in-decay'), -4, 4, 0.5],
  [
    'in the final decay of a sail',
    { orbit: { altitudeKm: 500, inclinationDeg: 0 }, spacecraft: { massKg: 4, dragAreaM2: 4 } },
    -2,
    1.93,
    0.5,
  ],
])('exported velocities are the slope of the positions %s', (_, fields, fromDay, days, toleranceMps) => {
  const assessment = full(fields);
  const { trajectory } = assessment;
  const startMs = Math.round(utcMsAt(trajectory, fromDay < 0 ? trajectory.endDay + fromDay : fromDay));
  const states = ephemeris(assessment, { startMs, days, stepS: 20 });
  let worstMps = 0;
  for (let index = 2; index < states.length - 4; index++) {
    const across = (steps) => subtract(states[index + steps].positionKm, states[index - steps].positionKm);
    const slope = scale(subtract(scale(across(1), 8), across(2)), 1 / 240);
    worstMps = Math.max(worstMps, 1000 * length(subtract(slope, states[index].velocityKmPerS)));
  }
  expect(worstMps).toBeLessThan(toleranceMps);
  expect(checkEphemeris(trajectory, states, 7).warnings).toEqual([]);
});

test('passes in the last days before re-entry are those of a scan of the positions', () => {
  const { trajectory } = full(fromFixture('velocity-in-decay'));
  const span = [trajectory.endDay - 3, trajectory.endDay];
  for (let longitudeDeg = 0; longitudeDeg < 360; longitudeDeg += 60) {
    const site = { latitudeDeg: 48, longitudeDeg };
    const [siteKm, zenith] = [surfacePointKm(site), zenithOf(site)];
    const risesDay = [];
    for (let [day, wasUp] = [span[0], false]; day < span[1]; day += 2 / 86_400) {
      const isUp = elevationDeg(siteKm, zenith, earthFixedKmAt(trajectory, day)) > 5;
      if (isUp && !wasUp) risesDay.push(day);
      wasUp = isUp;
    }
    const passes = findPasses(trajectory, site, 5, span);
    expect(passes).toHaveLength(risesDay.length);
    passes.forEach(({ riseDay }, index) => expectWithin(riseDay, risesDay[index], 4 / 86_400));
  }
});
