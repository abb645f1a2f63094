import { orNull, refuse } from '../base/InputError';
import { cleanText, decodeText } from './decodeText';
import { MAX_DESIGN_MB } from './designFile';
import { CSV_HEADER, KVN_LINE } from './elements/readOmm';
import { TLE_LINE, WHOLE_TLE_LINE } from './elements/readTle';
import { namesCoordinates } from './sites/columnNames';
import { hasSiteHeader, hasSiteRows } from './sites/readDelimited';
import { holdsKml } from './sites/readKml';
import { SOLAR_HEADING } from './solarFiles';

export type SiteFormat = 'kmz' | 'kml' | 'json' | 'qth' | 'sinex' | 'table';

/** What a file holds, and its bytes without any Markdown fence around them. */
export type RecognisedFile = { readonly bytes: Uint8Array } & (
  { readonly kind: 'design' | 'solar' | 'elements' } | { readonly kind: 'sites'; readonly format: SiteFormat }
);

const READABLE =
  'Heliosync opens a design file, orbital elements (TLE or OMM), a list of sites (CSV, KML, KMZ, GeoJSON, JSON, WKT, SINEX or gpredict’s .qth), and solar activity from NASA MSFC or CelesTrak.';

const START_LENGTH = 60_000;
const ELEMENT_KEY = /"(MEAN[_ ]?(MOTION|ANOMALY)|RA_OF_ASC_NODE)"\s*:/i;
const GEOJSON_TYPE =
  /"type"\s*:\s*"(Feature(Collection)?|(Multi)?(Point|LineString|Polygon)|GeometryCollection)"/;
const UNORDERED_PAIR = /"(geo|loc|location|point|pos)"\s*:\s*\[\s*-?[\d.]+\s*,/i;

type Kind = Exclude<RecognisedFile['kind'], 'sites'> | SiteFormat | undefined;

function kindOfJson(start: string): Kind {
  if (start.includes('heliosync-design')) return 'design';
  if (ELEMENT_KEY.test(start) || WHOLE_TLE_LINE.test(start)) return 'elements';
  if (GEOJSON_TYPE.test(start)) return 'json';
  // A damaged design still counts as one, so that it gets the error messages of a design.
  const isObject = /^[ \t]*([[{])/m.exec(start)?.[1] === '{';
  if (isObject && /"(orbit|lifetimeYears)"\s*:/.test(start)) return 'design';
  if (namesCoordinates([...start.matchAll(/"([^"]{1,60})"\s*:/g)].map(([, key = '']) => key))) return 'json';
  if (UNORDERED_PAIR.test(start)) return 'json';
  if (/"(EPOCH|OBJECT_NAME|NORAD_CAT_ID)"\s*:/i.test(start)) return 'elements';
  return isObject && /"format"\s*:/.test(start) ? 'design' : undefined;
}

function kindOfText(start: string): Kind {
  if (SOLAR_HEADING.test(start)) return 'solar';
  if (/<(\w+:)?(kml|Placemark)[\s>]/.test(start)) return 'kml';
  if (/^[ \t]*\[QTH\]/im.test(start)) return 'qth';
  if (/^\+SITE\/ID/m.test(start)) return 'sinex';
  const ofJson = /^[ \t]*(\{|\[\s*([{["\]]|$))/m.test(start) && kindOfJson(start);
  if (ofJson) return ofJson;
  if (
    /CCSDS_O[A-Z]M_VERS|<(\w+:)?(ndm|o[mepc]m)[\s>]/i.test(start) ||
    [WHOLE_TLE_LINE, KVN_LINE, CSV_HEADER].some((form) => form.test(start))
  )
    return 'elements';
  const isMarkup = /^\s*[<{[]/.test(start);
  if (!isMarkup && hasSiteHeader(start)) return 'table';
  if (TLE_LINE.test(start)) return 'elements';
  return !isMarkup && hasSiteRows(start) ? 'table' : undefined;
}

/** Text that is copied from a chat or a README often comes inside a code fence. Its lines keep their numbers. */
function withoutFence(bytes: Uint8Array, start: string): Uint8Array {
  if (!/^\s*```/.test(start)) return bytes;
  return new TextEncoder().encode(decodeText(bytes).replace(/^[ \t]*```.*$/gm, ''));
}

/** Recognises a file from its structure, never from its name. Throws an InputError that lists what can be opened. */
export function recogniseFile(given: Uint8Array): RecognisedFile {
  if (given[0] === 0x50 && given[1] === 0x4b && given[2] === 3) {
    if (holdsKml(given)) return { kind: 'sites', format: 'kmz', bytes: given };
    refuse(`This is a ZIP archive or a workbook, with no KML in it. Save a spreadsheet as CSV. ${READABLE}`);
  }
  const headOf = (bytes: Uint8Array, length: number): string =>
    orNull(() => cleanText(decodeText(bytes.subarray(0, length)))) ??
    refuse(`This is not a text file. ${READABLE}`);
  const bytes = withoutFence(given, headOf(given, 100));
  // The keys of a design may come in any order, so all of a file of that size is searched for its format.
  const head = headOf(bytes, MAX_DESIGN_MB * 1e6).trimStart();
  const isDesign = head.startsWith('{') && head.includes('"heliosync-design"');
  // Long lines are cut, so that no file can make the patterns slow.
  const start = head.slice(0, START_LENGTH).replace(/^(.{4000}).+$/gm, '$1');
  // An element set may follow a long preamble, as on a saved web page.
  const kind = isDesign
    ? 'design'
    : (kindOfText(start) ?? (WHOLE_TLE_LINE.test(head) ? 'elements' : undefined));
  if (!kind) refuse(head ? `The file is not of a known kind. ${READABLE}` : 'The file is empty.');
  return kind === 'design' || kind === 'solar' || kind === 'elements'
    ? { kind, bytes }
    : { kind: 'sites', format: kind, bytes };
}
