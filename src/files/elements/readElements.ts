import { InputError } from '../../base/InputError';
import { decodeText, encodingWarnings } from '../decodeText';
import { catalogueOf, type Catalogue } from './catalogue';
import type { Found } from './elementSet';
import { CSV_HEADER, KVN_LINE, readOmmCsv, readOmmJson, readOmmKvn, readOmmXml } from './readOmm';
import { readTle, TLE_LINE, WHOLE_TLE_LINE } from './readTle';

const OTHER_MESSAGES: Record<string, string> = {
  OEM: 'an ephemeris',
  OPM: 'an osculating state',
  OCM: 'a comprehensive message',
};

/** The format is told from the content, never from the file's name. */
function readRecords(text: string): Found {
  // Only the start is looked at, in short lines, so that no file can make the patterns slow.
  const start = text.slice(0, 20_000).replace(/^(.{1500}).+$/gm, '$1');
  const other = /(?:CCSDS_|<(?:\w+:)?)(OEM|OPM|OCM)(?:_VERS|[\s>])/i.exec(start)?.[1]?.toUpperCase();
  if (other)
    throw new InputError(
      '',
      `This is a CCSDS ${other} (${OTHER_MESSAGES[other]}). Heliosync reads mean elements: a TLE or an OMM.`,
    );
  if (/^\s*(\{|\[\s*[{\]["])/.test(start)) return readOmmJson(text);
  // With something above it, the JSON reader names the line.
  if (/^[ \t]*[[{]/m.test(start) && /"EPOCH" ?:/i.test(start)) return readOmmJson(text);
  if (
    /^\s*</.test(start) &&
    (/<(?:\w+:)?omm[\s>]/i.test(start) || !(TLE_LINE.test(start) || WHOLE_TLE_LINE.test(start)))
  )
    return readOmmXml(text.trimStart());
  if (KVN_LINE.test(start)) return readOmmKvn(text);
  return CSV_HEADER.test(start) ? readOmmCsv(text) : readTle(text);
}

/** Every object in a TLE or OMM file. Throws an InputError when there is none. */
export function readElements(bytes: Uint8Array): Catalogue {
  // Text copied from a web page has fixed spaces, invisible marks and true minus signs.
  const text = decodeText(bytes)
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\u2212\u2011]/g, '-');
  const catalogue = catalogueOf(readRecords(text));
  const [
    firstFault = text.trim()
      ? 'No element set was found. Heliosync reads TLE, and OMM as JSON, CSV, XML or KVN.'
      : 'The file is empty.',
  ] = catalogue.faults;
  if (catalogue.entries.length === 0) throw new InputError('', firstFault);
  return { ...catalogue, warnings: encodingWarnings(bytes) };
}
