import type { ReactNode } from 'react';
import { Term } from './Term';

export function TableHead({
  headings,
  textColumns,
}: {
  headings: readonly string[];
  textColumns?: readonly number[];
}): ReactNode {
  return (
    <thead>
      <tr>
        {headings.map((heading, column) => (
          <th key={heading} scope="col" className={textColumns?.includes(column) ? 'words' : undefined}>
            <Term text={heading} />
          </th>
        ))}
      </tr>
    </thead>
  );
}
