import Papa from 'papaparse';
import { checkLength, InputError } from '../base/InputError';
import { linesOf, type Line } from './decodeText';

const MAX_ROW_LENGTH = 20_000;
const MAX_COLUMNS = 500;

/** A comma may be a decimal mark, so any other delimiter outside quotes comes first, unless commas outnumber it in a header. */
function delimiterOf(row: string): string {
  const count = (mark: string): number =>
    row
      .replace(/"[^"]*"/g, '')
      .replace(/\d,\d/g, '')
      .split(mark).length - 1;
  return (
    ['\t', ';', '|'].find((mark) => count(mark) > 0 && (mark === '\t' || count(mark) >= count(','))) ?? ','
  );
}

/**
 * Yields a table's rows, starting at the first line that matches `header`. That line also sets the
 * delimiter.
 */
export function* csvRows(
  text: string,
  header: Pick<RegExp, 'test'>,
): Generator<{ cells: string[]; number: number }> {
  let delimiter: string | undefined;
  let unclosedRow: Line | undefined;
  const cellsOf = (row: string): string[] =>
    row.includes('"')
      ? (Papa.parse<string[]>(row, { delimiter, newline: '\n' }).data[0] ?? [])
      : row.split(delimiter ?? ',');
  for (const line of linesOf(text)) {
    const row = unclosedRow ? { ...unclosedRow, text: `${unclosedRow.text}\n${line.text}` } : line;
    checkLength(row.text, MAX_ROW_LENGTH, `line ${row.number}`);
    if (!delimiter && !header.test(row.text)) continue;
    delimiter ??= delimiterOf(row.text);
    // A quoted cell may continue on the next line.
    const isUnclosed =
      line.text.split('"').length % 2 === 0
        ? !unclosedRow && row.text.split(delimiter).some((cell) => /^"[^"]*$/.test(cell))
        : unclosedRow !== undefined;
    unclosedRow = isUnclosed ? row : undefined;
    if (unclosedRow) continue;
    const cells = cellsOf(row.text);
    if (cells.length > MAX_COLUMNS)
      throw new InputError(`line ${row.number}`, `The row has over ${MAX_COLUMNS} cells.`);
    yield { cells, number: row.number };
  }
  if (unclosedRow) throw new InputError(`line ${unclosedRow.number}`, 'A quotation mark is never closed.');
}
