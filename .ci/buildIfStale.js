// `npm ci` has already built a fresh clone, so `npm start` and the tests build only after a change.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const INPUT_FOLDERS = ['src', 'assets', '.ci'];
/** The last file that each of the three builds writes. */
const OUTPUTS = ['dist/app/standalone.html', 'dist/cli/heliosync.js', 'dist/lib/index.d.ts'];

const changedMs = (path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;

// A folder's own time changes when a file in it is deleted.
const inputs = [
  ...readdirSync('.', { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? entry.name : [])),
  ...INPUT_FOLDERS,
  ...INPUT_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  ),
];

if (Math.max(...inputs.map(changedMs)) >= Math.min(...OUTPUTS.map(changedMs)))
  execSync('npm run --silent build', { stdio: 'inherit' });
