import * as z from 'zod/mini';
import { withUnit } from '../../base/format';
import { group, listOf, oneOf, quantity, type Limits } from '../../base/schemaParts';

/**
 * The declaration of one design input, or of a section of inputs. Its type, default, limits, schema and row in the
 * comparison table are all derived from this.
 */
export interface Input<Value> {
  /** The default for a file that omits the input. Stored designs rely on it, so it must never change. */
  readonly fallback?: Value;
  /** @internal */
  readonly schema: z.ZodMiniType<Value>;
  /** @internal */
  readonly limits?: Limits;
  /** @internal The inputs inside a section, or inside each entry of a list. */
  readonly parts?: Inputs;
  /** @internal Inputs with the same label share a row of the comparison table. */
  readonly row?: { readonly label: string; readonly show: Show<never> };
}

type Inputs = Readonly<Record<string, Input<unknown>>>;
export type Values<Parts> = {
  readonly [Key in keyof Parts]: Parts[Key] extends Input<infer Value> ? Value : never;
};
/** Formats an input for its row. An empty string leaves the input out of the row. */
type Show<Value> = (value: Value, siblings: Readonly<Record<string, unknown>>) => string;

/** Declares an input. Without a fallback, the input is required. */
export const input = <Value>(schema: z.ZodMiniType<Value>, fallback?: NoInfer<Value>): Input<Value> =>
  fallback === undefined ? { schema } : { schema: z.prefault(schema, fallback), fallback };

/** Declares a number within limits, which may also take one of the given special values. */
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

export const list = <Entry>({ schema, parts }: Input<Entry>, maxLength: number): Input<readonly Entry[]> => ({
  ...input(listOf(schema, maxLength), []),
  parts,
});

/** Makes an input optional. When it is omitted it stays `undefined`, and its fallback is not used. */
export const optional = <Value>(given: Input<Value>): Input<Value | undefined> => ({
  ...given,
  schema: z.optional(
    given.schema instanceof z.ZodMiniPrefault
      ? (given.schema.def.innerType as z.ZodMiniType<Value>)
      : given.schema,
  ),
});

/** Lists an input in the comparison table and the report. By default the row shows the value with its unit. */
export function inRow<Value>(label: string, given: Input<Value>, show?: Show<NoInfer<Value>>): Input<Value> {
  const plain = (value: Value): string =>
    value === null
      ? ''
      : withUnit(String(value), typeof value === 'number' ? (given.limits?.unit ?? '') : '');
  return { ...given, row: { label, show: show ?? plain } };
}

/** Declares a section whose default is `null`, which means that the design does not use it. */
export const nullable = <Value>({ schema, parts }: Input<Value>): Input<Value | null> => ({
  ...input<Value | null>(z.nullable(schema), null),
  parts,
});
