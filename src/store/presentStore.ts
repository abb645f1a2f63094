import { create } from 'zustand';
import { isSameDesign, type Design } from '../design/design';
import type { ViewState } from '../design/view';
import { useClock } from './clockStore';
import { openDesign, useDesign } from './designStore';
import { notify } from './pageStore';
import { currentViewState, restoreViewState } from './viewState';

interface PresentState {
  /** The design and view from before the presentation, or `null` when there is none. */
  readonly baseline: {
    readonly design: Design;
    readonly viewState: ViewState;
    readonly speed: number;
  } | null;
  readonly stepIndex: number;
  /** The share of the scene's width, from the left, that a slide's text covers. */
  readonly textShare: number;
}

export const usePresent = create<PresentState>(() => ({ baseline: null, stepIndex: 0, textShare: 0 }));

export function startPresenting(): void {
  const baseline = {
    design: useDesign.getState().design,
    viewState: currentViewState(),
    speed: useClock.getState().speed,
  };
  usePresent.setState({ baseline, stepIndex: 0 });
}

export function returnToBaseline(): void {
  const { baseline } = usePresent.getState();
  if (baseline) openDesign(baseline.design);
}

export function stopPresenting(): void {
  const { baseline } = usePresent.getState();
  if (!baseline) return;
  if (!isSameDesign(baseline.design, useDesign.getState().design))
    notify('The baseline design is restored. Undo brings back the last what-if change.');
  returnToBaseline();
  usePresent.setState({ baseline: null, textShare: 0 });
  restoreViewState(baseline.viewState);
  useClock.setState({ speed: baseline.speed });
}

export const setTextShare = (textShare: number): void => usePresent.setState({ textShare });

export const goToStep = (stepIndex: number): void => usePresent.setState({ stepIndex });
