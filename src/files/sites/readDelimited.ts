import { at } from '../../base/math';
import { csvRows } from '../csvRows';
import { namesCoordinates } from './columnNames';
import { WKT_START } from './pointColumns';
import { SiteTable } from './SiteTable';

/** Reads sites from CSV and its relatives: tab-separated text, a Markdown table, or a list of WKT points. */

const DELIMITERS = /[,;\t|]/;
const HEADER_WITHIN_LINES = 60;

const isNumber = (cell: string): boolean =>
  /^[\s"NSEW+–.,-]{0,9}\d[^a-cf-lo-rt-vx-z]*$/i.test(cell.slice(0, 60).replace(/north|south|east|west/i, ''));
const hasCoordinates = (cells: readonly string[]): boolean =>
  cells.filter(isNumber).length > 1 || cells.some((cell) => WKT_START.test(cell));
const roughCells = (line: string): string[] =>
  line.split(DELIMITERS.test(line) && !WKT_START.test(line) ? DELIMITERS : / +(?![ (\d-]*\))/);
const isHeader = (cells: readonly string[]): boolean =>
  !hasCoordinates(cells) && cells.every((cell) => cell.length < 200) && namesCoordinates(cells);
/** Excel's `sep=` line, which names the delimiter, is skipped like a comment. */
const isComment = (line: string): boolean => /^\s*(#|\/\/|sep=.\s*$)/.test(line);

const firstLines = (text: string): string[] => text.split('\n', HEADER_WITHIN_LINES);

/** Returns the index of the header's line. A title or a comment may mention the coordinates too, so the last such line counts. */
function headerIndex(lines: readonly string[]): number {
  const candidates = lines.flatMap((line, index) => (isHeader(roughCells(line)) ? index : []));
  const firstRow = lines.findIndex(
    (line, index) => index > (candidates[0] ?? 0) && !isComment(line) && hasCoordinates(roughCells(line)),
  );
  const above = candidates.filter((index) => firstRow < 0 || index < firstRow);
  const isDelimited = (index: number): boolean =>
    DELIMITERS.test(at(lines, index)) === DELIMITERS.test(lines[firstRow] ?? ',') ||
    WKT_START.test(lines[firstRow] ?? '');
  const fitting = above.filter(isDelimited);
  return fitting.findLast((index) => !isComment(at(lines, index))) ?? fitting.at(-1) ?? -1;
}

export const hasSiteHeader = (text: string): boolean => headerIndex(firstLines(text)) >= 0;

/** Whether most of the first lines hold two numbers or a point, as in a list with no header. */
export function hasSiteRows(text: string): boolean {
  const lines = firstLines(text).filter((line) => line.trim() && !isComment(line));
  const rows = lines.filter(
    (line) =>
      hasCoordinates(roughCells(line)) &&
      (DELIMITERS.test(line) || WKT_START.test(line) || /\d\.\d+ +-?\d+\.\d+\s*$/.test(line)),
  );
  return rows.length > 0 && 2 * rows.length >= lines.length - 1;
}

/** Gives every column a title of its own. */
const titlesOf = (cells: readonly string[]): string[] =>
  cells.map((cell, column) => {
    const title = cell.replace(/^\s*#/, '').trim();
    if (!title) return `Column ${column + 1}`;
    return cells.slice(0, column).some((other) => other.trim() === title)
      ? `${title} (column ${column + 1})`
      : title;
  });

const isUnitsRow = (cells: readonly string[]): boolean =>
  !cells.some(isNumber) &&
  cells.filter((cell) => /^\W*(°|(deg(rees?)?|rad(ians?)?|min|sec|dd|dms|[NSEW])\b)/i.test(cell)).length > 1;

/** Joins a second header row to the first. An untitled column lies under the heading on its left, which spans it. */
function withUnits(titles: readonly string[], units: readonly string[]): string[] {
  const headingOf = (column: number): string =>
    titles.slice(0, column + 1).findLast((title) => !/^Column \d+$/.test(title)) ?? '';
  return titlesOf(
    titles.map((title, column) =>
      units[column]?.trim() ? `${headingOf(column)} (${units[column].trim()})` : title,
    ),
  );
}

/** Puts tabs between the cells of text that has only spaces. With no header, a name may have several words. */
function withDelimiters(lines: readonly string[], hasHeader: boolean): string[] {
  return lines.map((line) => {
    if (WKT_START.test(line)) return `"${line.trim()}"`;
    // In aligned text a single space is part of a name, unless a decimal number follows it.
    const words = line
      .trim()
      .split(
        hasHeader && / {2}/.test(line.trim()) && /\d/.test(line)
          ? / {2,}| (?=[+-]?\d+\.\d)|(?<=\d\.\d+) /
          : / +/,
      );
    return (hasHeader || words.length < 3 ? words : [words.slice(0, -2).join(' '), ...words.slice(-2)]).join(
      '\t',
    );
  });
}

export function readDelimited(text: string, table: SiteTable): void {
  let lines = text.split('\n');
  const start = headerIndex(lines.slice(0, HEADER_WITHIN_LINES));
  lines = lines.map((line, index) => {
    const isSkipped = index < start || (isComment(line) && index !== start);
    if (isSkipped && line.length < 2000 && DELIMITERS.test(line) && hasCoordinates(roughCells(line))) {
      if (isComment(line)) table.notes.push(`Line ${index + 1} is a comment, and was skipped.`);
      else table.leaveOut(`line ${index + 1}`, 'The row is above the header.');
    }
    if (isSkipped && table.remarks.length < 5000) table.remarks += `${line.slice(0, 500)}\n`;
    // A Markdown table has a rule under its header, and a bar at each end of its rows.
    return isSkipped || /^[\s|:-]*$/.test(line) ? '' : line.replace(/^ *\|(.*)\| *$/, '$1');
  });
  table.notes.splice(3);
  const isBare = (line: string): boolean =>
    !DELIMITERS.test(line) || /^\s*(SRID=\d+;)?\s*\w+ ?[ZM]* ?\([^"]*\)\s*$/i.test(line);
  if (lines.slice(0, 200).every(isBare)) lines = withDelimiters(lines, start >= 0);

  let titles: string[] | undefined;
  const isFirstRow = {
    test: (line: string): boolean => start >= 0 || DELIMITERS.test(line) || WKT_START.test(line),
  };
  for (const { cells, number } of csvRows(lines.join('\n'), isFirstRow)) {
    if (cells.every((cell) => !cell.trim())) continue;
    const isUnknownHeader = !titles && start < 0 && !cells.some(isNumber) && !hasCoordinates(cells);
    // Lists that were joined repeat their header, possibly with the columns in another order.
    if (number === start + 1 || isUnknownHeader || (titles && cells.length > 1 && isHeader(cells))) {
      titles = titlesOf(cells);
      for (const title of titles) table.columns.add(title);
      continue;
    }
    if (titles && number === start + 2 && isUnitsRow(cells)) {
      table.columns.clear();
      titles = withUnits(titles, cells);
      continue;
    }
    table.hasHeader &&= titles !== undefined;
    const known = (titles ??= titlesOf(cells.map(() => '')));
    if (cells.slice(known.length).some((cell) => cell.trim()))
      table.leaveOut(
        `line ${number}`,
        `The row has ${cells.length} cells, not ${known.length}. A cell that holds the delimiter needs quotes.`,
      );
    else
      table.add(
        `line ${number}`,
        known.map((title, column) => [title, cells[column] ?? '']),
      );
  }
}
