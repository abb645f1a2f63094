import type { ReactNode } from 'react';
import { useStudy } from '../../store/findingsStore';

/** Wraps what comes from the study, and dims it while it is out of date. */
export function Studied({ children, className }: { children: ReactNode; className?: string }): ReactNode {
  const isBusy = useStudy((state) => state.progress !== null);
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

export const StudyProgress = (): ReactNode => (
  <Progress label="Computing" share={useStudy((state) => state.progress ?? state.searchProgress)} />
);
