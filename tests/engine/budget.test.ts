import fc from 'fast-check';
import { expect, test } from 'vitest';
import { disposalBurn, naturalDecayDays } from '../../src/engine/analyses/budget/disposal';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { propellantKg, transferBurnsMps } from '../../src/engine/astro/burns';
import {
  altitudeKmAt,
  inclinationDegAt,
  nodeTimeShiftMinAt,
  rangeOf,
} from '../../src/engine/models/timeline';
import { labelOf } from '../../src/wording/requirements';
import { assessmentOf, expectWithin } from '../helpers';

const flown = (fields) => assessmentOf({ model: 'full', lifetimeYears: 5, ...fields });

test.each([1, 5, 10])(
  'keeping inclination for %i years at 800 km, 10:00 descending, costs what Sentinel-3A flew',
  (lifetimeYears) => {
    const { budget } = flown({
      lifetimeYears,
      orbit: { altitudeKm: 800, ltan: '22:00' },
      stationKeeping: { inclination: true },
    });
    expectWithin(budget.inclinationKeepingMps / lifetimeYears, 6.2, 0.15 * 6.2);
  },
);

test.each(['06:00', '18:00'])('keeping inclination at %s costs next to nothing', (ltan) => {
  const { budget } = flown({ orbit: { altitudeKm: 800, ltan }, stationKeeping: { inclination: true } });
  expect(budget.inclinationKeepingMps / 5).toBeLessThan(0.3);
});

test('the kept orbit stays in its dead-bands while the free one leaves', () => {
  const { timeline, free, orbit } = flown({
    orbit: { altitudeKm: 450 },
    stationKeeping: { altitude: true, inclination: true },
  });
  for (const altitudeKm of rangeOf(timeline, altitudeKmAt)) expectWithin(altitudeKm, 450, 1.01);
  for (const inclinationDeg of rangeOf(timeline, inclinationDegAt))
    expectWithin(inclinationDeg, orbit.inclinationDeg, 0.01);
  expect(altitudeKmAt(free, free.endDay)).toBeLessThan(420);
});

test.each([200, 600])('keeping %i km costs the impulse of the drag', (altitudeKm) => {
  const fields = { lifetimeYears: 1, orbit: { altitudeKm }, solarActivity: { f107: 150, ap: 15 } };
  const { budget, timeline } = flown({ ...fields, stationKeeping: { altitude: true } });
  // A ten-thousandth of the area hardly sinks, so it meets the same air. For a circle, Δv = n Δa / 2.
  const light = flown({ ...fields, spacecraft: { dragAreaM2: 1.5e-4 } }).timeline;
  const meanMotionRadPerS = Math.sqrt(398600.4418 / (altitudeKm + 6378.137) ** 3);
  const impulseMps = (1e7 * (altitudeKm - altitudeKmAt(light, 366)) * meanMotionRadPerS) / 2;
  expect(timeline.reentryDay).toBeNull();
  expectWithin(budget.altitudeKeepingMps / impulseMps, 1, 0.04);
});

test('transfers match closed forms', () => {
  // Vallado, Fundamentals of Astrodynamics, example 6-1.
  const [first, second] = transferBurnsMps(
    6378.137 + 191.34411,
    6378.137 + 35781.34857,
    6378.137 + 35781.34857,
    0,
  );
  expectWithin(first, 2457.038, 0.05);
  expectWithin(second, 1478.187, 0.05);
  // A plane change alone is 2 v sin(Δi / 2).
  const speedMps = 1000 * Math.sqrt(398600.4418 / 7000);
  expectWithin(transferBurnsMps(7000, 7000, 7000, 60)[1], speedMps, 1e-6);
  // Combined with the second burn, it follows the law of cosines.
  const apogeeMps = speedMps * Math.sqrt((2 * 6700) / 13700);
  expectWithin(transferBurnsMps(6700, 7000, 7000, 90)[1], Math.hypot(apogeeMps, speedMps), 1e-6);
  expect(transferBurnsMps(7000, 6700, 6700, 3)).toEqual(transferBurnsMps(6700, 7000, 7000, 3).reverse());
});

test('the lines, margin and propellant add up', () => {
  const { budget } = flown({
    marginPercent: 10,
    orbit: { altitudeKm: 700 },
    injection: { parkingAltitudeKm: 400 },
    stationKeeping: { altitude: true, inclination: true },
  });
  expectWithin(budget.transferMps, 164.3, 0.1);
  expectWithin(
    budget.totalMps,
    1.1 *
      (budget.injectionMps + budget.altitudeKeepingMps + budget.inclinationKeepingMps + budget.disposalMps),
    1e-9,
  );
  expectWithin(220 * 9.80665 * Math.log(250 / (250 - budget.propellantKg)), budget.totalMps, 1e-9);
  expect(propellantKg(0, 250, 220)).toBe(0);
});

test('the natural decay after the life agrees with a longer forecast', () => {
  const orbit = { altitudeKm: 520 };
  const { design, timeline } = flown({ orbit });
  const { reentryDay } = flown({ orbit, lifetimeYears: 50 }).timeline;
  expectWithin(timeline.endDay + naturalDecayDays(design, timeline), reentryDay, 0.005 * reentryDay);
});

test.each([5, 25])('the disposal burn brings the satellite down in %i years', (years) => {
  const fields = { orbit: { altitudeKm: 750 }, solarActivity: { f107: 140, ap: 15 } };
  const { design, timeline } = flown(fields);
  const { perigeeKm } = disposalBurn(design, timeline, years);
  const apogeeKm = altitudeKmAt(timeline, Infinity);
  const altitudeKm = (apogeeKm + perigeeKm) / 2;
  const after = flown({
    ...fields,
    lifetimeYears: 50,
    orbit: {
      altitudeKm,
      eccentricity: (apogeeKm - altitudeKm) / (altitudeKm + 6378.137),
      argumentOfPerigeeDeg: 0,
    },
  });
  // The perigee's place in its cycle differs from the burn's, which moves it by several kilometres.
  expectWithin(after.timeline.reentryDay / 365.25, years, 0.2 * years);
});

test('each requirement gives its margin and the day it is first broken', () => {
  const requirements = { nodeTimeWindowMin: 15, lowestAltitudeKm: 500, disposalYears: 5, propellantKg: 0.1 };
  const { verdicts, timeline, budget } = flown({ orbit: { altitudeKm: 600 }, requirements });
  const [window, altitude, disposal, propellant] = verdicts;
  expect(verdicts.map(({ passes }) => passes)).toEqual([false, true, false, false]);
  expectWithin(nodeTimeShiftMinAt(timeline, window.brokenDay), -15, 0.001);
  expectWithin(altitude.margin, altitudeKmAt(timeline, Infinity) - 500, 1e-9);
  expect(disposal).toMatchObject({ margin: -20, brokenDay: 10 * 365.25 });
  expect(propellant).toMatchObject({ worst: budget.propellantKg, brokenDay: 0 });
});

test('an early re-entry fails even when every limit held until then', () => {
  const { verdicts } = flown({ orbit: { altitudeKm: 300 }, requirements: { nodeTimeWindowMin: 600 } });
  expect(verdicts.map(({ key, passes }) => [labelOf(key), passes])).toEqual([
    ['Time in orbit', false],
    ['Node-time window', true],
  ]);
});

test('the need for propulsion is judged on the free flight, whatever burns are planned', () => {
  const needs = (fields) => flown({ orbit: { altitudeKm: 550 }, ...fields }).needs;
  const requirements = { nodeTimeWindowMin: 30, disposalYears: 5, propellantKg: 0 };
  expect(needs({})).toBeNull();
  expect(needs({ requirements: { disposalYears: 25 } })).toEqual([]);
  expect(needs({ requirements, disposalYears: 5, stationKeeping: { inclination: true } })).toEqual([
    'nodeTimeWindowMin',
    'disposalYears',
  ]);
  expect(needs({ injection: { parkingAltitudeKm: 300 } })).toEqual(['transfer']);
});

test('a requirement that only the nominal flight meets is a risk', () => {
  const risks = (fields) => flown({ orbit: { altitudeKm: 550, inclinationBiasDeg: 0.054 }, ...fields }).risks;
  const requirements = { nodeTimeWindowMin: 30, disposalYears: 25, lowestAltitudeKm: 400 };
  expect(risks({ requirements }).sort()).toEqual(['disposalYears', 'nodeTimeWindowMin']);
  expect(risks({ requirements: { nodeTimeWindowMin: 1 } })).toEqual([]);
  const certain = {
    solarActivity: { f107: 150, ap: 15 },
    injection: { altitudeErrorKm: 0, inclinationErrorDeg: 0 },
  };
  expect(risks({ requirements, ...certain })).toEqual([]);
});

test('the quick pass or fail agrees with the full verdicts, close to the propellant limit too', () => {
  const cases = fc.record({
    altitudeKm: fc.integer({ min: 300, max: 900 }),
    disposalYears: fc.constantFrom(null, 5, 25),
    limitYears: fc.constantFrom(5, 25),
    share: fc.constantFrom(0.5, 0.999, 1.001, 2, 50),
  });
  fc.assert(
    fc.property(cases, ({ altitudeKm, disposalYears, limitYears, share }) => {
      const { design, budget } = flown({
        orbit: { altitudeKm },
        disposalYears,
        marginPercent: 10,
      });
      const requirements = {
        ...design.requirements,
        disposalYears: limitYears,
        nodeTimeWindowMin: 80,
        propellantKg: share * budget.propellantKg,
      };
      const { failures, verdicts } = new Assessment({ ...design, requirements });
      expect(failures).toEqual(verdicts.flatMap(({ passes, key }) => (passes ? [] : [key])));
    }),
    { numRuns: 40 },
  );
});
