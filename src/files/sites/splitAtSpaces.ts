import { coordinateColumn, nameRank } from './columnNames';

/** Splits the lines of a list that has only spaces between its cells, where a name or a title may hold spaces too. */

const isDecimal = (word = ''): boolean => /^[+-]?\d+\.\d+$/.test(word);
const isLettered = (word: string): boolean => /^[\d.:]+[NSEW]$/.test(word);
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

const hasDecimalCoordinates = (titles: readonly string[], cells: readonly string[]): boolean =>
  titles.every((title, column) => !coordinateColumn(title) || isDecimal(cells[column]));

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

/** Puts each word of a fixed-width row under the title above it. It gives up unless each coordinate lines up with its title. */
function splitByPosition(line: string, header: string, titles: readonly string[]): string[] | undefined {
  let end = 0;
  const spans = titles.map((title) => {
    const start = header.indexOf(title, end);
    end = start + title.length;
    return { start, end };
  });
  const cells = titles.map((): string[] => []);
  for (const { 0: word, index: start } of line.matchAll(/\S+/g)) {
    const above = spans.findIndex((span) => start < span.end && start + word.length > span.start);
    const column = above >= 0 ? above : spans.findLastIndex((span) => span.start <= start);
    const span = spans[column];
    const isLinedUp =
      span &&
      above >= 0 &&
      Math.min(Math.abs(span.start - start), Math.abs(span.end - start - word.length)) <= 1;
    if (coordinateColumn(titles[column] ?? '') && !(isLinedUp && isDecimal(word))) return undefined;
    cells[column]?.push(word);
  }
  const isWhole = titles.every((title, column) => !coordinateColumn(title) || cells[column]?.length === 1);
  return isWhole ? cells.map((words) => words.join(' ')) : undefined;
}

/** Splits a row such as `Alder 48 15 N 11 30 E`. The second angle lies between two letters, which shows how many parts both have. */
function splitAtHemispheres(line: string, titles: readonly string[]): string[] | undefined {
  const words = wordsIn(line);
  const isLetter = (word: string): boolean => /^[NSEW]$/.test(word);
  const firstEnd = 1 + words.findIndex((word, index) => isLetter(word) && /^\d/.test(words[index - 1] ?? ''));
  const length = 1 + words.slice(firstEnd).findIndex(isLetter);
  const [start, end] = [firstEnd - length, firstEnd + length];
  if (start < 0 || length < 2 || !words.slice(start, end).every((word) => /^\d/.test(word) || isLetter(word)))
    return undefined;
  const column = titles.findIndex(coordinateColumn);
  const before = column === 1 ? [words.slice(0, start).join(' ')] : joinText(words.slice(0, start));
  const angles = [words.slice(start, firstEnd).join(' '), words.slice(firstEnd, end).join(' ')];
  const cells = [...before, ...angles, ...joinText(words.slice(end))];
  const fits =
    before.length === column && cells.length === titles.length && coordinateColumn(titles[column + 1] ?? '');
  return fits ? cells : undefined;
}

export function splitRow(line: string, header: string, titles: readonly string[]): string[] {
  const lettered = splitAtHemispheres(line, titles);
  if (lettered) return lettered;
  const columnCount = titles.length;
  // In aligned text a single space is part of a name, unless a decimal number follows it.
  const aligned = line.trim().split(/ {2,}| (?=[+-]?\d+\.\d)|(?<=\d\.\d+) /);
  const cells = / {2}/.test(line.trim()) ? aligned : wordsIn(line);
  if (cells.length === columnCount) return cells;
  if (joinText(cells).length === columnCount) return joinText(cells);
  const isFixedWidth = /\S {2}/.test(header.trim()) && titles.some(coordinateColumn);
  const isInOrder =
    cells.length < columnCount && hasDecimalCoordinates(titles, cells) && lacksOnlyLastCells(titles, cells);
  if (isInOrder) return cells;
  const words = wordsIn(line);
  const isOneWordEach = words.length === columnCount && hasDecimalCoordinates(titles, words);
  return (isFixedWidth && splitByPosition(line, header, titles)) || (isOneWordEach ? words : cells);
}

/** With no header, all the words before two final coordinates are the name. */
export function splitHeaderlessRow(line: string): string[] {
  const words = wordsIn(line);
  const endsWithPair =
    words.length > 2 &&
    !words.slice(0, -2).some((word) => isDecimal(word) || isLettered(word)) &&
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
  return hasDecimalCoordinates(titles, cells) && nameRank(titles[other] ?? '') >= 0 && !cell.includes('.');
}

/** Whether the first coordinate may be the end of the name instead, as in `DSS 14 35.4 -116.9` under `Name Lat Lon Alt`. */
export function mayHaveNumberInName(
  titles: readonly string[],
  cells: readonly string[],
  line: string,
): boolean {
  const first = titles.findIndex(coordinateColumn);
  const [name = '', number = ''] = [cells[first - 1], cells[first]];
  return (
    /\p{L}/u.test(name) &&
    /^\d+$/.test(number) &&
    line.includes(`${name} ${number} `) &&
    hasDecimalCoordinates(
      titles,
      cells.filter((_, column) => column !== first),
    )
  );
}
