import { create } from 'zustand';
import { revisitSpan, type Revisit } from '../engine/analyses/revisit/revisit';
import type { Result } from '../engine/assessment/parts';
import { isSweeping, useClock } from './clockStore';
import { newLane } from './lanes';
import { usePage } from './pageStore';
import { useResult } from './resultStore';
import { isLayerOn, useView } from './viewStore';

interface RevisitState {
  /** For the 60 days that hold the clock. */
  readonly revisit: Revisit | null;
  readonly of: Result | null;
  readonly progress: number | null;
}

export const useRevisit = create<RevisitState>(() => ({ revisit: null, of: null, progress: null }));

/** Keeps the map up with the design and the clock, for as long as its tab or its layer is on. */
export function followRevisit(): () => void {
  const lane = newLane();
  let asked: { result: Result; fromDay: number } | undefined;
  const update = (): void => {
    const [{ result }, clock] = [useResult.getState(), useClock.getState()];
    if (usePage.getState().tab !== 'revisit' && !isLayerOn(useView.getState(), 'revisit')) return;
    const spanDays = revisitSpan(result.timeline, clock.now.day);
    // While the clock sweeps, each map is finished before the next is begun.
    if (
      asked?.result === result &&
      (asked.fromDay === spanDays[0] || (isSweeping(clock) && useRevisit.getState().progress !== null))
    )
      return;
    asked = { result, fromDay: spanDays[0] };
    useRevisit.setState({ progress: 0 });
    lane.run(
      'revisit',
      { design: result.design, spanDays },
      {
        progress: (progress) => useRevisit.setState({ progress }),
        done: (revisit) => useRevisit.setState({ revisit, of: result, progress: null }),
        failed: () => useRevisit.setState({ progress: null }),
      },
    );
  };
  const stops = [useResult, useClock, useView, usePage].map((store) => store.subscribe(update));
  return () => stops.forEach((stop) => stop());
}
