// Rebuilds solar-activity.csv: npm run solar-table -- SW-All.csv MSFC-TABLE.txt
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { argv, execPath } from 'node:process';

const TABLE = 'assets/data/solar-activity.csv';
const paths = argv.slice(2);
if (paths.length === 0) throw new Error('Give CelesTrak’s space-weather CSV, NASA MSFC’s table, or both.');

const importInto = (input, path) =>
  execFileSync(execPath, ['dist/cli/heliosync.js', 'import', path, '--into', '-'], {
    input,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
const { source, observed, forecast } = JSON.parse(
  paths.reduce(importInto, '{"format":"heliosync-design","version":1}'),
).solarData;

const [header, ...lines] = readFileSync(TABLE, 'utf8').trim().split('\n');
const rows = new Map(lines.map((line) => [line.slice(0, 7), line]));
for (const [month, values] of Object.entries(forecast))
  if (!rows.get(month)?.includes('observed')) rows.set(month, [month, 'forecast', ...values].join());
for (const [month, [f107, ap]] of Object.entries(observed))
  rows.set(month, [month, 'observed', f107, f107, f107, ap, ap, ap].join());
writeFileSync(TABLE, `${[header, ...[...rows.values()].sort()].join('\n')}\n`);
writeFileSync('assets/data/solar-activity-source.txt', `${source}\n`);
