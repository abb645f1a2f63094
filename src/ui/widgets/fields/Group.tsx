import { useState, type ReactNode } from 'react';

/** Fields that are folded away, and cost nothing, until they are wanted. */
export function Group({
  title,
  summary,
  children,
}: {
  title: string;
  summary?: string;
  children: ReactNode;
}): ReactNode {
  const [wasOpened, setOpened] = useState(false);
  return (
    <details className="group" onToggle={() => setOpened(true)}>
      <summary onClick={() => setOpened(true)}>
        {title}
        <small>{summary}</small>
      </summary>
      {wasOpened && children}
    </details>
  );
}
