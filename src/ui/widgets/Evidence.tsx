import type { ReactNode } from 'react';
import { keepUnitsWithNumbers } from '../../wording/format';

interface EvidenceProps {
  /** The topic's answer, in one sentence. It is missing while it is being computed. */
  readonly conclusion: string | null | undefined;
  readonly detail?: string;
  readonly isBusy?: boolean;
  readonly children?: ReactNode;
}

/** The layout of every topic's panel: the conclusion, then the evidence for it. */
export function Evidence({ conclusion, detail, isBusy = false, children }: EvidenceProps): ReactNode {
  return (
    <div className="evidence" aria-busy={isBusy}>
      <h2 className="conclusion">{keepUnitsWithNumbers(conclusion ?? 'Computing…')}</h2>
      {detail && <p className="detail">{keepUnitsWithNumbers(detail)}</p>}
      {children}
    </div>
  );
}
