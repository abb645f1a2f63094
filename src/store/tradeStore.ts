import { create } from 'zustand';
import type { Design } from '../design/design';
import { SIDE, STRIDES, type Cell, type Corner, type Measure } from '../engine/assessment/trade';
import { Lane } from '../workers/Lane';

interface TradeState {
  readonly measure: Measure;
  /** By index, with gaps until the last pass is done. */
  readonly cells: readonly (Cell | undefined)[];
  readonly progress: number | null;
}

export const useTrade = create<TradeState>(() => ({ measure: 'drift', cells: [], progress: null }));

const lane = new Lane();
let mappedInputs = '';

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
  if (inputs === mappedInputs) return;
  mappedInputs = inputs;
  useTrade.setState({ cells: [], progress: 0 });
  const runPass = ([stride, ...finer]: number[], doneShare: number): void => {
    if (stride === undefined) return useTrade.setState({ progress: null });
    lane.run(
      'tradePass',
      { design, corner, measure, stride },
      {
        progress: (share) => useTrade.setState({ progress: doneShare + share }),
        failed: stopTrade,
        done(pass) {
          const cells = [...useTrade.getState().cells];
          for (const cell of pass) cells[cell.index] = cell;
          useTrade.setState({ cells });
          runPass(finer, doneShare + pass.length / SIDE ** 2);
        },
      },
    );
  };
  runPass(STRIDES, 0);
}

/** Drops a map that is not finished. */
export function stopTrade(): void {
  if (useTrade.getState().progress === null) return;
  lane.cancel();
  mappedInputs = '';
  useTrade.setState({ progress: null });
}
