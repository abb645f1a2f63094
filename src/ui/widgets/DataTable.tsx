import type { ReactNode } from 'react';
import type { Colour } from '../../store/palette';
import { cssColour } from '../theme';
import { TableHead } from './TableHead';

export type Cell = string | { readonly text: string; readonly colour: Colour };

/** A table as plain data. The first cell of a row names it. */
export interface TableSpec {
  readonly label: string;
  readonly head?: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export const textOf = (cell: Cell): string => (typeof cell === 'string' ? cell : cell.text);

export function DataTable({
  label,
  head,
  rows,
  className = 'numbers',
}: TableSpec & { className?: string }): ReactNode {
  return (
    <table className={className} aria-label={label}>
      {head && <TableHead headings={[...head]} />}
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => {
              const style = typeof cell === 'string' ? undefined : { color: cssColour(cell.colour) };
              const Tag = column ? 'td' : 'th';
              return (
                <Tag key={column} scope={column ? undefined : 'row'} style={style}>
                  {textOf(cell)}
                </Tag>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
