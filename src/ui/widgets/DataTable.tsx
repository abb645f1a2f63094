import type { ReactNode } from 'react';
import type { Colour } from '../../store/palette';
import { cssColour } from '../theme';
import { Table } from './Table';
import { TableHead } from './TableHead';

export type Cell = string | { readonly text: string; readonly colour: Colour };

/** A table as plain data. The first cell of each row is its heading. */
export interface TableSpec {
  readonly label: string;
  readonly head?: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** The columns after the first that hold words. They are aligned left and may wrap; the others hold numbers. */
  readonly textColumns?: readonly number[];
}

export const textOf = (cell: Cell): string => (typeof cell === 'string' ? cell : cell.text);

export const isTextColumn = ({ textColumns }: Pick<TableSpec, 'textColumns'>, column: number): boolean =>
  column === 0 || Boolean(textColumns?.includes(column));

interface DataTableProps extends Partial<Omit<TableSpec, 'rows'>> {
  readonly rows: readonly (readonly (Cell | ReactNode)[])[];
  readonly className?: string;
}

const isColoured = (cell: Cell | ReactNode): cell is Exclude<Cell, string> =>
  typeof cell === 'object' && cell !== null && 'colour' in cell;

export function DataTable({
  label,
  head,
  rows,
  textColumns,
  className = 'numbers',
}: DataTableProps): ReactNode {
  return (
    <Table className={className} aria-label={label}>
      {head && <TableHead headings={head} textColumns={textColumns} />}
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => {
              const style = isColoured(cell) ? { color: cssColour(cell.colour) } : undefined;
              const Tag = column ? 'td' : 'th';
              return (
                <Tag
                  key={column}
                  scope={column ? undefined : 'row'}
                  className={
                    textColumns?.includes(column)
                      ? 'words'
                      : textColumns?.includes(1) && !column
                        ? 'term'
                        : undefined
                  }
                  style={style}
                >
                  {isColoured(cell) ? cell.text : cell}
                </Tag>
              );
            })}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
