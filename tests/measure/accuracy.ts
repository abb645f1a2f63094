/** `npm run accuracy`: the error in each comparison with outside truth. `--all` lists each check beside its tolerance, and a folder adds its tables of satellites that fell. */
import { readdirSync, readFileSync } from 'node:fs';
import { resultJson } from '../../src/files/resultJson';
import { datasheetErrorsPercent, dramaRatios, fallsOf, nodeTimesOf } from '../cohort';
import { assessmentOf, checkError, REFERENCE_FOLDERS, referenceCases } from '../helpers';
import { reportSimulation } from '../simulation/compare';
import { passErrors, positionErrorsKm } from '../trackErrors';
import { median } from './timing';

/** Each record holds errors by the name of their quantity. */
function report(title, records) {
  console.log(`\n${title}`);
  for (const quantity of new Set(records.flatMap(Object.keys))) {
    const all = records.flatMap((record) => record[quantity] ?? []);
    console.log(
      `  ${quantity.padEnd(24)} ${all.length} checks, median ${median(all).toPrecision(2)}, worst ${Math.max(...all).toPrecision(2)}`,
    );
  }
}

function caseErrors([name, { design, checks, args = [] }]) {
  const json = resultJson(assessmentOf(design), args.includes('--odds'));
  return checks.map((check) => {
    const error = checkError(json, check);
    const isFall = !check.path || check.path.includes('reentryDay');
    if (process.argv.includes('--all'))
      console.log(`${name} ${check.path ?? 'day of fall'}: ${error.toPrecision(3)} of ${check.tolerance}`);
    return isFall
      ? { 'day of fall, %': (100 * error) / check.expected }
      : { [check.path.split('.').findLast((key) => !/^p\d/.test(key))]: error };
  });
}

for (const folder of REFERENCE_FOLDERS) report(folder, referenceCases(folder).flatMap(caseErrors));
report('positions, km', positionErrorsKm());
report('passes', ['Cairo', 'Svalbard'].flatMap(passErrors));

console.log('\nkeeping inclination at 800 km for 5 years');
for (const ltan of ['22:00', '18:00']) {
  const design = {
    model: 'full',
    lifetimeYears: 5,
    orbit: { altitudeKm: 800, ltan },
    stationKeeping: { inclination: true },
  };
  console.log(
    `  LTAN ${ltan}: ${(resultJson(assessmentOf(design)).budget.inclinationKeepingMps / 5).toFixed(2)} m/s a year`,
  );
}

for (const folder of [
  'tests/fixtures/cohort',
  ...process.argv.slice(2).filter((word) => !word.startsWith('--')),
]) {
  for (const name of readdirSync(folder).filter(
    (one) => one.endsWith('.csv') && !['node-time.csv', 'datasheet.csv'].includes(one),
  )) {
    const falls = fallsOf(readFileSync(`${folder}/${name}`));
    const sizes = falls.map(({ errorPercent }) => Math.abs(errorPercent)).sort((a, b) => a - b);
    console.log(`\n${folder}/${name}: ${falls.length} falls`);
    console.log(
      `  error in time to fall, %: median ${median(sizes).toFixed(1)}, 90th percentile ${sizes[Math.floor(0.9 * sizes.length)].toFixed(0)}, median with its sign ${median(falls.map(({ errorPercent }) => errorPercent)).toFixed(1)}`,
    );
    if (falls[0].isInRange)
      console.log(
        `  inside the 5 to 95% range: ${((100 * falls.filter(({ isInRange }) => isInRange()).length) / falls.length).toFixed(1)}%`,
      );
  }
}

report(
  'CubeSats, from size and mass alone',
  datasheetErrorsPercent(readFileSync('tests/fixtures/cohort/datasheet.csv')).map((error) => ({
    'time to decay, %': Math.abs(error),
  })),
);
console.log(
  `\nlifetime as a share of DRAMA's, from 250 to 500 km: ${dramaRatios()
    .map((ratio) => ratio.toFixed(2))
    .join(', ')}`,
);

const nodeTimes = nodeTimesOf(readFileSync('tests/fixtures/cohort/node-time.csv'));
report(
  'node time of unpowered objects, from one element set',
  nodeTimes.map(({ errorMin, sgp4ErrorMin }) => ({
    'Heliosync, min': Math.abs(errorMin),
    'SGP4, min': Math.abs(sgp4ErrorMin),
  })),
);
console.log(
  `  inside the 90% interval: ${nodeTimes.filter(({ isInInterval }) => isInInterval()).length} of ${nodeTimes.length}`,
);

if (reportSimulation(Number(process.env.FIRST_SEED ?? 1), Number(process.env.DESIGNS ?? 200)).length > 0)
  process.exitCode = 1;
