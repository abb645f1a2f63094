import { refuse } from '../../base/InputError';
import { cleanText, decodeText, encodingWarnings } from '../decodeText';
import { buildCatalogue, type Catalogue } from './catalogue';
import type { ParsedRecords } from './elementSet';
import { CSV_HEADER, KVN_LINE, readOmmCsv, readOmmJson, readOmmKvn, readOmmXml } from './readOmm';
import { readTle, TLE_LINE, WHOLE_TLE_LINE } from './readTle';

const OTHER_MESSAGES: Record<string, string> = {
  OEM: 'an ephemeris',
  OPM: 'an osculating state',
  OCM: 'a comprehensive message',
};

/** Detects the format from the content, never from the file's name. */
function readRecords(text: string): ParsedRecords {
  // Only the start is examined, with long lines truncated, so that no file can make the patterns slow.
  const start = text.slice(0, 20_000).replace(/^(.{1500}).+$/gm, '$1');
  const other = /(?:CCSDS_|<(?:\w+:)?)(OEM|OPM|OCM)(?:_VERS|[\s>])/i.exec(start)?.[1]?.toUpperCase();
  if (other)
    refuse(
      `This is a CCSDS ${other} (${OTHER_MESSAGES[other]}). Heliosync reads mean elements: a TLE or an OMM.`,
    );
  if (/^\s*(\{|\[\s*[{\]["])/.test(start)) return readOmmJson(text);
  // This is JSON with other text before it. The JSON reader reports the line of that text.
  if (/^[ \t]*[[{]/m.test(start) && /"EPOCH" ?:/i.test(start)) return readOmmJson(text);
  if (
    /^\s*</.test(start) &&
    (/<(?:\w+:)?omm[\s>]/i.test(start) || !(TLE_LINE.test(start) || WHOLE_TLE_LINE.test(start)))
  )
    return readOmmXml(text.trimStart());
  if (KVN_LINE.test(start)) return readOmmKvn(text);
  return CSV_HEADER.test(start) ? readOmmCsv(text) : readTle(text);
}

/** Reads every object in a TLE or OMM file. Throws an InputError when there is none. */
export function readElements(bytes: Uint8Array): Catalogue {
  const text = cleanText(decodeText(bytes));
  const catalogue = buildCatalogue(readRecords(text));
  if (!text.trim()) refuse('The file is empty.');
  if (catalogue.entries.length === 0)
    refuse(
      catalogue.errors[0] ??
        'No element set was found. Heliosync reads TLE, and OMM as JSON, CSV, XML or KVN.',
    );
  return { ...catalogue, warnings: encodingWarnings(bytes) };
}
