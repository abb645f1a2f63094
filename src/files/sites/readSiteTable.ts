import { InputError, refuse } from '../../base/InputError';
import { joinSentences } from '../../wording/format';
import { cleanText, decodeText, encodingWarnings } from '../decodeText';
import type { SiteFormat } from '../fileKind';
import { withPointColumns } from './pointColumns';
import { readDelimited } from './readDelimited';
import { readJsonSites } from './readJsonSites';
import { MAX_LIST_MB, readKml, unzipKml } from './readKml';
import { SiteTable } from './SiteTable';

/** Reads gpredict's file for one ground station. Its longitude is positive to the east. */
function readQth(text: string, table: SiteTable): void {
  table.holdsStations = true;
  for (const [index, section] of text
    .split(/^[ \t]*\[QTH\]/im)
    .slice(1)
    .entries()) {
    const own = section.split(/^[ \t]*\[/m, 1)[0] ?? '';
    const entries = [...own.matchAll(/^[ \t]*(\w{1,40})[ \t]*=(.*)$/gm)];
    table.add(
      `station ${index + 1}`,
      entries.map(([, key = '', value = '']) => [key, value]),
    );
  }
}

/** Reads the SITE/ID block of a SINEX file, as the IGS and ILRS publish their stations. Its columns have fixed widths. */
function readSinex(text: string, table: SiteTable): void {
  table.holdsStations = true;
  const lines = text.split('\n');
  const start = lines.findIndex((line) => line.startsWith('+SITE/ID'));
  for (const [index, line] of lines.entries()) {
    if (index <= start || line.startsWith('*') || !line.trim()) continue;
    if (/^[+-]/.test(line)) break;
    const isAligned = /^ [ \d-]{2}\d [ \d]\d [ \d]\d\.\d [ \d-]{2}\d [ \d]\d [ \d]\d\.\d( |$)/.test(
      line.slice(43),
    );
    if (!isAligned)
      table.leaveOut(`line ${index + 1}`, 'The coordinates are not in the columns that SINEX gives them.');
    else
      table.add(`line ${index + 1}`, [
        ['Code', line.slice(1, 5)],
        ['Description', line.slice(21, 43)],
        ['Longitude', line.slice(44, 55)],
        ['Latitude', line.slice(56, 67)],
        ['Height', line.slice(68, 75)],
      ]);
  }
}

const READERS = {
  sinex: readSinex,
  kmz: readKml,
  kml: readKml,
  json: readJsonSites,
  qth: readQth,
  table: readDelimited,
};

/** Reads a list of sites into columns of text. Throws an InputError if none of its rows could be a site. */
export function readSiteTable({ bytes, format }: { bytes: Uint8Array; format: SiteFormat }): SiteTable {
  if (bytes.length > MAX_LIST_MB * 1e6 && format !== 'kmz')
    refuse(`A list of sites is at most ${MAX_LIST_MB} MB.`);
  const read = new SiteTable();
  for (const document of format === 'kmz' ? unzipKml(bytes) : [bytes]) {
    read.notes.push(...encodingWarnings(document));
    READERS[format](cleanText(decodeText(document)), read);
  }
  const table = withPointColumns(read);
  const [first] = table.rows;
  if (!first) refuse(joinSentences('The list holds no sites.', ...table.notes));
  if (table.rows.every(({ problem }) => problem)) throw new InputError(first.place, first.problem ?? '');
  return table;
}
