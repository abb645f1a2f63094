/** Splits a CSV table from assets/data into rows, without the header. Those tables have no quoted cells. */
export const tableRows = (csv: string): string[][] =>
  csv
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
