import { at } from '../../base/math';
import { csvRows } from '../csvRows';
import { namesCoordinates } from './columnNames';
import { ISO_6709, WKT_START } from './pointColumns';
import { SiteTable } from './SiteTable';
import {
  lacksOnlyLastCells,
  mayHaveNumberInName,
  splitHeader,
  splitHeaderlessRow,
  splitRow,
} from './splitAtSpaces';

/** Reads sites from CSV and its relatives: tab-separated text, a Markdown table, or a list of WKT points. */

const DELIMITERS = /[,;\t|]/;
const HEADER_WITHIN_LINES = 60;
/** Two decimal angles side by side, or two angles with their hemispheres. */
const SPACED_COORDINATES =
  /\d\.\d+ +-?\d+\.\d+\s*$|^(\S+ +){0,6}[+-]?\d{1,3}\.\d+ +[+-]?\d{1,3}\.\d+( +\S+){1,8}\s*$|\d ?[NS] +[\d .:]{1,20}[EW]\b|\d ?[EW] +[\d .:]{1,20}[NS]\b/;

const isNumber = (cell: string): boolean =>
  /^[\s"NSEW+–.,-]{0,9}\d[^a-cf-lo-rt-vx-z]*$/i.test(
    cell.slice(0, 60).replace(/north|south|east|west|(?<![a-z])O"?$/i, ''),
  );
const hasCoordinates = (cells: readonly string[]): boolean =>
  cells.filter(isNumber).length > 1 || cells.some((cell) => WKT_START.test(cell) || ISO_6709.test(cell));
const roughCells = (line: string): string[] =>
  WKT_START.test(line) ? [line] : line.split(DELIMITERS.test(line) ? DELIMITERS : / +(?![ (\d-]*\))/);
const isHeader = (cells: readonly string[]): boolean =>
  !hasCoordinates(cells) && cells.every((cell) => cell.length < 200) && namesCoordinates(cells);
/** Excel's `sep=` line, which names the delimiter, is skipped like a comment. */
const COMMENT_MARK = /^\s*(#+|[%!]+(?=\s)|\/\/|sep=.\s*$)/;
const isComment = (line: string): boolean => COMMENT_MARK.test(line);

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
  // A sentence about the columns has fewer cells than a row.
  const isSentence = (index: number): boolean =>
    isComment(at(lines, index)) &&
    roughCells(at(lines, index)).some((cell) => / and /.test(cell)) &&
    roughCells(at(lines, index)).length < roughCells(lines[firstRow] ?? '').length;
  const fitting = above.filter((index) => isDelimited(index) && !isSentence(index));
  return fitting.findLast((index) => !isComment(at(lines, index))) ?? fitting.at(-1) ?? -1;
}

export const hasSiteHeader = (text: string): boolean => headerIndex(firstLines(text)) >= 0;

/** Whether most of the first lines hold two numbers or a point, as in a list with no header. */
export function hasSiteRows(text: string): boolean {
  const lines = firstLines(text).filter((line) => line.trim() && !isComment(line));
  const rows = lines.filter(
    (line) =>
      hasCoordinates(roughCells(line)) &&
      (DELIMITERS.test(line) || WKT_START.test(line) || SPACED_COORDINATES.test(line)),
  );
  return rows.length > 0 && 2 * rows.length >= lines.length - 1;
}

/** Gives every column a title of its own. */
const titlesOf = (cells: readonly string[]): string[] =>
  cells.map((cell, column) => {
    const title = cell.replace(COMMENT_MARK, '').trim();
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

/** Puts tabs between the cells of text that has only spaces. */
function withTabs(lines: readonly string[], headerAt: number): string[] {
  const header = lines[headerAt] ?? '';
  const titles = splitHeader(header);
  return lines.map((line, index) => {
    if (WKT_START.test(line)) return `"${line.trim()}"`;
    if (headerAt < 0) return splitHeaderlessRow(line).join('\t');
    return (index === headerAt ? titles : splitRow(line, header, titles)).join('\t');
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
    const isFootnote =
      start >= 0 && index > start + 1 && line.length < 500 && !/\d/.test(line) && / \S+ /.test(line);
    if (isSkipped || isFootnote) table.addRemark(line);
    if (index === start && !DELIMITERS.test(line))
      return line.replace(COMMENT_MARK, (mark) => ' '.repeat(mark.length));
    // A Markdown table has a rule under its header, and a bar at each end of its rows.
    return isSkipped || /^[\s|:-]*$/.test(line)
      ? ''
      : line.replace(/^ *\|(.*)\| *$/, (_, row: string) => row.replaceAll('**', ''));
  });
  table.notes.splice(3);
  const isBare = (line: string): boolean =>
    !DELIMITERS.test(line) || /^\s*(SRID=\d+;)?\s*\w+ ?[ZM]* ?\([^"]*\)\s*$/i.test(line);
  table.isSpaceSeparated = lines.slice(0, 200).every(isBare);
  const delimited = (table.isSpaceSeparated ? withTabs(lines, start) : lines).join('\n');

  let titles: string[] | undefined;
  const isFirstRow = {
    test: (line: string): boolean => start >= 0 || DELIMITERS.test(line) || WKT_START.test(line),
  };
  for (const { cells, number } of csvRows(delimited, isFirstRow)) {
    if (cells.every((cell) => !cell.trim())) continue;
    const isUnknownHeader = !titles && start < 0 && !cells.some(isNumber) && !hasCoordinates(cells);
    // Lists that were joined repeat their header, possibly with the columns in another order.
    if (number === start + 1 || isUnknownHeader || (titles && cells.length > 1 && isHeader(cells))) {
      titles = titlesOf(cells);
      for (const title of titles) table.columns.add(title);
      continue;
    }
    if (titles && start >= 0 && table.rows.length === 0 && isUnitsRow(cells)) {
      table.columns.clear();
      titles = withUnits(titles, cells);
      continue;
    }
    table.hasHeader &&= titles !== undefined;
    const known = (titles ??= titlesOf(cells.map(() => '')));
    if (cells.slice(known.length).some((cell) => cell.trim()))
      table.leaveOut(
        `line ${number}`,
        `The row has ${cells.length} cells, not ${known.length}. ${table.isSpaceSeparated ? 'Separate the cells with commas, and give each column a title.' : 'A cell that holds the delimiter needs quotes, and each column needs a title.'}`,
      );
    else if (table.isSpaceSeparated && cells.length < known.length && !lacksOnlyLastCells(known, cells))
      table.leaveOut(
        `line ${number}`,
        `The row has ${cells.length} values for ${known.length} columns, so they cannot be matched. Separate them with commas.`,
      );
    else if (table.isSpaceSeparated && mayHaveNumberInName(known, cells, lines[number - 1] ?? ''))
      table.leaveOut(
        `line ${number}`,
        'The whole number may be part of the name or a coordinate. Separate the cells with commas.',
      );
    else
      table.add(
        `line ${number}`,
        known.map((title, column) => [title, cells[column] ?? '']),
      );
  }
}
