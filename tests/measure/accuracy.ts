/** `npm run accuracy`: every reference case, with its error beside its tolerance. */
import { resultJson } from '../../src/files/resultJson';
import { checkError, REFERENCE_FOLDERS, referenceCases, resultOf } from '../helpers';
import { median } from './timing';

for (const folder of REFERENCE_FOLDERS) {
  const errors = {};
  for (const [name, { design, checks }] of referenceCases(folder)) {
    const json = resultJson(resultOf(design));
    for (const check of checks) {
      const error = checkError(json, check);
      const isTime = !check.path || check.path === 'reentryDay';
      const quantity = isTime ? 'day of fall, %' : check.path.split('.').at(-1);
      (errors[quantity] ??= []).push(isTime ? (100 * error) / check.expected : error);
      if (process.argv.includes('--all'))
        console.log(`${name} ${check.path ?? quantity}: ${error.toPrecision(3)} of ${check.tolerance}`);
    }
  }
  console.log(`\n${folder}`);
  for (const [quantity, all] of Object.entries(errors)) {
    console.log(
      `  ${quantity.padEnd(24)} ${all.length} checks, median ${median(all).toPrecision(2)}, worst ${Math.max(...all).toPrecision(2)}`,
    );
  }
}
