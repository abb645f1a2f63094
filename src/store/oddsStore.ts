import { create } from 'zustand';
import { at, clamp } from '../base/math';
import { limitsOf } from '../design/design';
import { MEMBERS } from '../engine/assessment/odds/draws';
import type { Member } from '../engine/assessment/odds/Ensemble';
import { oddsOf, type Odds } from '../engine/assessment/odds/odds';
import type { Result } from '../engine/assessment/parts';
import { useFindings } from './findingsStore';
import { newLane } from './lanes';

interface OddsState {
  /** They sharpen as more members come in. While the design changes, these are the last ones. */
  readonly odds: Odds | null;
  readonly of: Result | null;
  readonly isSettled: boolean;
}

export const useOdds = create<OddsState>(() => ({ odds: null, of: null, isSettled: true }));

/** The odds of one result, or `null` until there are any. */
export const useOddsOf = (result: Result | null): Odds | null =>
  useOdds(({ odds, of }) => (of === result ? odds : null));

/** The odds always come from the full model. With the classic one on, they are only wanted for its verdicts. */
export const hasOdds = ({ design, full }: Result): boolean =>
  full !== null && (design.model === 'full' || limitsOf(design).length > 0);

/** Each of these first few is evenly spread, so each gives a fair answer. */
const STAGES = [32, 96, MEMBERS];

/** Flies the members once the nominal findings are in, on all cores but one. */
export function followFindings(): void {
  const lanes = Array.from({ length: clamp(navigator.hardwareConcurrency - 1, 1, 4) }, newLane);
  useFindings.subscribe(({ of, findings, progress }, before) => {
    if (progress !== null) return lanes.forEach((lane) => lane.cancel());
    if (!of || before.progress === null) return;
    const giveUp = (): void => useOdds.setState({ odds: null, of, isSettled: true });
    if (!findings || !hasOdds(of)) return giveUp();
    const { design } = of;
    const flown: Member[] = [];
    const part = (batch: Member[]): void => {
      flown.push(...batch);
      if (!STAGES.includes(flown.length)) return;
      useOdds.setState({
        odds: oddsOf(design, flown),
        of,
        isSettled: flown.length === MEMBERS && findings.disposal?.kind !== 'reentry',
      });
      if (flown.length === MEMBERS && !useOdds.getState().isSettled)
        at(lanes, 0).run(
          'safeBurnMps',
          { design, flown },
          {
            failed: giveUp,
            done: (burnMps) => useOdds.setState({ odds: oddsOf(design, flown, burnMps), isSettled: true }),
          },
        );
    };
    useOdds.setState({ isSettled: false });
    lanes.forEach((lane, first) =>
      lane.run(
        'members',
        { design, first, stride: lanes.length },
        { part, done: () => undefined, failed: giveUp },
      ),
    );
  });
}
