/** `npm run bench`, or `npm run bench -- forecast` for one part. */
import { cpus } from 'node:os';
import { benchForecast, benchTrade } from './engineBench';

const PARTS = { forecast: benchForecast, trade: benchTrade };

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
const asked = process.argv.slice(2);
for (const [name, part] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n== ${name}`);
  await part();
}
