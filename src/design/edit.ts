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

/** The size and shape for two heights above a model's Earth. A hair is left for rounding, so that a height on a limit is inside it. */
export function apsisEdits(perigeeKm: number, apogeeKm: number, earthRadiusKm: number): Edits {
  const altitudeKm = Number(((perigeeKm + apogeeKm) / 2).toFixed(6));
  const swingKm = Math.min(altitudeKm - perigeeKm, apogeeKm - altitudeKm);
  return {
    'orbit.repeat': undefined,
    'orbit.altitudeKm': altitudeKm,
    'orbit.eccentricity': Math.max(
      0,
      Math.floor((1e10 * swingKm) / (altitudeKm + earthRadiusKm) - 1e-3) / 1e10,
    ),
  };
}
