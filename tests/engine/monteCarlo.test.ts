import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runsOf } from '../../src/engine/analyses/Mission';
import { passesInCoarseRun, probabilityOf } from '../../src/engine/assessment/monteCarlo/probability';
import { decayOfRun } from '../../src/engine/assessment/monteCarlo/reentry';
import { outcomeOf } from '../../src/engine/assessment/monteCarlo/runOutcome';
import { summariseRuns } from '../../src/engine/assessment/monteCarlo/statistics';
import { altitudeKmAt, nodeTimeDriftMinAt } from '../../src/engine/models/trajectory';
import { assessmentOf, expectWithin } from '../helpers';

const REQUIREMENTS = {
  nodeTimeWindowMin: 25,
  lowestAltitudeKm: 490,
  disposalYears: 5,
  propellantKg: 3,
  sunElevationDeg: 50,
};
const designs = fc
  .record({
    lifetimeYears: fc.constantFrom(0.3, 3),
    disposalYears: fc.constantFrom(null, 5),
    orbit: fc.record({
      altitudeKm: fc.integer({ min: 380, max: 620 }),
      eccentricity: fc.constantFrom(0, 0.012),
    }),
    stationKeeping: fc.record({ altitude: fc.boolean(), inclination: fc.boolean() }),
  })
  .map((fields) => ({ model: 'full', requirements: REQUIREMENTS, ...fields }));

test('with no dispersions, the Monte Carlo band equals the nominal trajectory', () => {
  fc.assert(
    fc.property(designs, (fields) => {
      const assessment = assessmentOf({
        ...fields,
        solarActivity: 'high',
        spacecraft: { dragUncertaintyPercent: 0 },
        injection: { altitudeErrorKm: 0, inclinationErrorDeg: 0 },
      });
      const { trajectory, verdicts, budget, naturalDecayDays } = assessment;
      const runs = [0, 1, 2].map((index) => assessment.run(index));
      const monteCarlo = summariseRuns(
        assessment.design,
        runs.map((run) => outcomeOf(assessment, run)),
      );
      for (const name of ['p5', 'p95']) {
        expectWithin(monteCarlo.altitudeKm[name], altitudeKmAt(trajectory, trajectory.endDay), 1e-6);
        expectWithin(
          monteCarlo.nodeTimeShiftMin[name],
          nodeTimeDriftMinAt(trajectory, trajectory.endDay),
          1e-6,
        );
        expectWithin(monteCarlo.propellantKg[name], budget.propellantKg, 1e-9);
      }
      for (const run of runs)
        expectWithin(decayOfRun(assessment, run).reentryDay, trajectory.endDay + naturalDecayDays, 1e-6);
      for (const verdict of verdicts)
        expect(runs.map((run) => passesInCoarseRun(assessment, run, verdict))).toEqual(
          runs.map(() => verdict.passes),
        );
    }),
    { numRuns: 25 },
  );
});

test('a looser limit never lowers its probability', () => {
  fc.assert(
    fc.property(designs, fc.constantFrom(1.01, 1.25, 2), (fields, factor) => {
      const looser = {
        nodeTimeWindowMin: 25 * factor,
        lowestAltitudeKm: 490 - 20 * factor,
        disposalYears: 5 * factor,
        propellantKg: 3 * factor,
        sunElevationDeg: 50 / factor,
      };
      const nominal = assessmentOf(fields);
      for (const run of runsOf(nominal).slice(0, 24))
        for (const key of Object.keys(REQUIREMENTS)) {
          const [tight, loose] = [REQUIREMENTS, looser].map((limits) =>
            passesInCoarseRun(nominal, run, { key, limit: limits[key] }),
          );
          expect(loose || !tight, key).toBe(true);
        }
    }),
    { numRuns: 20 },
  );
});

test('the probabilities are the same with or without the statistics', () => {
  const fields = { model: 'full', lifetimeYears: 3, orbit: { altitudeKm: 510 }, requirements: REQUIREMENTS };
  expect(assessmentOf(fields).passProbabilities.requirements).toEqual(
    assessmentOf(fields).monteCarlo.requirements,
  );
});

test('the dominant uncertainty is the only one that is not zero', () => {
  const certain = {
    model: 'full',
    lifetimeYears: 3,
    orbit: { altitudeKm: 480 },
    solarActivity: 'high',
    spacecraft: { dragUncertaintyPercent: 0 },
    injection: { altitudeErrorKm: 0, inclinationErrorDeg: 0 },
  };
  const leader = (changes) =>
    assessmentOf({ ...certain, ...changes }).monteCarlo.dominantUncertainty.altitudeKm;
  expect([{}, { solarActivity: 'nominal' }, { spacecraft: {} }, { injection: {} }].map(leader)).toEqual([
    null,
    'sun',
    'drag',
    'launcher',
  ]);
});

test('a node-time error of 10 min is three standard deviations', () => {
  const { p5, p95 } = assessmentOf({
    model: 'full',
    lifetimeYears: 0.01,
    injection: { nodeTimeErrorMin: 10 },
  }).monteCarlo.nodeTimeShiftMin;
  expectWithin(p95 - p5, (2 * 1.645 * 10) / 3, 0.3);
});

test('a burn for nominal solar activity is in time about half the time, and so is at risk', () => {
  const { monteCarlo, reentry, risks, budget } = assessmentOf({
    model: 'full',
    lifetimeYears: 3,
    orbit: { altitudeKm: 650 },
    disposalYears: 5,
    requirements: { disposalYears: 5 },
  });
  expectWithin(probabilityOf(monteCarlo, 'disposalYears').passPercent, 50, 15);
  expect(risks).toEqual(['disposalYears']);
  expect(reentry.safeDisposalMps).toBeGreaterThan(1.05 * budget.disposalMps);
});

test('the disposal probability of a transfer orbit matches its distribution of re-entry dates', () => {
  const { monteCarlo, reentry, verdicts, risks } = assessmentOf({
    model: 'full',
    disposalYears: null,
    orbit: {
      altitudeKm: 17_940,
      eccentricity: 0.72831,
      inclinationDeg: 27,
      argumentOfPerigeeDeg: 178,
      ltan: '06:00',
    },
    requirements: { disposalYears: 25 },
  });
  const inTime = reentry.reentryDays.filter((day) => day <= 26 * 365.25).length;
  expectWithin(
    probabilityOf(monteCarlo, 'disposalYears').passPercent,
    (100 * inTime) / monteCarlo.runCount,
    1,
  );
  expect(verdicts[0].passes && risks.length === 0).toBe(false);
});

test('the risk of an early re-entry is reported even when every listed requirement fails', () => {
  const { verdicts, risks } = assessmentOf({
    model: 'full',
    lifetimeYears: 1.5,
    orbit: { altitudeKm: 400 },
    requirements: { lowestAltitudeKm: 500 },
  });
  expect([verdicts.map(({ passes }) => passes), risks]).toEqual([[false], ['lifetimeYears']]);
});
