import type { ViewState } from '../design/view';
import { setDay, useClock } from './clockStore';
import { useView } from './viewStore';

export function currentViewState(): ViewState {
  const { now, scale } = useClock.getState();
  return { view: useView.getState(), day: now.day, scale };
}

export function restoreViewState({ view, day, scale }: ViewState): void {
  useClock.setState({ scale, playing: false });
  setDay(day);
  useView.setState(view);
}
