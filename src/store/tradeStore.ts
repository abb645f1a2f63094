import { create } from 'zustand';
import type { Design } from '../design/design';
import type { Cell, Corner, Measure } from '../engine/assessment/trade';
import { Lane } from '../workers/Lane';
import { newLane } from './lanes';

interface TradeState {
  readonly measure: Measure;
  /** By index, with gaps until the last pass is done. */
  readonly cells: readonly (Cell | undefined)[];
  readonly progress: number | null;
  /** What the cells were, or are being, run for. */
  readonly inputs: string;
  readonly lane: Lane;
}

export const useTrade = create<TradeState>(() => ({
  measure: 'drift',
  cells: [],
  progress: null,
  inputs: '',
  lane: newLane(),
}));

export const chooseMeasure = (measure: Measure): void => useTrade.setState({ measure, cells: [] });

/** The inputs that a map depends on. Moving within it, or renaming the design, changes none of them. */
function inputsOf(design: Design, corner: Corner, measure: Measure): string {
  const isFree = (key: string): boolean => ['name', 'repeat', 'ltan', 'story'].includes(key);
  const anywhere = { ...design, orbit: { ...design.orbit, altitudeKm: undefined } };
  return JSON.stringify([anywhere, corner, measure], (key, value: unknown) =>
    isFree(key) ? undefined : value,
  );
}

/** Runs the map, coarse first, unless it is already there or under way. */
export function mapTrade(design: Design, corner: Corner, measure: Measure): void {
  const inputs = inputsOf(design, corner, measure);
  if (inputs === useTrade.getState().inputs) return;
  useTrade.setState({ cells: [], progress: 0, inputs });
  useTrade.getState().lane.run(
    'tradeMap',
    { design, corner, measure },
    {
      progress: (progress) => useTrade.setState({ progress }),
      part(pass) {
        const cells = [...useTrade.getState().cells];
        for (const cell of pass) cells[cell.index] = cell;
        useTrade.setState({ cells });
      },
      done: () => useTrade.setState({ progress: null }),
      failed: stopTrade,
    },
  );
}

/** Drops a map that is not finished. */
export function stopTrade(): void {
  if (useTrade.getState().progress === null) return;
  useTrade.getState().lane.cancel();
  useTrade.setState({ progress: null, inputs: '' });
}
