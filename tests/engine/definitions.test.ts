/** Each design here once gave a false Pass. The expected values come from scanning or integrating its positions. */
import { expect, test } from 'vitest';
import { runToEnd } from '../../src/base/job';
import { sum } from '../../src/base/math';
import { groundSampleDistanceM } from '../../src/engine/analyses/coverage/camera';
import { findPasses } from '../../src/engine/analyses/coverage/passes';
import { findCautions } from '../../src/engine/assessment/cautions';
import { isSettled, probabilityOf } from '../../src/engine/assessment/monteCarlo/probability';
import { solve } from '../../src/engine/assessment/search/solve';
import { subsatellitePoint } from '../../src/engine/astro/ground';
import { positionKmAt } from '../../src/engine/models/position';
import { resultJson } from '../../src/files/resultJson';
import { fixture } from '../fixture';
import { assessmentOf, expectWithin } from '../helpers';

const assess = (name, changes = {}) =>
  assessmentOf({ ...JSON.parse(fixture(`verdicts/${name}.json`)), ...changes });
const percentOf = (assessment, key) => probabilityOf(assessment.passProbabilities, key).passPercent;

test.each([
  ['battery-depth', 28.4, 0.1],
  ['propellant-mass-loss', 1.52, 0.005],
  ['gsd-without-target', 2.297, 0.002],
  ['contact-gap', 3208, 1],
])('%s fails, with a worst value of %f', (name, worst, tolerance) => {
  const [verdict] = assess(name).verdicts;
  expectWithin(verdict.worst, worst, tolerance);
  expect(verdict.passes).toBe(false);
});

test('the longest contact gap in the JSON is the one that the verdict uses', () => {
  const { contact, requirements } = resultJson(assess('contact-gap'));
  expect(contact.longestGapHours).toBe(requirements[0].worst);
});

test('a battery that the array cannot recharge runs flat, however large it is', () => {
  const power = { panels: [{ facing: 'zenith', areaM2: 0.06 }], loadW: 10, batteryWh: 3000 };
  expect(assess('battery-depth', { power }).verdicts[0]).toMatchObject({
    worst: 100,
    passes: false,
    note: 'notRefilled',
  });
});

test('the Sun elevation is no higher than the Sun at the target on real passes', () => {
  const [{ worst, passes }] = assess('sun-at-target').verdicts;
  expect(worst).toBeLessThanOrEqual(12.63);
  expect(worst).toBeGreaterThan(12);
  expect(passes).toBe(false);
});

test('a long gap in imaging is a caution with its length, and does not change the Sun elevation', () => {
  const [shorter, longer] = [2.1, 2.2].map((lifetimeYears) => assess('sun-window', { lifetimeYears }));
  expect(longer.verdicts[0].worst).toBeLessThanOrEqual(shorter.verdicts[0].worst);
  expect(resultJson(longer).cautions.join()).toMatch(/T has no imaging opportunity for 95 days/);
  const requirements = { sunElevationDeg: 25, revisitHours: 100 };
  expect(assess('sun-window', { requirements }).longImagingGap).toBeNull();
});

test('a constellation without altitude maintenance is at risk on revisit, and the result says why', () => {
  const { requirements, cautions } = resultJson(assess('constellation-without-propulsion'));
  expect(requirements.find(({ key }) => key === 'revisitHours')).toMatchObject({
    passes: true,
    atRisk: true,
  });
  expect(cautions.join()).toMatch(/does not keep its spacing/);
  const maintained = assess('constellation-without-propulsion', { stationKeeping: { altitude: true } });
  expect(percentOf(maintained, 'revisitHours')).toBeGreaterThan(
    percentOf(assess('constellation-without-propulsion'), 'revisitHours'),
  );
});

test('a revisit limit that 80 of 100 sampled launches meet is no clean Pass', () => {
  const assessment = assess('revisit-probability');
  const { passPercent, runCount } = probabilityOf(assessment.passProbabilities, 'revisitHours');
  expect(runCount).toBeGreaterThanOrEqual(64);
  expectWithin(passPercent, 80, 12);
  expect([...assessment.failures, ...assessment.risks]).toEqual(['revisitHours']);
});

test('a disposal burn for median solar activity is at risk', () => {
  const assessment = assess('disposal-probability');
  expectWithin(percentOf(assessment, 'disposalYears'), 46, 5);
  expect(assessment.risks).toEqual(['disposalYears']);
});

test.each([
  [80, {}],
  [95, {}],
  [99, { spacecraft: { massKg: 12, dragAreaM2: 0.1, ispS: 1200, thrustMillinewtons: 0.5 } }],
  // Here the nominal run re-enters in time with no burn.
  [95, { orbit: { altitudeKm: 460 }, lifetimeYears: 1 }],
  [95, { orbit: { altitudeKm: 900, eccentricity: 0.04, inclinationDeg: 45 } }],
])('a burn sized for %i%% confidence is in time in just that share of the runs', (percent, changes) => {
  const [median, confident] = [50, percent].map((disposalConfidencePercent) =>
    assess('disposal-probability', { ...changes, disposalConfidencePercent }),
  );
  expect(percentOf(confident, 'disposalYears')).toBeGreaterThanOrEqual(percent);
  expect(percentOf(confident, 'disposalYears')).toBeLessThan(percent + 3);
  expect(confident.budget.disposalMps).toBeGreaterThan(median.budget.disposalMps);
  expect(confident.risks.includes('disposalYears')).toBe(percent < 95);
});

test('Make it pass removes a disposal risk by raising the confidence, unless disposal is locked', () => {
  const { design } = assess('disposal-probability');
  const [best] = runToEnd(solve({ design, locks: ['altitude', 'keeping'] })).proposals;
  expect([best.design, best.risks]).toEqual([{ ...design, disposalConfidencePercent: 95 }, []]);
  expect(runToEnd(solve({ design, locks: ['altitude', 'keeping', 'disposal'] })).proposals).toEqual([]);
});

test('Landsat’s orbit under altitude maintenance has the revisit time of its 16-day cycle', () => {
  expectWithin(assess('repeat-track').verdicts[0].worst, 384, 0.1);
});

test('the runs stop early only when the side of the 95% threshold is settled', () => {
  const settled = (runCount) =>
    Array.from({ length: 14 }, (_, failures) => failures).filter(
      (failures) => !isSettled(failures, runCount),
    );
  // These are the counts between the 5% tails of the binomial distribution.
  expect([settled(64), settled(128)]).toEqual([
    [1, 2, 3, 4, 5, 6],
    [3, 4, 5, 6, 7, 8, 9, 10, 11],
  ]);
});

test('a flat battery fails even a depth of discharge limit of 100%', () => {
  const { verdicts } = assessmentOf({
    model: 'full',
    lifetimeYears: 0.1,
    orbit: { altitudeKm: 550 },
    power: { panels: [{ facing: 'sun', areaM2: 0.03 }], batteryWh: 100 },
    requirements: { batteryDepthPercent: 100 },
  });
  expect(verdicts.find(({ key }) => key === 'batteryDepthPercent')).toMatchObject({
    passes: false,
    note: 'notRefilled',
  });
});

test('a mission that burns nearly its whole mass does not pass on propellant', () => {
  const { verdicts } = assessmentOf({
    model: 'full',
    lifetimeYears: 5,
    orbit: { altitudeKm: 250 },
    stationKeeping: { altitude: true },
    spacecraft: { massKg: 4, dragAreaM2: 0.05, ispS: 40 },
    requirements: { propellantKg: 4 },
  });
  expect(verdicts.find(({ key }) => key === 'propellantKg').obstacle).toBe('mostlyPropellant');
});

test.each([30, 50])(
  'the GSD of an ellipse over latitude %i° is that of the positions above it',
  (latitudeDeg) => {
    const { design, trajectory, verdicts } = assessmentOf({
      model: 'full',
      lifetimeYears: 0.004,
      orbit: { altitudeKm: 20_200, eccentricity: 0.72, inclinationDeg: 63.4, argumentOfPerigeeDeg: 270 },
      sites: [{ name: 'Target', kind: 'target', latitudeDeg, longitudeDeg: 30 }],
      requirements: { resolutionM: 1 },
    });
    const points = Array.from({ length: 43_200 }, (_, second) =>
      subsatellitePoint(positionKmAt(trajectory, second / 86_400)),
    );
    const crossings = points.filter(
      (point, index) =>
        index > 0 && point.latitudeDeg > latitudeDeg !== points[index - 1].latitudeDeg > latitudeDeg,
    );
    const sampledM = groundSampleDistanceM(
      design.camera,
      Math.max(...crossings.map(({ heightKm }) => heightKm)),
    );
    expectWithin(verdicts.find(({ key }) => key === 'resolutionM').worst, sampledM, 0.001 * sampledM);
  },
);

test('a maintained repeat track on an ellipse gives a caution, unless its eccentricity is frozen', () => {
  const cautions = (eccentricity) =>
    findCautions(
      assessmentOf({
        model: 'full',
        lifetimeYears: 0.4,
        orbit: { repeat: { revolutions: 14, days: 1 }, eccentricity },
        stationKeeping: { altitude: true },
      }),
    );
  // The equator crossings of the exported ephemeris span 18.7 km, which includes motion within the ±5 km dead-band.
  expect(cautions(0.01).groundTrackSwingKm).toBeLessThan(18.7 / 2);
  expect(cautions(0.01).groundTrackSwingKm).toBeGreaterThan(18.7 / 2 - 5);
  expect(cautions('frozen').groundTrackSwingKm).toBe(false);
});

test('the shortest, mean and longest pass of a station are those of its list of passes', () => {
  const station = { name: 'Station', kind: 'station', latitudeDeg: 48, longitudeDeg: 10, maskDeg: 5 };
  const { contact, trajectory } = assessmentOf({ model: 'full', lifetimeYears: 0.1, sites: [station] });
  const minutes = [...findPasses(trajectory, station, 5, [0, trajectory.endDay])].map(
    ({ riseDay, setDay }) => 1440 * (setDay - riseDay),
  );
  const { shortest, mean, longest } = contact.stations[0].passMin;
  expectWithin(shortest, Math.min(...minutes), 0.1);
  expectWithin(mean, sum(minutes) / minutes.length, 0.05);
  expectWithin(longest, Math.max(...minutes), 0.05);
});
