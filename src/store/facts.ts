import { useMemo } from 'react';
import type { Odds } from '../engine/assessment/odds/odds';
import type { Findings, Result } from '../engine/assessment/parts';
import type { NodeName } from '../engine/astro/time';
import { useFindings } from './findingsStore';
import { useOdds, useOddsOf } from './oddsStore';
import { usePage } from './pageStore';
import { usePins, type Pin } from './pinStore';
import { useResult } from './resultStore';

/** All that is known so far of the design on show. */
export interface Facts {
  readonly result: Result;
  /** `null` until they are ready for this result. */
  readonly findings: Findings | null;
  readonly odds: Odds | null;
  readonly pins: readonly Pin[];
  /** Whose local time is quoted. */
  readonly node: NodeName;
}

export function factsNow(): Facts {
  const [{ result }, found, flown] = [useResult.getState(), useFindings.getState(), useOdds.getState()];
  return {
    result,
    findings: found.of === result ? found.findings : null,
    odds: flown.of === result ? flown.odds : null,
    pins: usePins.getState().pins,
    node: usePage.getState().node,
  };
}

export function useFacts(): Facts {
  const result = useResult((state) => state.result);
  const findings = useFindings((state) => (state.of === result ? state.findings : null));
  const odds = useOddsOf(result);
  const pins = usePins((state) => state.pins);
  const node = usePage((page) => page.node);
  return useMemo(() => ({ result, findings, odds, pins, node }), [result, findings, odds, pins, node]);
}
