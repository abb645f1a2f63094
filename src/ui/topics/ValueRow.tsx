import type { ReactNode } from 'react';

interface ValueRowProps {
  readonly label: ReactNode;
  readonly help: string;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A table row with a label and one value, which explains itself on hover or focus. */
export const ValueRow = ({ label, help, className, children }: ValueRowProps): ReactNode => (
  <tr className={className} tabIndex={0} data-help={help}>
    <th scope="row">{label}</th>
    <td>{children}</td>
  </tr>
);
