import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clockToHours, formatExactClock } from '../../src/base/format';
import { runToEnd } from '../../src/base/job';
import { withEdits } from '../../src/design/edit';
import { EXAMPLES } from '../../src/design/examples';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { LOCKS } from '../../src/engine/assessment/search/parameters';
import { solve } from '../../src/engine/assessment/search/solve';
import { readDesignFile, writeDesignFile } from '../../src/files/designFile';
import { resultJson } from '../../src/files/resultJson';
import { conflictSentence, proposalProbabilitySentence, proposalSentence } from '../../src/wording/proposals';
import { designOf } from '../helpers';
import { withThruster } from '../withThruster';

const MORNING_IMAGER = EXAMPLES.find(({ design }) => design.name === 'Morning imager').design;
const solved = (design, locks) => runToEnd(solve({ design, locks }));
/** The fields that a proposal may not change. */
const fixedPart = (design) =>
  withEdits(design, {
    disposalConfidencePercent: 0,
    'orbit.altitudeKm': 0,
    'orbit.repeat': 0,
    'orbit.ltan': 0,
    'orbit.inclinationBiasDeg': 0,
    'stationKeeping.altitude': 0,
    'stationKeeping.inclination': 0,
    disposalYears: 0,
  });

test('the Morning imager gets four different proposals, with the bias first and at least one free of risk', () => {
  const { proposals } = solved(MORNING_IMAGER);
  const sentences = proposals.map((proposal) => proposalSentence(MORNING_IMAGER, proposal));
  expect(new Set(sentences).size).toBe(4);
  expect(sentences[0]).toMatch(
    /^Set an inclination bias of \+0\.05\d° and size the disposal burn for 95% confidence: /,
  );
  expect(sentences[1]).toMatch(
    /^Add inclination maintenance and size the disposal burn for 95% confidence: [\d.]+ kg more propellant\.$/,
  );
  expect(proposals.some(({ risks }) => risks.length === 0)).toBe(true);
});

test('a proposed disposal burn is sized to be safe, or for the median if that is all the propellant allows', () => {
  const design = withThruster(EXAMPLES.find((example) => example.design.name === '6U rideshare').design);
  const bestWith = (propellantKg) =>
    solved({ ...design, requirements: { ...design.requirements, propellantKg } }, [
      'altitude',
      'nodeTime',
      'bias',
      'keeping',
    ]).proposals[0];
  const safe = bestWith(null);
  expect(safe).toMatchObject({ design: { disposalYears: 5, disposalConfidencePercent: 95 }, risks: [] });
  expect(proposalProbabilitySentence(safe)).toMatch(/^Probability 9[5-7]%\.$/);
  const medianKg = new Assessment({ ...design, disposalYears: 5 }).budget.propellantKg;
  expect(bestWith((medianKg + safe.propellantKg) / 2)).toMatchObject({
    design: { disposalYears: 5, disposalConfidencePercent: 50 },
    risks: ['disposalYears'],
  });
});

test('a classic-model proposal that makes the full-model result worse is not offered', () => {
  // The classic node runs late, and the real one early, so the classic bias has the wrong sign.
  const design = designOf({
    lifetimeYears: 3,
    orbit: { altitudeKm: 520, ltan: '22:30' },
    spacecraft: { massKg: 12, dragAreaM2: 0.05 },
    requirements: { nodeTimeWindowMin: 15 },
  });
  const solution = solved(design, ['altitude', 'nodeTime']);
  expect(solution.proposals).toEqual([]);
  expect(conflictSentence(solution, new Assessment(design).verdicts, design)).toMatch(/full model/);
});

test(
  'every proposal passes when run again from its file, and touches nothing fixed or locked',
  { tags: 'long' },
  () => {
    let count = 0;
    const cases = fc.record({
      altitudeKm: fc.integer({ min: 380, max: 750 }),
      hour: fc.nat(23),
      eccentricity: fc.constantFrom(0, 0.008),
      model: fc.constantFrom('full', 'full', 'classic'),
      requirements: fc.record({
        nodeTimeWindowMin: fc.constantFrom(null, 4, 10),
        lowestAltitudeKm: fc.constantFrom(null, 480),
        disposalYears: fc.constantFrom(null, 2),
        resolutionM: fc.constantFrom(null, 3.6),
        eclipseMin: fc.constantFrom(null, 35),
      }),
      locks: fc.subarray([...LOCKS], { maxLength: 2 }),
    });
    fc.assert(
      fc.property(cases, ({ altitudeKm, hour, eccentricity, locks, ...fields }) => {
        const design = designOf({
          lifetimeYears: 1.5,
          orbit: { altitudeKm, eccentricity, ltan: `${hour}:00` },
          ...fields,
        });
        for (const proposal of solved(design, locks).proposals) {
          const again = readDesignFile(Buffer.from(writeDesignFile(proposal.design)));
          const controls = ({ orbit, stationKeeping, disposalYears, disposalConfidencePercent }) =>
            locks.map(
              (lock) =>
                ({
                  altitude: orbit.altitudeKm,
                  nodeTime: orbit.ltan,
                  bias: orbit.inclinationBiasDeg,
                  keeping: stationKeeping,
                  disposal: [disposalYears, disposalConfidencePercent],
                })[lock],
            );
          expect(new Assessment(again).verdicts.filter(({ passes }) => !passes)).toEqual([]);
          expect([fixedPart(again), controls(again)]).toEqual([fixedPart(design), controls(design)]);
          count++;
        }
      }),
      {
        numRuns: 7,
        examples: [
          [
            {
              altitudeKm: 450,
              hour: 22,
              eccentricity: 0,
              model: 'full',
              requirements: { lowestAltitudeKm: 480 },
              locks: ['nodeTime'],
            },
          ],
        ],
      },
    );
    expect(count).toBeGreaterThan(0);
  },
);

test('limits that conflict are named, and the relaxed limit that is offered is enough', () => {
  const design = designOf({
    model: 'full',
    orbit: { altitudeKm: 550 },
    requirements: { lowestAltitudeKm: 520, resolutionM: 2.7 },
  });
  const { proposals, conflict } = solved(design);
  expect([proposals, conflict.keys]).toEqual([[], ['lowestAltitudeKm', 'resolutionM']]);
  const eased = withEdits(design, { [`requirements.${conflict.give.key}`]: conflict.give.limit });
  expect(solved(eased).proposals.length).toBeGreaterThan(0);
});

test('the relaxed limit is near the tightest that can be met, however far away the original is', () => {
  const design = (lowestAltitudeKm) =>
    designOf({ model: 'full', lifetimeYears: 0.1, requirements: { lowestAltitudeKm, resolutionM: 3.3 } });
  const { limit } = solved(design(20_000), ['nodeTime', 'bias', 'keeping']).conflict.give;
  expect(solved(design(1.2 * limit)).proposals).toEqual([]);
});

test('a proposal that changes the altitude too moves the node no further than it must', () => {
  const design = designOf({
    model: 'full',
    lifetimeYears: 0.5,
    orbit: { altitudeKm: 700, ltan: '19:00' },
    power: { panels: [{ areaM2: 0.3, facing: 'zenith' }], loadW: 20, batteryWh: 60 },
    requirements: { resolutionM: 3.8, powerMarginPercent: 10 },
  });
  const [proposal] = solved(design).proposals;
  const ltan = formatExactClock(clockToHours(proposal.design.orbit.ltan) - 10 / 60);
  const nearer = new Assessment(withEdits(proposal.design, { 'orbit.ltan': ltan }));
  expect([...nearer.failures, ...nearer.risks]).toContain('powerMarginPercent');
});

test('a design that passes safely needs no proposal, and one with all locked gets none', () => {
  const design = (lowestAltitudeKm) =>
    designOf({ model: 'full', orbit: { altitudeKm: 600 }, requirements: { lowestAltitudeKm } });
  expect(solved(design(400))).toEqual({ unmet: [], proposals: [], conflict: null });
  expect(solved(design(620), LOCKS)).toMatchObject({
    proposals: [],
    conflict: { keys: ['lowestAltitudeKm'] },
  });
});

test('a mission that may re-enter early is at risk, even where no limit would show it', () => {
  const assessment = new Assessment(
    designOf({
      model: 'full',
      lifetimeYears: 5,
      orbit: { altitudeKm: 435 },
      requirements: { propellantKg: 1 },
    }),
  );
  const early = assessment.reentry.reentryDays.filter((day) => day < 5 * 365.25).length / 256;
  expect(early).toBeGreaterThan(0.2);
  expect([assessment.failures, resultJson(assessment).risks]).toEqual([[], ['lifetimeYears']]);
});

test('a narrow feasible region gives a proposal instead of a conflict, and states the resolution that its verdict has', () => {
  const design = designOf({
    model: 'full',
    lifetimeYears: 5,
    orbit: { altitudeKm: 550 },
    requirements: { nodeTimeWindowMin: 75, lowestAltitudeKm: 370, resolutionM: 2.72 },
  });
  const [proposal] = solved(design, ['nodeTime', 'bias', 'keeping', 'disposal']).proposals;
  const { worst } = new Assessment(proposal.design).verdicts.find(({ key }) => key === 'resolutionM');
  expect(proposalSentence(design, proposal)).toContain(`a finer GSD of ${worst.toFixed(2)} m`);
});

test('every relaxed limit that is offered is a valid input', () => {
  const design = designOf({
    model: 'full',
    orbit: { altitudeKm: 550, inclinationDeg: 0 },
    requirements: { nodeTimeWindowMin: 30 },
  });
  expect(solved(design).conflict).toEqual({ keys: ['nodeTimeWindowMin'] });
});

test('a contact gap that passes only between two failing altitudes is found, clear of the edge of that range', () => {
  // The gap is 12.2 h at 900 km and 11.2 h at 1,200 km, but it drops by one orbit near 965 km.
  const design = designOf({
    model: 'full',
    lifetimeYears: 0.5,
    orbit: { altitudeKm: 500 },
    sites: [{ kind: 'station', latitudeDeg: 47.88, longitudeDeg: 11.08, maskDeg: 10 }],
    requirements: { contactGapHours: 11 },
  });
  const [best] = solved(design).proposals;
  expect(best.design.orbit.altitudeKm).toBeGreaterThan(965);
  expect(best.design.orbit.altitudeKm).toBeLessThan(1000);
  expect(best.risks).toEqual([]);
});

test('a target in the polar night is named as the reason that no orbit passes', () => {
  const design = designOf({
    lifetimeYears: 1,
    sites: [{ name: 'Alder', kind: 'target', latitudeDeg: -69.65, longitudeDeg: 19 }],
    requirements: { sunElevationDeg: 20 },
  });
  expect(conflictSentence(solved(design), new Assessment(design).verdicts, design)).toContain(
    'At Alder, the Sun’s elevation at noon in midwinter is only −3.1°',
  );
});
