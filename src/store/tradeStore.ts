import { create } from 'zustand';
import { clamp } from '../base/math';
import type { Design } from '../design/design';
import { SIDE, type Cell, type Corner, type Measure } from '../engine/assessment/trade';
import type { Lane } from '../workers/Lane';
import { newLane } from './lanes';

interface TradeState {
  readonly measure: Measure;
  /** By index, with gaps until the last pass is done. */
  readonly cells: readonly (Cell | undefined)[];
  readonly progress: number | null;
  /** What the cells were, or are being, run for. */
  readonly inputs: string;
  readonly lanes: readonly Lane[];
  readonly across: 'node' | 'launch';
}

export const useTrade = create<TradeState>(() => ({
  measure: 'drift',
  cells: [],
  progress: null,
  inputs: '',
  lanes: Array.from({ length: clamp(globalThis.navigator?.hardwareConcurrency ?? 1, 1, 6) }, newLane),
  across: 'node',
}));

export const chooseAcross = (across: TradeState['across']): void => useTrade.setState({ across, cells: [] });
export const chooseMeasure = (measure: Measure): void => useTrade.setState({ measure, cells: [] });

/** The inputs that a map depends on. Moving within it, or renaming the design, changes none of them. */
function inputsOf(design: Design, corner: Corner, measure: Measure): string {
  const isFree = (key: string): boolean =>
    ['name', 'repeat', corner.launchMs === undefined ? 'ltan' : 'epoch', 'story'].includes(key);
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
  const { lanes } = useTrade.getState();
  let running = lanes.length;
  lanes.forEach((lane, share) =>
    lane.run(
      'tradeMap',
      { design, corner, measure, share, shares: lanes.length },
      {
        part(pass) {
          const cells = [...useTrade.getState().cells];
          for (const cell of pass) cells[cell.index] = cell;
          useTrade.setState({ cells, progress: cells.filter(Boolean).length / SIDE ** 2 });
        },
        done: () => void (--running || useTrade.setState({ progress: null })),
        failed: stopTrade,
      },
    ),
  );
}

/** Drops a map that is not finished. */
export function stopTrade(): void {
  if (useTrade.getState().progress === null) return;
  useTrade.getState().lanes.forEach((lane) => lane.cancel());
  useTrade.setState({ progress: null, inputs: '' });
}
