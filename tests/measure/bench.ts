/** `npm run bench`, or `npm run bench -- forecast` for one part. */
import { cpus } from 'node:os';
import {
  benchForecast,
  benchImpossible,
  benchMonteCarlo,
  benchNetwork,
  benchTopics,
  benchTrade,
} from './engineBench';
import { benchEnvelope } from './envelopeBench';
import { benchImport } from './importBench';
import { benchLifetime } from './lifetimeBench';
import { benchCesium } from './peerBench';
import { benchEditing, benchEndurance, benchTasks, benchWorkers } from './sceneBench';
import { benchViews } from './viewsBench';

const PARTS = {
  forecast: benchForecast,
  odds: benchMonteCarlo,
  impossible: benchImpossible,
  network: benchNetwork,
  topics: benchTopics,
  trade: benchTrade,
  envelope: benchEnvelope,
  import: benchImport,
  cesium: benchCesium,
  editing: benchEditing,
  views: benchViews,
  lifetime: benchLifetime,
  tasks: benchTasks,
  workers: benchWorkers,
  endurance: benchEndurance,
};

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
const asked = process.argv.slice(2);
for (const [name, part] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n== ${name}`);
  await part();
}
