import { coordinateColumn, nameRank } from './columnNames';

/** Splits the lines of a list that has only spaces between its cells, where a name or a title may hold spaces too. */

const isDecimal = (word = ''): boolean => /^[+-]?\d+\.\d+$/.test(word);
const isText = (word = ''): boolean => /^\p{L}{2}/u.test(word) && !/^(north|south|east|west)$/i.test(word);

function joinWhere(words: readonly string[], belongs: (word: string, before: string) => boolean): string[] {
  const cells: string[] = [];
  for (const word of words) {
    const before = cells.at(-1);
    cells.push(before !== undefined && belongs(word, before) ? `${cells.pop()} ${word}` : word);
  }
  return cells;
}

const wordsIn = (line: string): string[] => line.trim().split(/ +/);

const joinText = (words: readonly string[]): string[] =>
  joinWhere(words, (word, before) => isText(word) && isText(before));

/** A unit in brackets belongs to the title before it, and some common titles have two words. */
export const splitHeader = (line: string): string[] =>
  joinWhere(
    wordsIn(line.replace(/^\s*(columns|fields|format):/i, '')),
    (word, before) =>
      /^[([]/.test(word) ||
      /[([][^)\]]*$/.test(before) ||
      /^(ground station|(ground )?(station|site) name|elevation mask)$/i.test(`${before} ${word}`),
  );

export function splitRow(line: string, columnCount: number): string[] {
  // In aligned text a single space is part of a name, unless a decimal number follows it.
  const aligned = line.trim().split(/ {2,}| (?=[+-]?\d+\.\d)|(?<=\d\.\d+) /);
  const cells = / {2}/.test(line.trim()) ? aligned : wordsIn(line);
  return cells.length > columnCount && joinText(cells).length === columnCount ? joinText(cells) : cells;
}

/** With no header, all the words before two final coordinates are the name. */
export function splitHeaderlessRow(line: string): string[] {
  const words = wordsIn(line);
  const endsWithPair =
    words.length > 2 &&
    !words.slice(0, -2).some(isDecimal) &&
    words.slice(0, -2).filter((word) => /^[+-]?\d+$/.test(word)).length < 2 &&
    words.slice(-2).every((word) => /\d/.test(word));
  return endsWithPair ? [words.slice(0, -2).join(' '), ...words.slice(-2)] : joinText(words);
}

/**
 * Whether a row with fewer cells than the header can only lack cells after its coordinates. Otherwise a title may have
 * two words, or an earlier cell may be empty, and either would shift the coordinates into the wrong columns.
 */
export function lacksOnlyLastCells(titles: readonly string[], cells: readonly string[]): boolean {
  const end = titles.findLastIndex(coordinateColumn);
  // A shift would move a coordinate into the last of the other columns before it.
  const other = titles.findLastIndex((title, column) => column < end && !coordinateColumn(title));
  const cell = cells[other] ?? '';
  if (other < 0 || /^[^\d+-]{2}|^[^\d+NSEW-]/i.test(cell)) return true;
  const areDecimal = titles.every((title, column) => !coordinateColumn(title) || isDecimal(cells[column]));
  return areDecimal && nameRank(titles[other] ?? '') >= 0 && !cell.includes('.');
}
