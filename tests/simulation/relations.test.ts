/** Relations that must hold between the verdicts of related designs, and between verdicts and probabilities. */
import { expect, test } from 'vitest';
import { clamp } from '../../src/base/math';
import { limitsOf } from '../../src/design/design';
import { withEdits } from '../../src/design/edit';
import { Mission } from '../../src/engine/analyses/Mission';
import { Assessment } from '../../src/engine/assessment/Assessment';
import { probabilityOf } from '../../src/engine/assessment/monteCarlo/probability';
import { evaluateLimit } from '../../src/engine/assessment/verdict';
import { altitudeKmAt } from '../../src/engine/models/trajectory';
import { randomDesign } from './randomDesign';

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const seeds = (count) =>
  Array.from({ length: count * Number(process.env.SEED_FACTOR ?? 1) }, (_, index) => FIRST_SEED + index);

/** These depend on where in the solar cycle the life ends. The thrust is averaged over the life. */
const EXEMPT = ['disposalYears', 'propellantKg', 'thrustMillinewtons', 'lifetimeYears'];

test.each(seeds(16))('a longer design life never improves a worst case (seed %i)', (seed) => {
  const [shorter, ...longer] = [0.11, 0.113, 0.31].map(
    (lifetimeYears) => new Assessment(randomDesign(seed, { lifetimeYears, disposalYears: null })),
  );
  for (const { key, limit, margin, worst } of shorter.verdicts.filter(
    (one) => !one.obstacle && !EXEMPT.includes(one.key),
  ))
    for (const mission of longer)
      // The search for an extreme between two daily samples leaves this much.
      expect(evaluateLimit(mission, { key, limit }).margin, key).toBeLessThanOrEqual(
        margin + 1e-3 * Math.max(10, Math.abs(worst)),
      );
});

/** A generator of normal variates that has nothing in common with the product's lattice (Park and Miller, Box and Muller). */
function normalVariates(seed) {
  let state = 7919 * seed + 104_729;
  const uniform = () => (state = (48_271 * state) % 2_147_483_647) / 2_147_483_647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A user's way to check a probability: write the dispersed inputs into a design file, and assess that. */
function sampledDesign(design, { inclinationDeg }, normal) {
  const { orbit, injection, spacecraft, stationKeeping } = design;
  return withEdits(design, {
    'spacecraft.dragAreaM2':
      spacecraft.dragAreaM2 * Math.exp((normal() * spacecraft.dragUncertaintyPercent) / 100),
    'orbit.altitudeKm':
      orbit.altitudeKm + (stationKeeping.altitude ? 0 : (normal() * injection.altitudeErrorKm) / 3),
    'orbit.inclinationDeg': clamp(
      inclinationDeg + (stationKeeping.inclination ? 0 : (normal() * injection.inclinationErrorDeg) / 3),
      0,
      180,
    ),
  });
}

const SAMPLES = 60;

test.each(seeds(5))('probabilities agree with the nominal verdict on sampled inputs (seed %i)', (seed) => {
  const random = randomDesign(seed, {
    lifetimeYears: 0.25,
    solarActivity: { f107: 160, ap: 15 },
    constellation: {},
    disposalYears: null,
    injection: { altitudeErrorKm: 15, inclinationErrorDeg: 0.15 },
  });
  const { orbit, trajectory } = new Assessment(random);
  const base = withEdits(random, {
    'orbit.repeat': undefined,
    'orbit.altitudeKm': altitudeKmAt(trajectory, 0),
  });
  const normal = normalVariates(seed);
  const samples = Array.from({ length: SAMPLES }, () => new Mission(sampledDesign(base, orbit, normal)));

  // Each limit is put at a percentile of the samples, so that no probability is trivially 0 or 100%.
  const limits = limitsOf(base).flatMap(({ key, limit }, index) => {
    const values = samples.map((sample) => evaluateLimit(sample, { key, limit }).worst).sort((a, b) => a - b);
    const rank = [6, 30, 53][index % 3];
    const isSpread = values[rank + 1] - values[rank] > 1e-5 * Math.abs(values[rank]);
    return isSpread ? [{ key, limit: (values[rank] + values[rank + 1]) / 2 }] : [];
  });
  const noLimits = Object.fromEntries(limitsOf(base).map(({ key }) => [key, null]));
  const requirements = { ...noLimits, ...Object.fromEntries(limits.map(({ key, limit }) => [key, limit])) };
  const assessment = new Assessment({ ...base, requirements });
  expect(limits.length).toBeGreaterThan(2);
  for (const applied of limits) {
    const { passPercent, runCount } = probabilityOf(assessment.passProbabilities, applied.key);
    const sampledPercent =
      (100 * samples.filter((sample) => evaluateLimit(sample, applied).passes).length) / SAMPLES;
    const mean = (passPercent + sampledPercent) / 200;
    const sigmaPercent = 100 * Math.sqrt(mean * (1 - mean) * (1 / SAMPLES + 1 / runCount));
    expect(Math.abs(passPercent - sampledPercent), applied.key).toBeLessThanOrEqual(3.5 * sigmaPercent);
    const isCleanPass = evaluateLimit(assessment, applied).passes && !assessment.risks.includes(applied.key);
    expect(!isCleanPass || passPercent >= 95, applied.key).toBe(true);
  }
});
