import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../src/base/math';
import { planDisposalBurn } from '../../src/engine/analyses/lifetime/disposal';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { apsisBurnMps, propellantKg, transferBurnsMps } from '../../src/engine/astro/burns';
import { instantAt } from '../../src/engine/models/instant';
import { propagate } from '../../src/engine/models/propagator/propagate';
import {
  altitudeKmAt,
  inclinationDegAt,
  nodeTimeDriftMinAt,
  perigeeKmAt,
  rangeOf,
} from '../../src/engine/models/trajectory';
import { cautionSentences } from '../../src/wording/cautions';
import { requirementLabel } from '../../src/wording/requirements';
import { assessmentOf, expectWithin, faultDesign } from '../helpers';

const assess = (fields) => assessmentOf({ model: 'full', lifetimeYears: 5, ...fields });

test.each([1, 5, 10])(
  'keeping inclination for %i years at 800 km, 10:00 descending, costs what Sentinel-3A flew',
  (lifetimeYears) => {
    const { budget } = assess({
      lifetimeYears,
      orbit: { altitudeKm: 800, ltan: '22:00' },
      stationKeeping: { inclination: true },
    });
    expectWithin(budget.inclinationKeepingMps / lifetimeYears, 6.2, 0.15 * 6.2);
  },
);

test.each(['06:00', '18:00'])('maintaining the inclination at %s costs almost no Δv', (ltan) => {
  const { budget } = assess({ orbit: { altitudeKm: 800, ltan }, stationKeeping: { inclination: true } });
  expect(budget.inclinationKeepingMps / 5).toBeLessThan(0.3);
});

test('the maintained orbit stays in its dead-bands while the uncontrolled orbit leaves them', () => {
  const { trajectory, uncontrolled, orbit } = assess({
    orbit: { altitudeKm: 450 },
    stationKeeping: { altitude: true, inclination: true },
  });
  for (const altitudeKm of rangeOf(trajectory, altitudeKmAt)) expectWithin(altitudeKm, 450, 1.01);
  for (const inclinationDeg of rangeOf(trajectory, inclinationDegAt))
    expectWithin(inclinationDeg, orbit.inclinationDeg, 0.01);
  expect(altitudeKmAt(uncontrolled, uncontrolled.endDay)).toBeLessThan(420);
});

test.each([200, 600])('maintaining %i km costs the impulse of the drag', (altitudeKm) => {
  const fields = { lifetimeYears: 1, orbit: { altitudeKm }, solarActivity: { f107: 150, ap: 15 } };
  const { budget, trajectory } = assess({
    ...fields,
    spacecraft: { ispS: 2000 },
    stationKeeping: { altitude: true },
  });
  // A ten-thousandth of the area hardly sinks, so it meets the same air. For a circle, Δv = n Δa / 2.
  const light = assess({ ...fields, spacecraft: { dragAreaM2: 1.5e-4 } }).trajectory;
  const meanMotionRadPerS = Math.sqrt(398600.4418 / (altitudeKm + 6378.137) ** 3);
  const impulseMps = (1e7 * (altitudeKm - altitudeKmAt(light, 366)) * meanMotionRadPerS) / 2;
  expect(trajectory.reentryDay).toBeNull();
  // The drag's impulse is that Δv times the launch mass, and the propellant is the impulse over the exhaust speed.
  const exhaustMps = 2000 * 9.80665;
  expectWithin((-Math.expm1(-budget.altitudeKeepingMps / exhaustMps) * exhaustMps) / impulseMps, 1, 0.04);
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
  expectWithin(apsisBurnMps(7000, 6700, 7000, 90), Math.hypot(apogeeMps, speedMps), 1e-6);
  expectWithin(sum(transferBurnsMps(7000, 6700, 6700, 3)), sum(transferBurnsMps(6700, 7000, 7000, 3)), 1e-6);
});

test('without injection correction, the budget covers only the maintained elements', () => {
  const correctionMps = (stationKeeping) =>
    assess({
      orbit: { altitudeKm: 520 },
      injection: { altitudeErrorKm: 15, inclinationErrorDeg: 0.15, corrected: false },
      stationKeeping,
    }).budget.injectionCorrectionMps;
  const speedMps = 1000 * Math.sqrt(398600.4418 / 6898.137);
  expect(correctionMps({})).toBe(0);
  expectWithin(correctionMps({ inclination: true }), (speedMps * 0.15 * Math.PI) / 180, 0.01);
  expectWithin(correctionMps({ altitude: true }), (speedMps * 15) / 2 / 6898.137, 0.02);
});

test('the margin is on every line, and the propellant follows the rocket equation', () => {
  const { budget } = assess({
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
  const { trajectory, naturalDecayDays } = assess({ orbit });
  const { reentryDay } = assess({ orbit, lifetimeYears: 50 }).trajectory;
  expectWithin(trajectory.endDay + naturalDecayDays, reentryDay, 0.005 * reentryDay);
});

test.each([5, 25])('the disposal burn causes re-entry in %i years', (years) => {
  const fields = { orbit: { altitudeKm: 750 }, solarActivity: { f107: 140, ap: 15 } };
  const { design, trajectory } = assess(fields);
  const { perigeeKm } = planDisposalBurn(design, trajectory, years);
  const apogeeKm = altitudeKmAt(trajectory, Infinity);
  const altitudeKm = (apogeeKm + perigeeKm) / 2;
  const after = assess({
    ...fields,
    lifetimeYears: 50,
    orbit: {
      altitudeKm,
      eccentricity: (apogeeKm - altitudeKm) / (altitudeKm + 6378.137),
      argumentOfPerigeeDeg: 0,
    },
  });
  // The perigee's place in its cycle differs from the burn's, which moves it by several kilometres.
  expectWithin(after.trajectory.reentryDay / 365.25, years, 0.2 * years);
});

test('each requirement gives its margin and the day on which it is first violated', () => {
  const requirements = { nodeTimeWindowMin: 15, lowestAltitudeKm: 500, disposalYears: 5, propellantKg: 0.1 };
  const { verdicts, trajectory, budget } = assess({ orbit: { altitudeKm: 600 }, requirements });
  const [window, altitude, disposal, propellant] = verdicts;
  expect(verdicts.map(({ passes }) => passes)).toEqual([false, true, false, false]);
  expectWithin(nodeTimeDriftMinAt(trajectory, window.brokenDay), -15, 0.001);
  expectWithin(altitude.margin, rangeOf(trajectory, perigeeKmAt)[0] - 500, 1e-9);
  // The default plan is a burn for 25 years, and the search for that burn aims up to 0.7% inside it.
  expectWithin(disposal.worst, 24.9, 0.1);
  expect(disposal).toMatchObject({ margin: 5 - disposal.worst, brokenDay: 10 * 365.25 });
  expect(propellant).toMatchObject({ worst: budget.propellantKg, brokenDay: 0 });
});

test('an early re-entry fails even when every limit held until then', () => {
  const { verdicts } = assess({ orbit: { altitudeKm: 300 }, requirements: { nodeTimeWindowMin: 600 } });
  expect(verdicts.map(({ key, passes }) => [requirementLabel(key), passes])).toEqual([
    ['Orbital lifetime', false],
    ['Node time window', true],
  ]);
});

test('the need for propulsion is evaluated on the uncontrolled orbit, whatever burns are planned', () => {
  const needs = (fields) => assess({ orbit: { altitudeKm: 550 }, ...fields }).needs;
  const requirements = { nodeTimeWindowMin: 30, disposalYears: 5, propellantKg: 0 };
  expect(needs({})).toBeNull();
  expect(needs({ requirements: { disposalYears: 25 } })).toEqual([]);
  expect(needs({ requirements, disposalYears: 5, stationKeeping: { inclination: true } })).toEqual([
    'nodeTimeWindowMin',
    'disposalYears',
  ]);
  expect(needs({ injection: { parkingAltitudeKm: 300 } })).toEqual(['transfer']);
});

test('a requirement that only the nominal trajectory meets is at risk', () => {
  const risks = (fields) =>
    assess({ orbit: { altitudeKm: 550, inclinationBiasDeg: 0.054 }, ...fields }).risks;
  const requirements = { nodeTimeWindowMin: 30, disposalYears: 25, lowestAltitudeKm: 400 };
  expect(risks({ requirements, spacecraft: { dragUncertaintyPercent: 40 } }).sort()).toEqual([
    'disposalYears',
    'nodeTimeWindowMin',
  ]);
  expect(risks({ requirements: { nodeTimeWindowMin: 1 } })).toEqual([]);
  const certain = {
    solarActivity: { f107: 150, ap: 15 },
    injection: { altitudeErrorKm: 0, inclinationErrorDeg: 0 },
    spacecraft: { dragUncertaintyPercent: 0 },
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
      const { design, budget } = assess({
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

const faulty = (name, changes) => new Assessment(faultDesign(name, changes));

test('a plane change is shared between the burns, in the split with the lowest Δv', () => {
  expectWithin(faulty('plane-change').budget.transferMps, 170.7, 0.1);
  const km = fc.integer({ min: 6600, max: 42_000 });
  fc.assert(
    fc.property(km, km, fc.nat(120), (fromKm, toKm, turnDeg) => {
      const splits = Array.from(
        { length: 201 },
        (_, step) =>
          apsisBurnMps(fromKm, fromKm, toKm, (turnDeg * step) / 200) +
          apsisBurnMps(toKm, fromKm, toKm, turnDeg * (1 - step / 200)),
      );
      expect(sum(transferBurnsMps(fromKm, toKm, toKm, turnDeg))).toBeLessThan(Math.min(...splits) + 0.01);
    }),
  );
});

test('a transfer that is not needed costs nothing', () =>
  expect(faulty('ellipse-injection').budget.totalMps).toBe(0));

test('a geostationary satellite goes to a graveyard, and a medium Earth orbit is reported as too high for re-entry', () => {
  const { budget, disposal, verdicts } = faulty('geo-disposal', { requirements: { disposalYears: 25 } });
  expect([budget.disposal, disposal.perigeeKm, verdicts[0].note]).toEqual(['graveyard', 36_086, 'graveyard']);
  expectWithin(budget.disposalMps, 11, 0.5);
  expect(cautionSentences(assess({ orbit: { altitudeKm: 14_000, inclinationDeg: 55 } })).join()).toMatch(
    /usually left in a storage orbit/,
  );
});

test('a 5-year burn brings re-entry within 5 years, day by day, from circles and ellipses', () => {
  const orbits = fc.record({
    perigeeKm: fc.integer({ min: 450, max: 1200 }),
    riseKm: fc.constantFrom(0, 60, 900, 6000, 35_000),
    inclinationDeg: fc.constantFrom(0, 28, 63.4, 98),
    argumentOfPerigeeDeg: fc.nat(359),
  });
  fc.assert(
    fc.property(orbits, fc.integer({ min: 2027, max: 2037 }), ({ perigeeKm, riseKm, ...angles }, year) => {
      const altitudeKm = perigeeKm + riseKm / 2;
      const { design, trajectory, disposal } = assess({
        epoch: `${year}-05-01`,
        lifetimeYears: 0.5,
        disposalYears: 5,
        orbit: { ...angles, altitudeKm, eccentricity: riseKm / 2 / (altitudeKm + 6378.137) },
      });
      fc.pre(disposal.kind === 'reentry');
      const last = instantAt(trajectory, trajectory.endDay);
      const [lowKm, highKm] = [disposal.perigeeKm + 6378.137, last.apogeeAltitudeKm + 6378.137];
      const after = {
        ...last.elements,
        epochMs: last.utcMs,
        massKg: 250 * Math.exp(-disposal.deltaVMps / (220 * 9.80665)),
        semiMajorAxisKm: (lowKm + highKm) / 2,
        eccentricity: (highKm - lowKm) / (highKm + lowKm),
      };
      expect(
        propagate({ ...after, periodMin: last.periodMin }, design, {
          lifeDays: 5 * 365.25,
          stationKeeping: design.stationKeeping,
        }).trajectory.reentryDay,
      ).not.toBeNull();
    }),
    { numRuns: 30 },
  );
});

test('a spiral costs more than one burn, and its days count toward the disposal time', () => {
  const down = (thrustMillinewtons) =>
    assess({
      lifetimeYears: 1,
      orbit: { altitudeKm: 800 },
      disposalYears: 5,
      spacecraft: { ispS: 1500, thrustMillinewtons },
      requirements: { disposalYears: 5 },
    });
  const [burn, strong, weak, feeble] = [null, 50, 0.6, 0.05].map(down);
  expect(strong.budget.disposalMps).toBeGreaterThan(1.2 * burn.budget.disposalMps);
  expect(weak.budget.disposalMps).toBeGreaterThan(strong.budget.disposalMps);
  expect([strong, weak, feeble].map(({ verdicts }) => verdicts[0].passes)).toEqual([true, true, false]);
  expect(
    [burn, strong].map((one) => /specific impulse above 500/.test(cautionSentences(one).join())),
  ).toEqual([true, false]);
});

test('a thruster that is weaker than the drag fails, and the orbit decays', () => {
  const maintained = (thrustMillinewtons) =>
    assess({
      lifetimeYears: 1,
      orbit: { altitudeKm: 350 },
      solarActivity: { f107: 150, ap: 15 },
      stationKeeping: { altitude: true },
      spacecraft: { thrustMillinewtons, thrustDutyPercent: 50 },
    });
  // ½ ρ v² Cd A, with about 1e-11 kg/m³, is near 1 mN.
  const [strong, weak] = [10, 1].map(maintained);
  expectWithin(strong.verdicts[0].worst, 1, 0.4);
  expect([strong.failures, weak.failures]).toEqual([[], ['thrustMillinewtons']]);
  expect(altitudeKmAt(weak.trajectory, Infinity)).toBeLessThan(330);
});
