import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cosDeg, sinDeg, sum } from '../../src/base/math';
import { transferFrom } from '../../src/engine/analyses/budget/transfer';
import { EARTH_MU_KM3_PER_S2 as MU, EARTH_RADIUS_KM } from '../../src/engine/astro/constants';
import { planeAxes } from '../../src/engine/astro/kepler';
import { add, dot, length, rotateToward, scale } from '../../src/engine/astro/vector';
import { perigeeKmAt, rangeOf, sampleAt } from '../../src/engine/models/trajectory';
import { cautionSentences } from '../../src/wording/cautions';
import { assessmentOf, expectWithin } from '../helpers';

const assess = (fields) => assessmentOf({ model: 'full', disposalYears: null, ...fields });
const apart = (a, b) => length(add(a, scale(b, -1)));

/** Position and velocity at an angle from the node. */
function stateAt(elements, angleDeg) {
  const { semiMajorAxisKm, eccentricity: e, argumentOfPerigeeDeg: perigeeDeg } = elements;
  const { node, apex } = planeAxes(elements);
  const latusKm = semiMajorAxisKm * (1 - e * e);
  return [
    rotateToward(node, apex, angleDeg, latusKm / (1 + e * cosDeg(angleDeg - perigeeDeg))),
    scale(
      add(rotateToward(node, apex, angleDeg + 90), rotateToward(node, apex, perigeeDeg + 90, e)),
      1000 * Math.sqrt(MU / latusKm),
    ),
  ];
}

const transfers = fc
  .record({
    parkedDeg: fc.oneof(fc.constantFrom(0, 90, 180), fc.nat(180)),
    inclinationDeg: fc.oneof(fc.constantFrom(0, 90, 180), fc.nat(180)),
    eccentricity: fc.constantFrom(0, 0.001, 0.1, 0.72),
    argumentOfPerigeeDeg: fc.oneof(fc.constantFrom(0, 90, 270), fc.nat(359)),
  })
  .map(({ parkedDeg, ...shape }) => [
    parkedDeg,
    { ...shape, semiMajorAxisKm: 7200 / (1 - shape.eccentricity), raanDeg: 0 },
  ]);

test('a transfer meets the orbit where it is, and its burns are enough to make the velocities meet too', () => {
  fc.assert(
    fc.property(transfers, ([parkedDeg, wanted]) => {
      const { path, firstBurnDeg, burnsMps } = transferFrom(6700, parkedDeg, wanted);
      const orbit = burnsMps.length === 3 ? { ...wanted, inclinationDeg: parkedDeg } : wanted;
      const turnMps = Math.min(
        ...[0, 180].map((nodeDeg) => apart(stateAt(orbit, nodeDeg)[1], stateAt(wanted, nodeDeg)[1])),
      );
      const [[leftKm, leftMps], [cameKm, cameMps]] = [0, 180].map((on) => stateAt(path, firstBurnDeg + on));
      const [parkedKm, parkedMps] = stateAt(
        { ...path, semiMajorAxisKm: 6700, eccentricity: 0 },
        firstBurnDeg,
      );
      const { node, apex } = planeAxes(orbit);
      const [ownKm, ownMps] = stateAt(
        orbit,
        (Math.atan2(dot(cameKm, apex), dot(cameKm, node)) * 180) / Math.PI,
      );
      expectWithin(apart(leftKm, parkedKm) + apart(cameKm, ownKm), 0, 0.01);
      // The path may be rolled about the line of the burns, which shares the plane change.
      const axis = scale(cameKm, 1 / length(cameKm));
      const across = planeAxes(path).normal;
      const rolled = (velocity, angleDeg, side) => {
        const along = scale(axis, dot(velocity, axis));
        const level = add(velocity, scale(along, -1));
        return add(
          along,
          add(scale(level, cosDeg(angleDeg)), scale(across, side * length(level) * sinDeg(angleDeg))),
        );
      };
      const costs = Array.from(
        { length: 7200 },
        (_, step) =>
          apart(rolled(leftMps, step / 20, -1), parkedMps) + apart(rolled(cameMps, step / 20, 1), ownMps),
      );
      expectWithin(sum(burnsMps), Math.min(...costs) + turnMps, 0.5);
    }),
    { numRuns: 60 },
  );
});

test('a small change of the plane or the perigee moves a transfer’s cost by little', () => {
  fc.assert(
    fc.property(transfers, ([parkedDeg, orbit]) => {
      const nudged = {
        ...orbit,
        argumentOfPerigeeDeg: orbit.argumentOfPerigeeDeg + 1e-6,
        inclinationDeg: Math.abs(orbit.inclinationDeg - 1e-6),
      };
      expectWithin(...[orbit, nudged].map((one) => sum(transferFrom(6700, parkedDeg, one).burnsMps)), 2);
    }),
  );
});

// The least of any two burns, from a random search over where they are and the path between them.
test.each([
  [28.5, 4914],
  [51.6, 3234],
])(
  'a Molniya orbit, from a parking orbit at %f°, costs no less than the best two burns',
  (parkingInclinationDeg, bestMps) => {
    const { transferMps } = assess({
      orbit: { altitudeKm: 20_184, eccentricity: 0.72, inclinationDeg: 63.4, argumentOfPerigeeDeg: 270 },
      injection: { parkingAltitudeKm: 300, parkingInclinationDeg },
    }).budget;
    expect(transferMps).toBeGreaterThanOrEqual(bestMps);
    expect(transferMps).toBeLessThan(1.15 * bestMps);
  },
);

test('an electric thruster on an ellipse adds energy at its mean speed, not at that of the perigee', () => {
  const [altitudeKm, eccentricity] = [15_549, 0.7];
  const maintained = (thrustMillinewtons) =>
    assess({
      solarActivity: { f107: 150, ap: 15 },
      orbit: { altitudeKm, eccentricity, inclinationDeg: 7, argumentOfPerigeeDeg: 180 },
      stationKeeping: { altitude: true },
      spacecraft: { ispS: 1500, thrustMillinewtons },
    });
  const radii = Array.from({ length: 360 }, (_, angleDeg) => 1 - eccentricity * cosDeg(angleDeg));
  const speedAt = (radius) => Math.sqrt((MU * (2 / radius - 1)) / (altitudeKm + EARTH_RADIUS_KM));
  const meanSpeed = sum(radii.map((radius) => radius * speedAt(radius))) / 360;
  expectWithin(
    maintained(50).budget.altitudeKeepingMps / maintained(null).budget.altitudeKeepingMps,
    speedAt(1 - eccentricity) / meanSpeed,
    0.01,
  );
  expect(maintained(1.5).failures).toEqual(['thrustMillinewtons']);
});

test('a thruster must also have the time to correct the launcher’s errors', () => {
  const trimmed = (thrustMillinewtons) =>
    assess({
      orbit: { altitudeKm: 600 },
      injection: { altitudeErrorKm: 15, inclinationErrorDeg: 0.15 },
      stationKeeping: { altitude: true, inclination: true },
      spacecraft: { ispS: 1500, thrustMillinewtons },
    });
  const { verdicts, budget } = trimmed(0.15);
  expect(verdicts).toMatchObject([{ key: 'thrustMillinewtons', passes: false }]);
  expectWithin(verdicts[0].worst, (1000 * 250 * budget.totalMps) / (365.25 * 86_400), 0.005);
  expect(trimmed(0.5).failures).toEqual([]);
  expect(cautionSentences(trimmed(0.5)).join()).toMatch(/Correcting the injection errors takes up to/);
});

test('an orbit is a graveyard only if its perigee stays above the protected region', () => {
  const high = (orbit, lifetimeYears = 1) =>
    assess({
      lifetimeYears,
      orbit: { argumentOfPerigeeDeg: 45, ltan: '00:00', ...orbit },
      requirements: { disposalYears: 25 },
    });
  const orbits = [
    { altitudeKm: 40_500, eccentricity: 0.08, inclinationDeg: 70 },
    { altitudeKm: 36_400, inclinationDeg: 0 },
    { altitudeKm: 36_400, eccentricity: 0.002, inclinationDeg: 14 },
    { altitudeKm: 40_500, eccentricity: 0.03, inclinationDeg: 10 },
    { altitudeKm: 49_000, inclinationDeg: 14 },
  ];
  const staysAbove = orbits.map((orbit) => rangeOf(high(orbit, 50).trajectory, perigeeKmAt)[0] > 35_986);
  expect(staysAbove).toEqual([false, true, true, true, true]);
  expect(orbits.map((orbit) => high(orbit).failures.length === 0)).toEqual(staysAbove);
});

test('the burns into a graveyard make a circle', () => {
  const { disposal } = assess({
    lifetimeYears: 0.01,
    disposalYears: 25,
    orbit: { altitudeKm: 35_786, eccentricity: 0.1, inclinationDeg: 0 },
  });
  // Rounding an orbit takes half its eccentricity times its speed.
  expectWithin(disposal.deltaVMps, (0.1 * 3075) / 2, 4);
});

test('from far above, an ellipse is joined at its perigee', () => {
  const { transferMps } = assess({
    lifetimeYears: 0.02,
    orbit: { altitudeKm: 10_150, eccentricity: 0.596, inclinationDeg: 28 },
    injection: { parkingAltitudeKm: 35_786 },
  }).budget;
  // Hohmann's, by the vis-viva equation.
  expectWithin(transferMps, 1466.9 + 391.4, 0.5);
});

test.each([180, 270])(
  'an error of inclination costs what the same turn from parking does, with the perigee at %i°',
  (argumentOfPerigeeDeg) => {
    const { budget } = assess({
      lifetimeYears: 0.02,
      orbit: { altitudeKm: 18_018, eccentricity: 0.728, inclinationDeg: 6, argumentOfPerigeeDeg },
      injection: { altitudeErrorKm: 0, inclinationErrorDeg: 1, parkingInclinationDeg: 7 },
    });
    expectWithin(budget.injectionCorrectionMps, budget.transferMps, 0.01);
  },
);

test('a spiral that only turns the plane must also overcome the drag, and one that descends need not', () => {
  const failuresFrom = (parkingAltitudeKm) =>
    assess({
      orbit: { altitudeKm: 400, inclinationDeg: 51.6 },
      spacecraft: { thrustMillinewtons: 0.1, ispS: 1500 },
      injection: { parkingAltitudeKm, parkingInclinationDeg: 51.64 },
    }).verdicts.map(({ note, passes }) => !passes && note);
  expect([399.99, 400, 400.01].map(failuresFrom)).toEqual([['drag'], ['drag'], ['drag']]);
  const descent = assess({
    orbit: { altitudeKm: 400 },
    spacecraft: { thrustMillinewtons: 0.15, ispS: 1500 },
    injection: { parkingAltitudeKm: 410 },
  });
  expect(descent.failures).toEqual([]);
});

test('a graveyard that the launcher can miss is at risk', () => {
  const { passProbabilities, risks } = assess({
    orbit: { altitudeKm: 36_115, inclinationDeg: 0 },
    injection: { altitudeErrorKm: 100, corrected: false },
    requirements: { disposalYears: 25 },
  });
  expect(passProbabilities.requirements[0].passPercent).toBeGreaterThan(50);
  expect(risks).toEqual(['disposalYears']);
});

test('a disposal from a Molniya orbit does more than touch 120 km, from which the Moon would lift it', () => {
  const { budget } = assess({
    lifetimeYears: 0.25,
    disposalYears: 5,
    orbit: {
      altitudeKm: 20_150,
      eccentricity: 0.737,
      inclinationDeg: 63.4,
      argumentOfPerigeeDeg: 270,
      ltan: '09:00',
    },
  });
  // In a step-by-step integration, 47.3 m/s touches 120 km and is still up after 10 years; 52.6 is down in 4.7.
  expect(budget.disposalMps).toBeGreaterThan(52);
  expect(budget.disposalMps).toBeLessThan(56);
});

test('a spiral from a low parking orbit pays for its drag', () => {
  const transferMps = (drag) =>
    assess({
      orbit: { altitudeKm: 500, inclinationDeg: 51.6 },
      spacecraft: { massKg: 100, dragAreaM2: 1, ispS: 1500, thrustMillinewtons: 13 },
      injection: { parkingAltitudeKm: 210 },
      forces: { drag },
    }).budget.transferMps;
  expectWithin(transferMps(false), 165.8, 0.1);
  // Thrust less drag, summed in steps of 100 m through an exponential atmosphere, gives 201.
  expectWithin(transferMps(true), 201, 5);
});

test('a slow spiral down from a Molniya orbit is not evaluated', () => {
  const { verdicts } = assess({
    lifetimeYears: 0.1,
    disposalYears: 1,
    orbit: {
      altitudeKm: 20_180,
      eccentricity: 0.741,
      inclinationDeg: 63.4,
      argumentOfPerigeeDeg: 270,
      ltan: '09:00',
    },
    spacecraft: { ispS: 1500, thrustMillinewtons: 1 },
    requirements: { disposalYears: 1, propellantKg: 50 },
  });
  expect(verdicts.map(({ obstacle }) => obstacle)).toEqual(['longSpiral', 'longSpiral']);
});

test('an inclined geosynchronous orbit needs only a small burn for lunisolar perturbations to cause re-entry in time', () => {
  const { budget, verdicts } = assess({
    disposalYears: 25,
    requirements: { disposalYears: 25 },
    orbit: {
      altitudeKm: 35_775,
      eccentricity: 0.07532,
      inclinationDeg: 63,
      argumentOfPerigeeDeg: 45,
      ltan: '03:00',
    },
  });
  // In a step-by-step integration it falls in 27.8 years unaided, and in 24.7 after 60 m/s.
  expectWithin(budget.disposalMps, 50, 15);
  expect(verdicts[0]).toMatchObject({ note: 'burn', passes: true });
});

test('the positions of a decaying orbit move at the speed for its altitude, all day', () => {
  const { trajectory } = assess({ lifetimeYears: 0.02, orbit: { altitudeKm: 250, inclinationDeg: 0 } });
  const slipAt = (day) => {
    const [before, after] = [day - 0.01, day + 0.01].map((one) => sampleAt(trajectory, one));
    return (
      // On the equator only the sum of the RAAN and the argument of latitude is defined.
      (after.meanArgumentOfLatitudeDeg + after.raanDeg - before.meanArgumentOfLatitudeDeg - before.raanDeg) *
      sampleAt(trajectory, day).semiMajorAxisKm ** 1.5
    );
  };
  // A straight line between the daily samples slips by 5e-4.
  expectWithin(slipAt(1.05) / slipAt(1.95), 1, 2e-5);
});
