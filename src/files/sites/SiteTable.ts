import { shorten } from '../../base/format';
import { refuse } from '../../base/InputError';
import { MAX_SITES } from '../../design/inputs/coverage';

const MAX_ROWS = 5000;
const MAX_COLUMNS = 500;

export interface SiteRow {
  /** Where the row is in its file, such as "line 3". */
  readonly place: string;
  /** The text of each cell, by its column's title. */
  readonly cells: ReadonlyMap<string, string>;
  /** Why the row cannot be a site, whatever the columns mean. */
  readonly problem?: string;
}

/** The titles of the columns that hold a format's own point geometry. */
export const GEOMETRY = { latitude: 'Point latitude', longitude: 'Point longitude' };

/** A list of sites in any format, as text in named columns. One mapping then turns its rows into sites. */
export class SiteTable {
  readonly columns = new Set<string>();
  readonly rows: SiteRow[] = [];
  /** What the user should know about how the file was read. */
  readonly notes: string[] = [];
  hasHeader = true;
  isSpaceSeparated = false;
  /** The titles, comments, footnotes and keys outside the rows, which may state a sign convention or a unit. */
  remarks = '';
  /** The format itself says that the sites are ground stations. */
  holdsStations = false;

  add(place: string, cells: Iterable<readonly [title: string, text: string]>, problem?: string): void {
    const row = {
      place,
      cells: new Map([...cells].map(([title, text]) => [shorten(title, 80), text.trim()])),
      problem,
    };
    for (const title of row.cells.keys()) this.columns.add(title);
    if (this.rows.push(row) > MAX_ROWS)
      refuse(`The list has over ${MAX_ROWS} rows. A design holds up to ${MAX_SITES} sites.`);
    if (this.columns.size > MAX_COLUMNS) refuse(`The list has over ${MAX_COLUMNS} columns.`);
  }

  addRemark(line: string): void {
    if (line.trim() && this.remarks.length < 20_000) this.remarks += `${line.slice(0, 500)}\n`;
  }

  leaveOut(place: string, problem: string): void {
    this.add(place, [], problem);
  }

  /** Returns the cells of a column that are not empty. */
  valuesOf(title: string): string[] {
    return this.rows.flatMap(({ cells }) => cells.get(title) || []);
  }
}
