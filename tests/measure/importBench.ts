import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { readElements } from '../../src/files/elements/readElements';
import { catalogue, csv, OMM } from '../madeUpSatellite';
import { interleavedMs, median } from './timing';

const COUNTS = [2400, 24_000];
const records = (count) => Array.from({ length: count }, (_, index) => ({ ...OMM, NORAD_CAT_ID: index + 1 }));

function heldMegabytes(bytes) {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  collect();
  const before = process.memoryUsage().heapUsed;
  const { entries } = readElements(bytes);
  collect();
  return entries.length && (process.memoryUsage().heapUsed - before) / 1e6;
}

export function benchImport() {
  for (const [name, make] of Object.entries({ TLE: catalogue, CSV: (count) => csv(records(count)) })) {
    const files = COUNTS.map((count) => Buffer.from(make(count)));
    const [fewMs, manyMs] = interleavedMs(
      7,
      files.map((bytes) => () => readElements(bytes)),
    ).map(median);
    const [fewMb, manyMb] = files.map(heldMegabytes);
    console.log(
      `${name}, 24 000 records: ${Math.round(manyMs)} ms and ${manyMb.toFixed(1)} MB, ${(manyMs / fewMs).toFixed(1)} and ${(manyMb / fewMb).toFixed(1)} times those of 2400`,
    );
  }
}
