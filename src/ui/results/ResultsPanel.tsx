import type { ReactNode } from 'react';
import { ElementsTable } from './ElementsTable';
import { Outcome } from './Outcome';

export function ResultsPanel(): ReactNode {
  return (
    <>
      <Outcome />
      <ElementsTable />
    </>
  );
}
