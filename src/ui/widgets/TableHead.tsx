import type { ReactNode } from 'react';
import { Term } from './Term';

export function TableHead({ headings }: { headings: readonly string[] }): ReactNode {
  return (
    <thead>
      <tr>
        {headings.map((heading) => (
          <th key={heading} scope="col">
            <Term text={heading} />
          </th>
        ))}
      </tr>
    </thead>
  );
}
