import { parseArgs } from 'node:util';
import { InputError } from '../base/InputError';

export type KnownFlags = Record<string, 'string' | 'boolean'>;

export interface Arguments {
  readonly flags: Map<string, string | undefined>;
  readonly operands: string[];
}

/** Parses the arguments with Node's parser, and throws a one-line InputError for each misused option. */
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
      throw new InputError(
        token.rawName,
        needsValue ? 'This option needs a value.' : 'This option takes no value.',
      );
    }
    flags.set(token.name, token.value);
  }
  return { flags, operands: positionals };
}
