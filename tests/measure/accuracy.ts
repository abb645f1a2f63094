/** `npm run accuracy`: the error in each comparison with outside truth. `--all` lists each check beside its tolerance. */
import { resultJson } from '../../src/files/resultJson';
import { assessmentOf, checkError, REFERENCE_FOLDERS, referenceCases } from '../helpers';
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

function caseErrors([name, { design, checks }]) {
  const json = resultJson(assessmentOf(design));
  return checks.map((check) => {
    const error = checkError(json, check);
    const isFall = !check.path || check.path === 'reentryDay';
    if (process.argv.includes('--all'))
      console.log(`${name} ${check.path ?? 'day of fall'}: ${error.toPrecision(3)} of ${check.tolerance}`);
    return isFall
      ? { 'day of fall, %': (100 * error) / check.expected }
      : { [check.path.split('.').at(-1)]: error };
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
