import Papa from 'papaparse';
import { checkLength, InputError } from '../base/InputError';
import { linesOf, type Line } from './decodeText';

const LONGEST_ROW = 20_000;
const MOST_COLUMNS = 500;

/** A table's rows, from the first line that looks like its header, with the delimiter that this line uses. */
export function* csvRows(
  text: string,
  header: Pick<RegExp, 'test'>,
): Generator<{ cells: string[]; number: number }> {
  let delimiter: string | undefined;
  let open: Line | undefined;
  const cellsOf = (row: string): string[] =>
    row.includes('"')
      ? (Papa.parse<string[]>(row, { delimiter, newline: '\n' }).data[0] ?? [])
      : row.split(delimiter ?? ',');
  for (const line of linesOf(text)) {
    const row = open ? { ...open, text: `${open.text}\n${line.text}` } : line;
    checkLength(row.text, LONGEST_ROW, `line ${row.number}`);
    if (!delimiter && !header.test(row.text)) continue;
    delimiter ??= ['\t', ';'].find((mark) => row.text.includes(mark)) ?? ',';
    // A quoted cell may go on in the next line.
    const isOpen =
      line.text.split('"').length % 2 === 0
        ? !open && row.text.split(delimiter).some((cell) => /^"[^"]*$/.test(cell))
        : open !== undefined;
    open = isOpen ? row : undefined;
    if (open) continue;
    const cells = cellsOf(row.text);
    if (cells.length > MOST_COLUMNS)
      throw new InputError(`line ${row.number}`, `The row has over ${MOST_COLUMNS} cells.`);
    yield { cells, number: row.number };
  }
  if (open) throw new InputError(`line ${open.number}`, 'A quotation mark is never closed.');
}
