import type { ReactNode } from 'react';

/** Fields that are folded away until they are wanted. */
export function Group({
  title,
  summary,
  children,
}: {
  title: string;
  summary?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <details className="group">
      <summary>
        {title}
        <small>{summary}</small>
      </summary>
      {children}
    </details>
  );
}
