import type { ReactNode } from 'react';
import { MEMBERS } from '../../engine/assessment/odds/draws';
import { useFindings } from '../../store/findingsStore';
import { useOdds } from '../../store/oddsStore';

/** Wraps what comes from the findings, and dims it while they are out of date. */
export function Pending({ children, className }: { children: ReactNode; className?: string }): ReactNode {
  const isBusy = useFindings((state) => state.progress !== null);
  return (
    <div className={className} aria-busy={isBusy}>
      {children}
    </div>
  );
}

/** A thin bar that appears when work takes long enough to notice. */
export function Progress({ label, share }: { label: string; share: number | null }): ReactNode {
  return share !== null && <progress aria-label={label} aria-busy value={share} />;
}

export function FindingsProgress(): ReactNode {
  const share = useFindings((state) => state.progress ?? state.searchProgress);
  const oddsShare = useOdds(({ odds, isSettled }) =>
    isSettled ? null : ((odds?.members ?? 0) % MEMBERS) / MEMBERS,
  );
  return <Progress label={share === null ? 'Flying the odds' : 'Computing'} share={share ?? oddsShare} />;
}
