#!/usr/bin/env node
import { isMainThread, parentPort, workerData } from 'node:worker_threads';
import { version } from '../../package.json';
import { InputError } from '../base/InputError';
import { COMMANDS } from './commands';
import { searchShare, type SearchOrder } from './passSearches';
import { drawProgress, type ProgressOrder } from './progress';
import { readArguments } from './readArguments';
import { readBytes } from './readBytes';
import { serve } from './serve';
import { toSingleLine } from './summary';

const USAGE = [
  'Usage:',
  ...[
    '[--port N] [--no-open]',
    ...[...COMMANDS.values()].map(({ usage }) => usage),
    '--help | --version',
  ].map((usage) => `  heliosync ${usage}`),
  '',
  'With no command, heliosync serves the app on 127.0.0.1. A file named "-" is standard input.',
  '  run       Computes a design. --odds adds the Monte Carlo results.',
  '  check     Exits with status 1 unless the design meets its requirements. With --strict, none may be at risk.',
  '            --table prints the compliance matrix alone.',
  '  envelope  Prints the altitudes and node times at which the design meets its requirements.',
  '  solve     Proposes changes that make the design pass. --lock names parameters that may not change.',
  '  import    Makes a design from a TLE or OMM file. With --into, adds sites or solar activity to a design.',
  '            --kind applies to the sites whose kind the file does not give.',
  '  export    Writes the orbit in a format for other tools.',
].join('\n');

async function main(args: string[]): Promise<void> {
  const [name = '', ...rest] = args;
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  if (name === '--version') return console.log(version);
  const command = COMMANDS.get(name);
  if (command) {
    const { flags, operands } = readArguments(rest, command.flags);
    const [path, extra] = operands;
    if (path === undefined || extra !== undefined)
      throw new InputError(name, `Give one file: heliosync ${command.usage}`);
    if (path === '-' && flags.get('into') === '-')
      throw new InputError('--into', 'Only one of the two files can be standard input.');
    return void process.stdout.write(await command.print(await readBytes(path), flags));
  }
  const { flags, operands } = readArguments(args, { port: 'string', 'no-open': 'boolean' });
  if (operands[0] !== undefined) throw new InputError(operands[0], 'Unknown command. See heliosync --help.');
  return serve(flags.get('port'), !flags.has('no-open'));
}

function start(): void {
  // A reader that closes the pipe early, as `head` does, is not an error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  main(process.argv.slice(2)).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    console.error(`heliosync: ${toSingleLine(error.message)}`);
    process.exitCode = 2;
  });
}

function carryOut(order: ProgressOrder | SearchOrder): void {
  if (order.role === 'progress') drawProgress(order);
  else parentPort?.postMessage(searchShare(order));
}

// The command is one file, so its threads start here too.
if (isMainThread) start();
else carryOut(workerData as ProgressOrder | SearchOrder);
