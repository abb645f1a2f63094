import type { Design } from './design';

type Tree = Readonly<Record<string, unknown>>;
const asTree = (value: unknown): Tree => (typeof value === 'object' && value !== null ? (value as Tree) : {});

/** New values by dotted key, such as "orbit.ltan". `undefined` removes a key. */
export type Edits = Readonly<Record<string, unknown>>;

export const valueOf = (design: Design, key: string): unknown =>
  key.split('.').reduce<unknown>((branch, name) => asTree(branch)[name], design);

function withValue(branch: unknown, [name, ...rest]: string[], value: unknown): unknown {
  if (name === undefined) return value;
  return { ...asTree(branch), [name]: withValue(asTree(branch)[name], rest, value) };
}

/** An edited copy. It is not a Design until it has been checked. */
export const withEdits = (design: Design, edits: Edits): unknown =>
  Object.entries(edits).reduce<unknown>(
    (tree, [key, value]) => withValue(tree, key.split('.'), value),
    design,
  );
