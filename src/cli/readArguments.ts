import { parseArgs } from 'node:util';
import { InputError } from '../base/InputError';

export type KnownFlags = Record<string, 'string' | 'boolean'>;

export interface Arguments {
  readonly flags: Map<string, string | undefined>;
  readonly operands: string[];
}

/** Node's parser, with a one-line message for each way to get a flag wrong. */
export function readArguments(args: string[], known: KnownFlags): Arguments {
  const options = Object.fromEntries(Object.entries(known).map(([name, type]) => [name, { type }]));
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const flags = new Map<string, string | undefined>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(known, token.name))
      throw new InputError(token.rawName, 'Unknown option. See heliosync --help.');
    const needsValue = known[token.name] === 'string';
    if (needsValue !== (token.value !== undefined)) {
      throw new InputError(token.rawName, needsValue ? 'Needs a value.' : 'Takes no value.');
    }
    flags.set(token.name, token.value);
  }
  return { flags, operands: positionals };
}
