import { Assessment } from '../../src/engine/assessment/Assessment';
import { largest } from './measurement';
import { randomDesign } from './randomDesign';
import { MINIMUM_KEYS, simulate } from './simulate';
import { TOLERANCES } from './tolerances';

/** A re-entering orbit loses tens of km in its last revolution, where a value per orbit has no meaning. */
const PER_ORBIT_KEYS = ['eclipseMin', 'powerMarginPercent', 'batteryDepthPercent'];

/** The product's worst value, or `null` if it has none. A depth of discharge of 100% or more is an empty battery. */
function productWorst(verdicts, key) {
  const verdictKey = key === 'sunAtTargetDeg' ? 'sunElevationDeg' : key;
  const worst = verdicts.find((verdict) => verdict.key === verdictKey)?.worst ?? null;
  return key === 'batteryDepthPercent' && worst > 100 ? 100 : worst;
}

/**
 * Compares each requirement that has both a verdict and a measurement. `optimism` is how far the product lies outside
 * the measurement's range: positive on the side of a Pass, and negative on the side of a Fail. A false Pass is optimism
 * beyond the tolerance, because a limit between the two values would pass in the product and fail in the simulation.
 */
function compareDesign(design, options = {}) {
  const assessment = new Assessment(design);
  const reenters = assessment.satellites.some(({ reentryDay }) => reentryDay !== null);
  return Object.entries(simulate(assessment, options)).flatMap(([key, { value, low, high }]) => {
    const product = productWorst(assessment.verdicts, key);
    if (product === null || (reenters && PER_ORBIT_KEYS.includes(key))) return [];
    const nearest = Math.min(Math.max(product, low), high);
    const optimism = MINIMUM_KEYS.includes(key) ? product - nearest : nearest - product;
    const [allowedOptimism, allowedPessimism] = TOLERANCES[key](value, design);
    return {
      key,
      product,
      reference: value,
      range: [low, high],
      optimism,
      // These are written so that a NaN on either side is a disagreement.
      isFalsePass: !(optimism <= allowedOptimism),
      isTooPessimistic: !(-optimism <= allowedPessimism),
    };
  });
}

export const compare = (seed) => compareDesign(randomDesign(seed)).map((row) => ({ seed, ...row }));

export const disagrees = ({ isFalsePass, isTooPessimistic }) => isFalsePass || isTooPessimistic;

/** These quantities span orders of magnitude, so their errors are reported as percentages. */
const RELATIVE_KEYS = ['resolutionM', 'gigabytesPerDay', 'propellantKg', 'disposalYears'];

/** Below this, a reference value is too near zero for a percentage, as is the disposal time after a re-entry. */
const SMALLEST_FOR_PERCENTAGE = { disposalYears: 0.01 };

function summaryLine(key, rows) {
  const isRelative = RELATIVE_KEYS.includes(key);
  const errors = isRelative
    ? rows
        .filter(({ reference }) => reference > (SMALLEST_FOR_PERCENTAGE[key] ?? 0))
        .map(({ optimism, reference }) => (100 * optimism) / reference)
    : rows.map(({ optimism }) => optimism);
  const worst = (sign) =>
    `${largest([0, ...errors.map((error) => sign * error)]).toFixed(3)}${isRelative ? '%' : ''}`;
  const count = (flag) => rows.filter((row) => row[flag]).length;
  return [key, rows.length, worst(1), worst(-1), count('isFalsePass'), count('isTooPessimistic')];
}

/** Prints a line for each requirement, then each disagreement with its seed. Returns the disagreements. */
export function reportSimulation(firstSeed, count) {
  const rows = Array.from({ length: count }, (_, index) => compare(firstSeed + index)).flat();
  const table = [
    ['Requirement', 'Comparisons', 'Worst optimism', 'Worst pessimism', 'False Passes', 'Too pessimistic'],
    ...Object.keys(TOLERANCES).map((key) =>
      summaryLine(
        key,
        rows.filter((row) => row.key === key),
      ),
    ),
  ];
  console.log(`\nAgainst the reference simulation, seeds ${firstSeed} to ${firstSeed + count - 1}`);
  for (const [name, ...cells] of table)
    console.log(`  ${name.padEnd(20)}${cells.map((cell) => String(cell).padStart(17)).join('')}`);
  const disagreements = rows.filter(disagrees);
  for (const { seed, key, product, reference, isFalsePass } of disagreements)
    console.log(
      `  Seed ${seed}, ${key}: ${product.toPrecision(5)} against ${reference.toPrecision(5)}, ${isFalsePass ? 'a false Pass' : 'too pessimistic'}`,
    );
  return disagreements;
}
