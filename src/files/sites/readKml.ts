import { unzipSync } from 'fflate';
import { InputError, refuse } from '../../base/InputError';
import { isObject } from '../../base/schemaParts';
import { parseXml } from '../parseXml';
import { notAPoint } from './readJsonSites';
import { GEOMETRY, SiteTable } from './SiteTable';

export const MAX_LIST_MB = 10;

const isKmlName = (name: string): boolean => /\.kml$/i.test(name) && !name.startsWith('__MACOSX');

export const holdsKml = (archive: Uint8Array): boolean => /\.kml/i.test(new TextDecoder().decode(archive));

/** Returns the KML documents of a KMZ archive. */
export function unzipKml(archive: Uint8Array): Uint8Array[] {
  let totalBytes = 0;
  try {
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean =>
      isKmlName(name) &&
      ((totalBytes += originalSize) <= MAX_LIST_MB * 1e6 ||
        refuse(`A list of sites is at most ${MAX_LIST_MB} MB.`));
    return Object.values(unzipSync(archive, { filter }));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('', 'The KMZ archive is damaged or cut off.');
  }
}

/** Returns every element of a name under a node, at any depth. */
const elementsNamed = (node: unknown, wanted: string): unknown[] =>
  typeof node === 'object' && node !== null
    ? Object.entries(node).flatMap(([name, child]) =>
        name === wanted ? [child].flat() : elementsNamed(child, wanted),
      )
    : [];

const textIn = (node: unknown): string =>
  isObject(node) ? textIn(node['#text'] ?? node.value) : typeof node === 'string' ? node : '';

const OTHER_GEOMETRIES = ['Polygon', 'LineString', 'LinearRing', 'Track', 'Model'];

/** Reads the placemarks of a KML document (OGC 12-007r2). A point is longitude, latitude and an optional height. */
export function readKml(text: string, table: SiteTable): void {
  const tree = parseXml(text.trimStart(), 'name');
  if (elementsNamed(tree, 'NetworkLink').length > 0)
    table.notes.push('The file links to other files, which were not followed.');
  for (const [index, placemark] of elementsNamed(tree, 'Placemark').entries()) {
    const members = isObject(placemark) ? placemark : {};
    const place = `placemark ${index + 1}`;
    const data = ['Data', 'SimpleData'].flatMap((tag) => elementsNamed(members.ExtendedData, tag));
    const cells: [string, string][] = [
      ...data.map((node): [string, string] => [String(isObject(node) ? node['@_name'] : ''), textIn(node)]),
      ...['name', 'description'].flatMap((tag): [string, string][] =>
        textIn(members[tag]) ? [[tag, textIn(members[tag])]] : [],
      ),
    ];
    const points = elementsNamed(placemark, 'Point').map((point) =>
      textIn(elementsNamed(point, 'coordinates')[0]),
    );
    const shape = OTHER_GEOMETRIES.find((tag) => elementsNamed(placemark, tag).length > 0);
    if (points.length === 0) table.leaveOut(place, shape ? notAPoint(shape) : 'The placemark has no point.');
    for (const point of points) {
      const numbers = point.split(',').map((number) => number.trim());
      const [longitude = '', latitude = ''] = numbers;
      if (numbers.length > 3 || numbers.some((number) => /\s/.test(number)))
        table.leaveOut(place, 'The point is not one longitude and one latitude.');
      else table.add(place, [...cells, [GEOMETRY.latitude, latitude], [GEOMETRY.longitude, longitude]]);
    }
  }
}
