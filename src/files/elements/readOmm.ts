/** Readers for the four encodings of an OMM. Each turns a message into keywords and values. */
import { attempt, InputError } from '../../base/InputError';
import { quote } from '../../base/schemaParts';
import { csvRows } from '../csvRows';
import { linesOf } from '../decodeText';
import { parseJson } from '../parseJson';
import { parseXml } from '../parseXml';
import { MAX_VALUE_LENGTH, type ElementSet, type ParsedRecords } from './elementSet';
import { keywordOf, readOmmRecord, type OmmFields } from './ommRecord';
import { readTle, WHOLE_TLE_LINE } from './readTle';

const tryReadRecord = (place: string, fields: OmmFields): ElementSet | InputError =>
  attempt(() => readOmmRecord(place, fields));
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const NAME_KEY = /^(?:object_?name|sat(?:ellite)?_?name|name|(?:tle_?)?line_?0|tle_?0)$/i;

/** Yields every TLE found in a JSON value, however it is nested. */
function* tlesIn(node: unknown, outerName = ''): Generator<ElementSet | InputError> {
  if (!isObject(node)) return;
  const entries = Object.entries(node);
  const name = String(
    entries.find(([key, value]) => NAME_KEY.test(key) && typeof value === 'string')?.[1] ?? outerName,
  );
  const texts = entries.flatMap(([, value]) =>
    typeof value === 'string' && (Array.isArray(node) || WHOLE_TLE_LINE.test(value)) ? [value] : [],
  );
  // An object may list line 2 before line 1.
  if (texts.length === 2) texts.sort((a, b) => Number(a.startsWith('2 ')) - Number(b.startsWith('2 ')));
  const found = [...readTle(texts.join('\n'))];
  for (const set of found)
    yield set instanceof InputError || found.length > 1
      ? set
      : { ...set, name: set.name || name.replace(/^0 /, '').slice(0, MAX_VALUE_LENGTH) };
  for (const [key, child] of entries) yield* tlesIn(child, /^tle$|^lines$/i.test(key) ? name : '');
}

function jsonFields(entry: Record<string, unknown>): OmmFields {
  const textOf = (value: unknown): string => (isObject(value) ? JSON.stringify(value) : String(value ?? ''));
  return new Map(Object.entries(entry).map(([key, value]) => [keywordOf(key), textOf(value)]));
}

export function* readOmmJson(text: string): ParsedRecords {
  const records = [parseJson(text)].flat();
  const hasKeywords = (entry: unknown): boolean =>
    isObject(entry) && Object.keys(entry).some((key) => keywordOf(key) === 'MEAN_ANOMALY');
  if (!records.some(hasKeywords) && WHOLE_TLE_LINE.test(text)) return yield* tlesIn(records);
  for (const [index, entry] of records.entries()) {
    const place = `record ${index + 1}`;
    if (!isObject(entry)) yield new InputError(place, 'This is not an object of OMM keywords.');
    else if (!hasKeywords(entry) && WHOLE_TLE_LINE.test(JSON.stringify(entry))) yield* tlesIn(entry);
    else yield tryReadRecord(place, jsonFields(entry));
  }
}

export const CSV_HEADER = /^(?!.*[{}])(?=.*\bEPOCH\b)(?=.*\b(?:INCLINATION|MEAN[_ ]MOTION)\b).*[,;\t].*$/im;

const UNIT_IN_HEADER = /[[(]([^[\]()]{1,20})[\])]\s*$/;
const headerKeyword = (cell: string): string => keywordOf(cell.replace(UNIT_IN_HEADER, ''));
const withUnitOf = (value: string, unit = ''): string =>
  unit && /\d$/.test(value) ? `${value} [${unit}]` : value;

export function* readOmmCsv(text: string): ParsedRecords {
  let keys: string[] | undefined;
  let units: string[] = [];
  for (const { cells, number } of csvRows(text, CSV_HEADER)) {
    const place = `line ${number}`;
    if (!keys) {
      units = cells.map((cell) => UNIT_IN_HEADER.exec(cell)?.[1]?.replace(/\^2|²|(?<=m)2/, '**2') ?? '');
      keys = cells.map(headerKeyword);
      const repeated = keys.find((key, index, all) => key !== '' && all.indexOf(key) < index);
      if (repeated) throw new InputError(place, `The column ${quote(repeated)} is given twice.`);
      continue;
    }
    const names = keys;
    const width = names.findLastIndex(Boolean) + 1;
    // Skip blank rows, and a repeated header where two files were joined.
    if (cells.every((cell, column) => !cell.trim() || headerKeyword(cell) === names[column])) continue;
    const valueOf = (key: string, column: number): string =>
      withUnitOf(cells[column]?.trim() ?? '', key === 'EPOCH' ? '' : units[column]);
    if (cells.length < width || cells.slice(names.length).some((cell) => cell.trim()))
      yield new InputError(place, `The row has ${cells.length} cells, but the header has ${width}.`);
    else yield tryReadRecord(place, new Map(names.map((key, column) => [key, valueOf(key, column)])));
  }
}

export const KVN_LINE = /^[ \t]*(?:CCSDS_OMM_VERS|MEAN_ANOMALY)[ \t]*=/im;

const MAX_KEYWORDS = 500;

export function* readOmmKvn(text: string): ParsedRecords {
  let message: { place: string; fields: Map<string, string>; error?: InputError } | undefined;
  const hasHeaders = /CCSDS_OMM_VERS/i.test(text);
  for (const line of linesOf(text)) {
    const [, word, value = ''] = /^\s*(\w{1,80})\s*=(.*)$/.exec(line.text) ?? [];
    const key = word?.toUpperCase();
    if (!key || key === 'COMMENT') continue;
    if (!message || key === 'CCSDS_OMM_VERS' || (!hasHeaders && message.fields.has(key))) {
      if (message) yield message.error ?? tryReadRecord(message.place, message.fields);
      message = { place: `the message at line ${line.number}`, fields: new Map() };
    }
    if (message.fields.has(key))
      message.error ??= new InputError(`line ${line.number}`, `${key} is given twice.`);
    if (message.fields.set(key, value).size > MAX_KEYWORDS)
      throw new InputError(message.place, `The message has over ${MAX_KEYWORDS} keywords.`);
  }
  if (message) yield message.error ?? tryReadRecord(message.place, message.fields);
}

/**
 * Returns each text element under a node as a keyword and a value, with any unit attribute written as in
 * KVN.
 */
function leavesOf(node: unknown, name: string): [string, string][] {
  if (Array.isArray(node)) return node.flatMap((child) => leavesOf(child, name));
  if (!isObject(node)) return [[keywordOf(name), String(node)]];
  if ('@_units' in node)
    return [[keywordOf(name), `${String(node['#text'] ?? '')} [${String(node['@_units'])}]`]];
  return Object.entries(node).flatMap(([child, value]) => leavesOf(value, child));
}

const messagesIn = (node: unknown): unknown[] =>
  isObject(node)
    ? Object.entries(node).flatMap(([name, child]) =>
        name.toLowerCase() === 'omm' ? [child].flat() : messagesIn(child),
      )
    : [];

export function* readOmmXml(text: string): ParsedRecords {
  for (const [index, message] of messagesIn(parseXml(text, 'units')).entries())
    yield tryReadRecord(`record ${index + 1}`, new Map(leavesOf(message, 'omm')));
}
