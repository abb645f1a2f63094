import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../src/base/job';
import { RAD_PER_DEG } from '../../src/base/math';
import { EXAMPLES } from '../../src/design/examples';
import { bestBiasDeg, withBias } from '../../src/engine/analyses/drift/bestBias';
import { Mission } from '../../src/engine/analyses/Mission';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { outcomeOf } from '../../src/engine/assessment/monteCarlo/runOutcome';
import { ANALYSIS_PARTS, FORECAST_PARTS, pickParts } from '../../src/engine/assessment/parts';
import { DAYS_PER_YEAR } from '../../src/engine/astro/constants';
import { fullOrbit } from '../../src/engine/models/full/fullOrbit';
import { initialElements } from '../../src/engine/models/initialElements';
import { instantAt } from '../../src/engine/models/instant';
import { FORECAST_STEP, Propagator } from '../../src/engine/models/propagator/Propagator';
import { spaceWeatherAt } from '../../src/engine/models/propagator/solarActivity';
import { inclinationDegAt, maxNodeTimeDriftMin, valueAt } from '../../src/engine/models/trajectory';
import { cautionSentences, modelDisagreementSentence } from '../../src/wording/cautions';
import { fallsOf } from '../cohort';
import { fixture } from '../fixture';
import { assessmentOf, designOf, expectWithin, resultOf } from '../helpers';
import { median } from '../measure/timing';

const full = (fields) => designOf({ model: 'full', ...fields });
const trajectoryOf = (design) => new Mission(design).fullForecast.trajectory;
const between = (min, max) => fc.double({ min, max, noNaN: true });

const lowOrbits = fc
  .record({
    altitudeKm: fc.integer({ min: 200, max: 1200 }),
    room: fc.constantFrom(0, 0.1, 0.5),
    inclinationDeg: fc.constantFrom(0, 51.6, 90, 180, 'sun-synchronous'),
    hour: fc.nat(23),
  })
  .map(({ altitudeKm, room, inclinationDeg, hour }) => ({
    altitudeKm,
    inclinationDeg,
    eccentricity: (room * (altitudeKm - 160)) / (altitudeKm + 6378),
    ltan: `${hour}:30`,
  }));

test('drag never raises the orbit', () => {
  fc.assert(
    fc.property(lowOrbits, (orbit) => {
      const axes = trajectoryOf(full({ orbit, lifetimeYears: 2, forces: { radiation: false } })).columns
        .semiMajorAxisKm;
      expect(axes.every((axisKm, day) => day === 0 || axisKm <= axes[day - 1])).toBe(true);
    }),
  );
});

test('more area never delays re-entry', () => {
  fc.assert(
    fc.property(lowOrbits, between(0.5, 50), between(1.02, 3), (orbit, dragAreaM2, factor) => {
      const endDay = (area) =>
        trajectoryOf(full({ orbit, lifetimeYears: 3, spacecraft: { dragAreaM2: area } })).endDay;
      expect(endDay(factor * dragAreaM2)).toBeLessThanOrEqual(endDay(dragAreaM2));
    }),
  );
});

test('halving the step changes nothing visible', () => {
  fc.assert(
    fc.property(lowOrbits, (orbit) => {
      const design = full({ orbit, lifetimeYears: 3 });
      const usual = trajectoryOf(design);
      const start = initialElements(design, fullOrbit(design));
      const fine = new Propagator(start, design, {
        days: FORECAST_STEP.days / 2,
        decayKm: FORECAST_STEP.decayKm / 2,
      });
      const day = 0.8 * usual.endDay;
      fine.advanceTo(day);
      const { axisKm, inclinationRad, raanRad } = fine.state;
      expectWithin(valueAt(usual, 'semiMajorAxisKm', day), axisKm, 0.2);
      expectWithin(inclinationDegAt(usual, day), inclinationRad / RAD_PER_DEG, 0.001);
      // An equatorial orbit has no node. Elsewhere 0.125° of RAAN is half a minute of node time.
      if (orbit.inclinationDeg % 180 !== 0)
        expectWithin(valueAt(usual, 'raanDeg', day), raanRad / RAD_PER_DEG, 0.125);
      fine.advanceTo(3 * DAYS_PER_YEAR);
      expectWithin(usual.endDay, fine.day, 0.002 * fine.day);
    }),
    { numRuns: 50 },
  );
});

test('no valid design gives NaN or fails to end', { tags: 'long' }, () => {
  const anyOrbit = fc
    .record({
      perigeeKm: fc.oneof(between(150.01, 400), between(400, 40_000)),
      riseKm: fc.oneof(fc.constant(0), between(0, 10_000), fc.constant(9999)),
      inclinationDeg: fc.oneof(fc.constantFrom(0, 90, 180), between(0, 180)),
    })
    .map(({ perigeeKm, riseKm, inclinationDeg }) => ({
      altitudeKm: perigeeKm + riseKm / 2,
      eccentricity: riseKm / 2 / (perigeeKm + riseKm / 2 + 6378.137),
      inclinationDeg,
    }));
  const designs = fc.record({
    orbit: anyOrbit,
    epoch: fc.constantFrom('1958-01-01', '2027-03-20', '2100-12-31'),
    lifetimeYears: fc.constantFrom(1e-6, 0.01, 1, 4),
    spacecraft: fc.record({
      massKg: fc.constantFrom(0.001, 250, 1e6),
      dragAreaM2: fc.constantFrom(0, 1.5, 1e5),
    }),
    solarActivity: fc.constantFrom('low', 'high', { f107: 400, ap: 400 }, { f107: 50, ap: 0 }),
    stationKeeping: fc.record({
      altitude: fc.boolean(),
      inclination: fc.boolean(),
      altitudeBandKm: fc.constantFrom(0.01, 1, 500),
    }),
    injection: fc.record({
      altitudeErrorKm: fc.constantFrom(0, 100),
      inclinationErrorDeg: fc.constantFrom(0, 5),
    }),
  });
  const isSound = (value) =>
    typeof value === 'number'
      ? Number.isFinite(value)
      : Object.values(typeof value === 'object' ? (value ?? {}) : {}).every(isSound);
  fc.assert(
    fc.property(designs, (fields) => {
      const assessment = assessmentOf({ model: 'full', ...fields });
      const { trajectory } = assessment;
      runToEnd(pickParts(assessment, FORECAST_PARTS));
      const days = [...trajectory.columns.day];
      expect(days).toEqual(days.toSorted((a, b) => a - b));
      expectWithin(days.at(-1), trajectory.endDay, 1e-4);
      expect(
        isSound([
          trajectory,
          instantAt(trajectory, trajectory.endDay),
          runToEnd(pickParts(assessment, ANALYSIS_PARTS)),
          outcomeOf(assessment, assessment.run(7)).curves,
        ]),
      ).toBe(true);
    }),
    { numRuns: 60 },
  );
});

test('a geostationary orbit tilts by the known 0.75° to 0.95° a year', () => {
  const trajectory = trajectoryOf(full({ orbit: { altitudeKm: 35_786, inclinationDeg: 0 } }));
  expectWithin(inclinationDegAt(trajectory, 365), 0.85, 0.1);
});

test('the eccentricity vector does not inflate over 50 years', () => {
  const { eccentricity } = trajectoryOf(
    full({
      lifetimeYears: 50,
      orbit: { altitudeKm: 800, eccentricity: 0.01 },
      forces: { drag: false, radiation: false },
    }),
  ).columns;
  expectWithin(Math.max(...eccentricity.slice(-400)), 0.01, 2e-5);
});

test('past the forecast, its last 11 years repeat', () => {
  expect(spaceWeatherAt({ solarActivity: 'high', solarData: null }, Date.UTC(2057, 4, 9)).f107).toBe(
    spaceWeatherAt({ solarActivity: 'high', solarData: null }, Date.UTC(2035, 4, 9)).f107,
  );
  expect(spaceWeatherAt({ solarActivity: 'low', solarData: null }, Date.UTC(2026, 7, 31))).toMatchObject({
    f107: 109,
    ap: 12,
  });
});

test('NOAA-16 is predicted within 8 minutes at every measured date', () => {
  const { trajectory, design } = resultOf(EXAMPLES.find(({ design }) => design.name === 'NOAA-16').design);
  const days = design.measurements.map(({ epoch }) => (Date.parse(epoch) - trajectory.epochMs) / 864e5);
  expect(days.filter((day) => day <= trajectory.endDay).length).toBeGreaterThan(35);
  days.forEach(
    (day, index) =>
      day > trajectory.endDay ||
      expectWithin(instantAt(trajectory, day).ltanHours, design.measurements[index].ltanHours, 8 / 60, 24),
  );
});

test('the Sun leads at 800 km while drag leads at 400 km', () => {
  for (const [altitudeKm, leader] of [
    [800, 'sunAndMoonMin'],
    [400, 'dragMin'],
  ]) {
    const design = full({ orbit: { altitudeKm } });
    const shares = { ...new Assessment(design).causes, day: 0 };
    expect(Object.keys(shares).sort((a, b) => Math.abs(shares[b]) - Math.abs(shares[a]))[0]).toBe(leader);
  }
});

test('the best bias cuts a steadily growing drift to (√2 − 1)² of it', () => {
  const design = full({ lifetimeYears: 4, orbit: { altitudeKm: 900, ltan: '15:00' } });
  const biasDeg = runToEnd(bestBiasDeg(design));
  const worst = (trialDeg) => maxNodeTimeDriftMin(trajectoryOf(withBias(design, trialDeg)));
  expectWithin(worst(biasDeg) / worst(0), (Math.SQRT2 - 1) ** 2, 0.02);
  expect(worst(biasDeg)).toBeLessThan(Math.min(worst(biasDeg - 0.002), worst(biasDeg + 0.002)));
});

test('the re-entry range holds the nominal date', () => {
  const design = full({ lifetimeYears: 10, orbit: { altitudeKm: 430 } });
  const { reentryDay } = trajectoryOf(design);
  const { p5, p95 } = new Assessment(design).reentry.reentryDay;
  expect(p5).toBeLessThan(reentryDay - 30);
  expect(p95).toBeGreaterThan(reentryDay + 30);
});

test('the cautions state the limits of the models', () => {
  expect(modelDisagreementSentence(resultOf())).toMatch(/^The full model predicts/);
  expect(
    modelDisagreementSentence(resultOf({ dragFactorRevPerDay2: 0, forces: { drag: false, sunMoon: false } })),
  ).toBeNull();
  expect(cautionSentences(resultOf({ model: 'full' }))).toEqual([]);
  const cautions = (model, orbit) => cautionSentences(resultOf({ model, orbit, disposalYears: null })).join();
  expect(cautions('full', { altitudeKm: 2100 })).toBe('');
  expect(cautions('classic', { altitudeKm: 2100 })).toMatch(/apogee is above 2000/);
  expect(cautions('full', { altitudeKm: 35_786, inclinationDeg: 0 })).toMatch(/Tesseral/);
  expect(
    cautionSentences(resultOf({ model: 'full', lifetimeYears: 20, orbit: { altitudeKm: 800 } })).join(),
  ).toMatch(/forecast ends on 31 Oct 2041/);
});

test('a frozen orbit takes its sign, stays frozen, and is refused near the critical inclination', () => {
  const frozen = (inclinationDeg) =>
    full({
      lifetimeYears: 2,
      orbit: { altitudeKm: 600, eccentricity: 'frozen', inclinationDeg },
      forces: { drag: false, radiation: false },
    });
  const { eccentricity, argumentOfPerigeeDeg } = trajectoryOf(frozen(65)).columns;
  // Orekit holds e sin ω = −0.00096 here.
  for (const e of eccentricity) expectWithin(e, 0.00096, 2e-5);
  for (const perigeeDeg of argumentOfPerigeeDeg) expectWithin(perigeeDeg, 270, 1, 360);
  for (const inclinationDeg of [63.4, 116.6])
    expect(() => trajectoryOf(frozen(inclinationDeg))).toThrow(/^orbit.eccentricity: .*critical/);
});

test('satellites whose drag was fitted under a quiet Sun have a median lifetime error below 7%', () => {
  expect(
    median(fallsOf(fixture('cohort/quiet-sun.csv')).map(({ errorPercent }) => Math.abs(errorPercent))),
  ).toBeLessThan(7);
});
