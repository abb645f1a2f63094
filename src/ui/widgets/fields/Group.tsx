import { useState, type PropsWithChildren, type ReactNode } from 'react';

type GroupProps = PropsWithChildren<{ title: string; summary?: string }>;

/** A collapsible group of fields, which are not rendered until it is first opened. */
export function Group({ title, summary, children }: GroupProps): ReactNode {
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
