import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../src/base/job';
import { CUBESATS, missionAreaM2 } from '../../src/design/dragArea';
import { POWER_PRESETS } from '../../src/design/powerPresets';
import { computeSensitivity } from '../../src/engine/analyses/lifetime/sensitivity';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { findCautions } from '../../src/engine/assessment/cautions';
import { probabilityOf } from '../../src/engine/assessment/monteCarlo/probability';
import { solve } from '../../src/engine/assessment/search/solve';
import { altitudeKmAt } from '../../src/engine/models/trajectory';
import { resultJson } from '../../src/files/resultJson';
import { datasheetErrorsPercent, dramaRatios } from '../cohort';
import { fixture } from '../fixture';
import { designOf, expectWithin } from '../helpers';
import { median } from '../measure/timing';

const UNPOWERED = { massKg: 12, dragAreaM2: 0.05, hasPropulsion: false };
const design = (fields) =>
  designOf({ model: 'full', lifetimeYears: 3, orbit: { altitudeKm: 460 }, spacecraft: UNPOWERED, ...fields });
const assess = (fields) => new Assessment(design(fields));
const disposalVerdict = (fields) => assess(fields).verdicts.find(({ key }) => key === 'disposalYears');

test('from size and mass alone, 23 CubeSats have a median error in time to decay below 12%', () => {
  const errors = datasheetErrorsPercent(fixture('cohort/datasheet.csv'));
  expect(errors).toHaveLength(23);
  expect(median(errors.map(Math.abs))).toBeLessThan(12);
});

test('the lifetimes are within 20% of the published DRAMA table', () => {
  for (const ratio of dramaRatios()) expectWithin(ratio, 1, 0.2);
});

test.each([
  ['1U', 0.015],
  ['2U', 0.025],
  ['3U', 0.035],
  ['6U', 0.055],
  ['12U', 0.08],
])('a tumbling %s has a drag area of %f m²', (name, areaM2) => {
  const { spacecraft } = design({ spacecraft: { dragAreaM2: 9, shape: { sizeMm: CUBESATS[name].sizeMm } } });
  expectWithin(missionAreaM2(spacecraft), areaM2, 1e-12);
});

test('a nadir-pointing box shows its front face during the mission, and tumbles with its sail afterwards', () => {
  const spacecraft = {
    ...UNPOWERED,
    dragSailAreaM2: 0.2,
    shape: { sizeMm: [300, 100, 200], attitude: 'nadir', deployedAreaM2: 0.06 },
  };
  const assessment = assess({ spacecraft });
  const { lifetime } = resultJson(assessment);
  expectWithin(lifetime.missionAreaM2, 0.02 + 0.03, 1e-12);
  expectWithin(lifetime.disposalAreaM2, 0.055 + 0.03 + 0.1, 1e-12);
  const byArea = assess({
    spacecraft: { ...UNPOWERED, dragAreaM2: 0.05, dragSailAreaM2: 2 * (0.185 - 0.05) },
  });
  expectWithin(assessment.naturalDecayDays, byArea.naturalDecayDays, 0.01);
  expectWithin(assessment.reentry.reentryDay.p95, byArea.reentry.reentryDay.p95, 0.1);
});

test('ESA counts from injection for a spacecraft with no propulsion, and the other rules from the end of the mission', () => {
  const [esa, fcc, nasa] = ['esa', 'fcc', 'nasa'].map((disposalRule) => disposalVerdict({ disposalRule }));
  expect([esa.limit, fcc.limit, nasa.limit]).toEqual([5, 5, 25]);
  expectWithin(esa.worst, 8, 0.1);
  expectWithin(fcc.worst, esa.worst - 3, 1e-9);
  expect([esa.passes, nasa.passes]).toEqual([false, true]);
  expect(resultJson(assess({ disposalRule: 'esa' })).lifetime.countedFrom).toBe('injection');
  const powered = {
    disposalRule: 'esa',
    disposalYears: null,
    spacecraft: { ...UNPOWERED, hasPropulsion: true },
  };
  expectWithin(disposalVerdict(powered).worst, fcc.worst, 1e-9);
});

test('with a rule and a limit of its own, the verdict has the smaller margin', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('fcc', 'esa', 'nasa'),
      fc.integer({ min: 1, max: 30 }),
      (disposalRule, disposalYears) => {
        const margins = [{ disposalRule }, { requirements: { disposalYears } }].map(
          (fields) => disposalVerdict(fields).margin,
        );
        expectWithin(
          disposalVerdict({ disposalRule, requirements: { disposalYears } }).margin,
          Math.min(...margins),
          1e-9,
        );
      },
    ),
    { numRuns: 10 },
  );
});

test('under ESA’s rule, a launch at solar maximum is at risk if the median over a solar cycle is past the limit', () => {
  const assessment = assess({
    disposalRule: 'esa',
    lifetimeYears: 1,
    epoch: '2022-01-01',
    orbit: { altitudeKm: 470 },
  });
  expect(assessment.failures).toEqual([]);
  expect(probabilityOf(assessment.passProbabilities, 'disposalYears').passPercent).toBeGreaterThan(95);
  expect(resultJson(assessment).lifetime.solarCycleMedianYears).toBeGreaterThan(5);
  expect(assessment.risks).toEqual(['disposalYears']);
});

test('a burn is sized for the shorter of the rule and the plan, and no plan means no burn', () => {
  const powered = (fields) => assess({ orbit: { altitudeKm: 600 }, spacecraft: {}, ...fields });
  expect(powered({ disposalRule: 'fcc' }).disposal).toEqual(powered({ disposalYears: 5 }).disposal);
  expect(powered({ disposalRule: 'nasa', disposalYears: 2 }).disposal.years).toBe(2);
  expect(powered({ disposalRule: 'fcc', disposalYears: null }).failures).toEqual(['disposalYears']);
});

test('a rule does not apply above 2000 km, and the result says so', () => {
  const assessment = assess({ disposalRule: 'fcc', orbit: { altitudeKm: 8000, inclinationDeg: 50 } });
  expect(assessment.verdicts).toEqual([]);
  expect(resultJson(assessment).cautions.join()).toMatch(/rule does not apply/);
});

test('with no propulsion nothing is burned, and a 1U at 750 km fails disposal', () => {
  const { budget, failures } = assess({
    orbit: { altitudeKm: 750 },
    collisionAvoidanceMpsPerYear: 1,
    requirements: { disposalYears: 25 },
    spacecraft: { massKg: 1.3, shape: { sizeMm: [100, 100, 100] }, hasPropulsion: false },
  });
  expect(budget.totalMps).toBe(0);
  expect(failures).toEqual(['disposalYears']);
});

test.each([
  [{ stationKeeping: { altitude: true } }, 'stationKeeping.altitude'],
  [{ stationKeeping: { inclination: true } }, 'stationKeeping.inclination'],
  [{ injection: { parkingAltitudeKm: 300 } }, 'injection.parkingAltitudeKm'],
  [{ spacecraft: { ...UNPOWERED, thrustMillinewtons: 1 } }, 'spacecraft.thrustMillinewtons'],
])('with no propulsion, %j is refused by name', (fields, key) =>
  expect(() => design(fields)).toThrow(new RegExp(`^${key}: .*needs propulsion`)),
);

test('the collision avoidance allowance is a line of the budget, and carries the margin', () => {
  const budgetWith = (collisionAvoidanceMpsPerYear) =>
    assess({ spacecraft: {}, marginPercent: 10, collisionAvoidanceMpsPerYear }).budget;
  expectWithin(budgetWith(0.5).collisionAvoidanceMps, 1.5, 1e-9);
  expectWithin(budgetWith(0.5).totalMps - budgetWith(0).totalMps, 1.65, 1e-9);
});

test('the search proposes the smallest sails, and no burn, to a spacecraft with no propulsion', () => {
  const original = design({ disposalRule: 'fcc', orbit: { altitudeKm: 560 } });
  const [safe, nominal] = runToEnd(solve({ design: original, locks: ['altitude'] })).proposals;
  expect(safe.risks).toEqual([]);
  const smaller = ({ design: { spacecraft } }, factor) =>
    new Assessment({
      ...original,
      spacecraft: { ...spacecraft, dragSailAreaM2: factor * spacecraft.dragSailAreaM2 },
    });
  expect(smaller(safe, 0.75).risks).toEqual(['disposalYears']);
  expect(smaller(nominal, 0.9).failures).toEqual(['disposalYears']);
  const { proposals } = runToEnd(solve({ design: original, locks: ['disposal'] }));
  expect(proposals.map((one) => [one.design.spacecraft.dragSailAreaM2, one.propellantKg])).toEqual([[0, 0]]);
});

test.each([
  ['a circle', { altitudeKm: 500 }],
  ['an ellipse', { altitudeKm: 700, eccentricity: 0.05, inclinationDeg: 51 }],
  ['an early re-entry', { altitudeKm: 300 }],
])('the decay of %s runs from launch to the re-entry that the verdict uses', (_, orbit) => {
  const { lifetime, naturalDecayDays, timeline } = resultJson(assess({ orbit }));
  const { endDay } = assess({ orbit }).trajectory;
  expectWithin(lifetime.orbitalYears * 365.25, endDay + naturalDecayDays, 1e-6);
  expect(lifetime.decay[0]).toMatchObject({ day: 0, altitudeKm: timeline[0].altitudeKm });
  expectWithin(lifetime.decay.at(-1).day, endDay + naturalDecayDays, 1e-6);
  expectWithin(lifetime.decay.at(-1).perigeeKm, 120, 0.5);
});

test('the band of the decay chart holds the nominal curve, and ends at the 90% interval of re-entry', () => {
  const { decay, reentry } = assess({ orbit: { altitudeKm: 480 } });
  const dayOf = (point) => (decay.spanDays * point) / (reentry.decayBandKm.length - 1);
  reentry.decayBandKm.forEach(([lowKm, highKm], point) => {
    if (dayOf(point) < decay.trajectory.endDay)
      expectWithin(altitudeKmAt(decay.trajectory, dayOf(point)), (lowKm + highKm) / 2, (highKm - lowKm) / 2);
  });
  expectWithin(
    dayOf(reentry.decayBandKm.findIndex(([lowKm]) => lowKm === 120)),
    reentry.reentryDay.p5,
    0.02 * decay.spanDays,
  );
});

test.each(['fcc', 'esa', 'nasa'])(
  'the highest altitude for the %s rule passes, and one kilometre more fails',
  (disposalRule) => {
    const { highestKm } = runToEnd(computeSensitivity(design({ disposalRule })));
    const passesAt = (altitudeKm) => disposalVerdict({ disposalRule, orbit: { altitudeKm } }).passes;
    expect([passesAt(highestKm), passesAt(highestKm + 1)]).toEqual([true, false]);
  },
);

test('cells that do not fit on the spacecraft give a caution', () => {
  const cautions = (name) =>
    findCautions(
      assess({ power: POWER_PRESETS['6U body'], spacecraft: { shape: { sizeMm: CUBESATS[name].sizeMm } } }),
    );
  expect([cautions('6U').cellsExceedShape, cautions('3U').cellsExceedShape]).toEqual([false, true]);
});

test('the search finds a sail that is large for its spacecraft, and adds no needless change to it', () => {
  const spacecraft = { massKg: 4, shape: { sizeMm: CUBESATS['3U'].sizeMm }, hasPropulsion: false };
  for (const disposalRule of ['esa', 'fcc']) {
    const original = design({ disposalRule, spacecraft, orbit: { altitudeKm: 600 } });
    const { proposals } = runToEnd(solve({ design: original, locks: ['altitude'] }));
    expect(proposals[0].risks).toEqual([]);
    for (const proposal of proposals) expect(proposal.design.orbit).toEqual(original.orbit);
  }
});
