/** Building blocks for the design schema, each with a message a user can act on. */
import * as z from 'zod/mini';
import { formatNumber, shorten } from './format';
import { attempt, InputError } from './InputError';
import { at } from './math';

export interface Limits {
  readonly min: number;
  readonly max: number;
  readonly unit?: string;
  /** The minimum itself is not allowed. */
  readonly aboveMin?: boolean;
  readonly whole?: boolean;
}

export const isWithin = (value: unknown, { min, max, aboveMin, whole }: Limits): value is number =>
  typeof value === 'number' &&
  (aboveMin ? value > min : value >= min) &&
  value <= max &&
  (!whole || value % 1 === 0);

function describeLimits({ min, max, unit = '', aboveMin, whole }: Limits): string {
  const show = (value: number): string => (value % 1 ? String(value) : formatNumber(value));
  const range = aboveMin ? `above ${show(min)} and up to ${show(max)}` : `from ${show(min)} to ${show(max)}`;
  return `a ${whole ? 'whole ' : ''}number ${range}${unit && unit !== '°' ? ' ' : ''}${unit}`;
}

/** Quotes a value as the user wrote it, shortened to fit in a message. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return shorten(text, 40);
}

/** A schema from a predicate. `wanted` completes the error message "Must be …". */
export function accepting<T>(wanted: string, accepts: (value: unknown) => boolean): z.ZodMiniType<T> {
  return z.custom<T>(accepts, { error: ({ input }) => `Must be ${wanted}, not ${quote(input)}.` });
}

/** A schema for a number within limits, or for one of the given special values. */
export function quantity<const Word extends string | null = never>(
  limits: Limits,
  ...words: Word[]
): z.ZodMiniType<number | NoInfer<Word>> {
  const wanted = [describeLimits(limits), ...words.map(quote)].join(' or ');
  return accepting(wanted, (value) => isWithin(value, limits) || words.includes(value as Word));
}

export function oneOf<const Word extends string | number | boolean>(...words: Word[]): z.ZodMiniType<Word> {
  return accepting(words.map(quote).join(' or '), (value) => words.includes(value as Word));
}

/** Levenshtein distance. */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const letter of a) {
    const row = [at(above, 0) + 1];
    for (let index = 0; index < b.length; index++) {
      const substitution = at(above, index) + Number(letter !== b[index]);
      row.push(Math.min(at(row, index) + 1, at(above, index + 1) + 1, substitution));
    }
    above = row;
  }
  return at(above, b.length);
}

function unknownKeyMessage(key: string, known: string[]): string {
  const typed = key.slice(0, 60).toLowerCase();
  const distance = (name: string): number =>
    typed.length > 2 && name.toLowerCase().startsWith(typed) ? 1 : editDistance(typed, name.toLowerCase());
  const nearest = known.reduce((best, name) => (distance(name) < distance(best) ? name : best));
  const advice =
    distance(nearest) <= nearest.length / 3
      ? `Did you mean "${nearest}"?`
      : `The keys here are ${known.join(', ')}.`;
  return `Unknown key ${quote(key)}. ${advice}`;
}

/** A schema for an object that rejects unknown keys, because a misspelt key would silently give the default. */
export function group<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
): z.ZodMiniObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? unknownKeyMessage(at(issue.keys, 0), Object.keys(shape))
        : `Must be an object with the keys ${Object.keys(shape).join(', ')}, not ${quote(issue.input)}.`,
  });
}

export const text = (maxLength: number): z.ZodMiniType<string> =>
  accepting(
    `text of up to ${maxLength} characters`,
    (value) => typeof value === 'string' && value.length <= maxLength,
  );

export function listOf<T>(item: z.ZodMiniType<T>, maxLength: number): z.ZodMiniType<T[]> {
  const error = `Must be a list of up to ${maxLength} entries.`;
  // The length is checked first, so that a huge list is rejected without parsing its entries.
  return z.pipe(
    z.custom<unknown[]>((value) => Array.isArray(value) && value.length <= maxLength, { error }),
    z.array(item),
  );
}

/** Returns the validated value, or throws an InputError that names the offending key. */
export function check<T>(part: z.ZodMiniType<T>, value: unknown, ...place: string[]): T {
  const parsed = part.safeParse(value);
  if (parsed.success) return parsed.data;
  // A misspelt key is reported first, because it also explains why the correct key is missing.
  const issue =
    parsed.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? at(parsed.error.issues, 0);
  throw new InputError([...place, ...issue.path].join('.'), issue.message);
}

/** A schema from a function that validates and normalises a value, and rejects it by throwing an InputError. */
export const readBy = <T>(read: (input: unknown) => T): z.ZodMiniType<T> =>
  z.transform((input: unknown, { issues }) => {
    const value = attempt(() => read(input));
    if (!(value instanceof InputError)) return value;
    issues.push({ code: 'custom', message: value.reason, input, path: value.place ? [value.place] : [] });
    return z.NEVER;
  });

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
