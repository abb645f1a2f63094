// npm runs this after `npm ci`, before `npm pack`, and when it installs from a git address.
import { execSync } from 'node:child_process';
import { chmodSync, existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { cwd, env, platform } from 'node:process';

const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

// `npm install -g` of a git address gives the temporary clone no dependencies, and links the install
// folder to that clone, which it then deletes. Both are put right here.
if (!existsSync('node_modules/vite')) run('npm ci --global=false --include=dev --ignore-scripts');
const isFinalPass = basename(cwd()).startsWith('git-clone') && !env._PACOTE_NO_PREPARE_;
const installed = join(
  env.npm_config_global_prefix ?? '',
  platform === 'win32' ? '' : 'lib',
  'node_modules/heliosync',
);
if (
  isFinalPass &&
  existsSync(installed) &&
  lstatSync(installed).isSymbolicLink() &&
  realpathSync(installed) === cwd()
) {
  unlinkSync(installed);
  mkdirSync(installed);
}

run('npm run --silent build');
chmodSync('dist/cli/heliosync.js', 0o755);
