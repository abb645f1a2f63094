import * as z from 'zod/mini';
import { withUnit } from '../../base/format';
import { group, listOf, oneOf, quantity, type Limits } from '../../base/schemaParts';

/** One input of a design, or a section of them. Its type, default, limits, schema and comparison row all follow from this. */
export interface Input<Value> {
  /** What a file leaves out. Stored designs rely on it, so it never changes. */
  readonly fallback?: Value;
  /** @internal */
  readonly schema: z.ZodMiniType<Value>;
  /** @internal */
  readonly limits?: Limits;
  /** @internal The inputs inside a section, or inside each entry of a list. */
  readonly parts?: Inputs;
  /** @internal Inputs with one label share a row of the comparison. */
  readonly row?: { readonly label: string; readonly show: Show<never> };
}

type Inputs = Readonly<Record<string, Input<unknown>>>;
export type Values<Parts> = {
  readonly [Key in keyof Parts]: Parts[Key] extends Input<infer Value> ? Value : never;
};
/** An empty text leaves the input out of its row. */
type Show<Value> = (value: Value, siblings: Readonly<Record<string, unknown>>) => string;

/** With no fallback, the input must be given. */
export const input = <Value>(schema: z.ZodMiniType<Value>, fallback?: NoInfer<Value>): Input<Value> =>
  fallback === undefined ? { schema } : { schema: z.prefault(schema, fallback), fallback };

/** A number within limits, or one of some special values. */
export const number = <const Word extends string | null = never>(
  fallback: number | NoInfer<Word> | undefined,
  limits: Limits,
  ...words: Word[]
): Input<number | NoInfer<Word>> => ({ ...input(quantity(limits, ...words), fallback), limits });

export const flag = (fallback: boolean): Input<boolean> => input(oneOf(true, false), fallback);

export function section<Parts extends Inputs>(parts: Parts): Input<Values<Parts>> {
  const shape = Object.fromEntries(Object.entries(parts).map(([key, { schema }]) => [key, schema]));
  return { schema: z.prefault(group(shape), {}) as z.ZodMiniType<Values<Parts>>, parts };
}

export const list = <Entry>({ schema, parts }: Input<Entry>, longest: number): Input<readonly Entry[]> => ({
  ...input(listOf(schema, longest), []),
  parts,
});

export const optional = <Value>(given: Input<Value>): Input<Value | undefined> => ({
  ...given,
  schema: z.optional(
    given.schema instanceof z.ZodMiniPrefault
      ? (given.schema.def.innerType as z.ZodMiniType<Value>)
      : given.schema,
  ),
});

/** Puts an input in a row of the comparison and the report, with its unit unless `show` says otherwise. */
export function inRow<Value>(label: string, given: Input<Value>, show?: Show<NoInfer<Value>>): Input<Value> {
  const plain = (value: Value): string =>
    value === null
      ? ''
      : withUnit(String(value), typeof value === 'number' ? (given.limits?.unit ?? '') : '');
  return { ...given, row: { label, show: show ?? plain } };
}

/** A section that is `null` until it is wanted. */
export const nullable = <Value>({ schema, parts }: Input<Value>): Input<Value | null> => ({
  ...input<Value | null>(z.nullable(schema), null),
  parts,
});
