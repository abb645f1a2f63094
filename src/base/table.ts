/** The rows of one of the project's own tables in assets/data, without the header. They hold no quoted cells. */
export const tableRows = (csv: string): string[][] =>
  csv
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
