/** Lists the path of every key in a JSON value. The entries of a list share the path `list[]`. */
export function jsonPaths(value, path = '') {
  if (value === null || typeof value !== 'object') return [];
  const paths = Array.isArray(value)
    ? value.flatMap((entry) => jsonPaths(entry, `${path}[]`))
    : Object.entries(value).flatMap(([key, entry]) => [
        `${path}.${key}`,
        ...jsonPaths(entry, `${path}.${key}`),
      ]);
  return [...new Set(paths)];
}
