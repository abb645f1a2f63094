/** The four encodings of an OMM, each turned into keywords and values. */
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import Papa from 'papaparse';
import { attempt, InputError } from '../../base/InputError';
import { DEEPEST_NESTING, parseJson } from '../parseJson';
import type { Found } from './elementSet';
import { keywordOf, readOmmRecord, type OmmFields } from './ommRecord';

const record = (place: string, fields: OmmFields): Found[number] =>
  attempt(() => readOmmRecord(place, fields));
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function readOmmJson(text: string): Found {
  return [parseJson(text)].flat().map((entry, index) => {
    const place = `record ${index + 1}`;
    if (!isObject(entry)) return new InputError(place, 'This is not an object of OMM keywords.');
    return record(
      place,
      new Map(
        Object.entries(entry).map(([key, value]) => [
          keywordOf(key),
          isObject(value) ? JSON.stringify(value) : String(value ?? ''),
        ]),
      ),
    );
  });
}

export const CSV_HEADER = /^(?!.*[{}])(?=.*\bEPOCH\b)(?=.*\b(?:INCLINATION|MEAN[_ ]MOTION)\b).*[,;\t].*$/im;

export function readOmmCsv(text: string): Found {
  const { index: start, 0: header } = CSV_HEADER.exec(text) ?? { index: 0, 0: '' };
  const headerLine = text.slice(0, start).split('\n').length;
  const delimiter = ['\t', ';'].find((mark) => header.includes(mark)) ?? ',';
  const [names = [], ...rows] = Papa.parse<string[]>(text.slice(start), { delimiter, newline: '\n' }).data;
  const keys = names.map(keywordOf);
  const repeated = keys.find((key, index) => key !== '' && keys.indexOf(key) < index);
  if (repeated) throw new InputError(`line ${headerLine}`, `The column ${repeated} is given twice.`);
  const width = keys.findLastIndex(Boolean) + 1;
  return rows.flatMap((cells, index) => {
    const place = `line ${headerLine + index + 1}`;
    // Blank rows, and the header again where two files were joined.
    if (cells.every((cell, column) => !cell.trim() || keywordOf(cell) === keys[column])) return [];
    if (cells.length < width || cells.slice(keys.length).some((cell) => cell.trim()))
      return [new InputError(place, `The row has ${cells.length} cells, but the header has ${width}.`)];
    return [record(place, new Map(keys.map((key, column) => [key, cells[column] ?? ''])))];
  });
}

export const KVN_LINE = /^[ \t]*(?:CCSDS_OMM_VERS|MEAN_ANOMALY)[ \t]*=/im;

export function readOmmKvn(text: string): Found {
  const messages: { place: string; fields: Map<string, string>; fault?: InputError }[] = [];
  const hasHeaders = /CCSDS_OMM_VERS/i.test(text);
  text.split('\n').forEach((line, index) => {
    const [, word, value = ''] = /^\s*(\w+)\s*=(.*)$/.exec(line) ?? [];
    const key = word?.toUpperCase();
    if (!key || key === 'COMMENT') return;
    let message = messages.at(-1);
    if (!message || key === 'CCSDS_OMM_VERS' || (!hasHeaders && message.fields.has(key)))
      messages.push((message = { place: `the message at line ${index + 1}`, fields: new Map() }));
    if (message.fields.has(key))
      message.fault ??= new InputError(`line ${index + 1}`, `${key} is given twice.`);
    message.fields.set(key, value);
  });
  return messages.map(({ place, fields, fault }) => fault ?? record(place, fields));
}

/** Looked at before any parser sees it, so that a hostile file costs nothing. */
function checkXml(text: string): void {
  if (/<!(?:DOCTYPE|ENTITY)/i.test(text))
    throw new InputError('', 'XML with a DOCTYPE or entity definitions is not accepted.');
  let depth = 0;
  for (const [tag] of text.matchAll(/<[^<>!?][^<>]*>/g)) {
    depth += tag[1] === '/' ? -1 : tag.endsWith('/>') ? 0 : 1;
    if (depth > DEEPEST_NESTING) throw new InputError('', 'The XML is nested too deeply.');
  }
  const verdict = XMLValidator.validate(text);
  if (verdict !== true)
    throw new InputError(
      `line ${verdict.err.line}`,
      `Not valid XML: ${verdict.err.msg.replace(/\s+/g, ' ').slice(0, 120)}`,
    );
}

/** Each element under a node that holds text, with any unit attribute written as KVN would. */
function leavesOf(node: unknown, name: string): [string, string][] {
  if (Array.isArray(node)) return node.flatMap((one) => leavesOf(one, name));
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

export function readOmmXml(text: string): Found {
  checkXml(text);
  const parser = new XMLParser({
    parseTagValue: false,
    removeNSPrefix: true,
    htmlEntities: true,
    ignoreAttributes: (name) => name !== 'units',
  });
  let tree: unknown;
  try {
    tree = parser.parse(text);
  } catch (error) {
    throw new InputError('', `Not valid XML: ${String(error).slice(0, 120)}`);
  }
  return messagesIn(tree).map((message, index) =>
    record(`record ${index + 1}`, new Map(leavesOf(message, 'omm'))),
  );
}
