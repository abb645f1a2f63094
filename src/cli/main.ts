#!/usr/bin/env node
import { version } from '../../package.json';
import { InputError } from '../engine/InputError';
import { readArguments } from './readArguments';
import { run } from './run';
import { serve } from './serve';
import { oneLine } from './summary';

const USAGE = `Usage:
  heliosync [--port N] [--no-open]   Serve the app on 127.0.0.1 and open it
  heliosync run DESIGN [--json]      Compute a design file ("-" reads standard input)
  heliosync --help | --version`;

async function main(words: string[]): Promise<void> {
  const [command, ...rest] = words;
  if (words.includes('--help') || words.includes('-h')) return console.log(USAGE);
  if (command === '--version') return console.log(version);
  if (command === 'run') {
    const { flags, operands } = readArguments(rest, { json: 'boolean' });
    const [path, extra] = operands;
    if (path === undefined || extra !== undefined)
      throw new InputError('run', 'Give one design file: heliosync run DESIGN [--json]');
    return console.log(await run(path, flags.has('json')));
  }
  const { flags, operands } = readArguments(words, { port: 'string', 'no-open': 'boolean' });
  if (operands[0] !== undefined) throw new InputError(operands[0], 'Unknown command. See heliosync --help.');
  return serve(flags.get('port'), !flags.has('no-open'));
}

main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  console.error(`heliosync: ${oneLine(error.message)}`);
  process.exitCode = 2;
});
