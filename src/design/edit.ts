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

/** Returns an edited copy of a design. The copy is not a Design until `parseDesign` has validated it. */
export const withEdits = (design: Design, edits: Edits): unknown =>
  Object.entries(edits).reduce<unknown>(
    (tree, [key, value]) => withValue(tree, key.split('.'), value),
    design,
  );

/**
 * Returns the edits that give an orbit these perigee and apogee altitudes. The eccentricity is rounded down, so
 * that an altitude exactly on a limit stays within it.
 */
export function apsisEdits(perigeeKm: number, apogeeKm: number, earthRadiusKm: number): Edits {
  const altitudeKm = Number(((perigeeKm + apogeeKm) / 2).toFixed(6));
  const linearEccentricityKm = Math.min(altitudeKm - perigeeKm, apogeeKm - altitudeKm);
  const eccentricity = Math.max(
    0,
    Math.floor((1e10 * linearEccentricityKm) / (altitudeKm + earthRadiusKm) - 1e-3) / 1e10,
  );
  return { 'orbit.repeat': undefined, 'orbit.altitudeKm': altitudeKm, 'orbit.eccentricity': eccentricity };
}
