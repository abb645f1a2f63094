export type CsvCell = string | number | null;

/** A spreadsheet would run text that starts like a formula, so that gets an apostrophe. */
export const withoutFormula = (text: string): string =>
  /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;

function cellText(cell: CsvCell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(Number(cell.toPrecision(10)));
  const safe = withoutFormula(cell);
  return /[",;\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Writes CSV as specified by RFC 4180. */
export const writeCsv = (rows: readonly (readonly CsvCell[])[]): string =>
  rows.map((row) => `${row.map(cellText).join(',')}\r\n`).join('');
