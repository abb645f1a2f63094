import type { Stance } from '../design/view';
import { setDay, useClock } from './clockStore';
import { useView } from './viewStore';

export function currentStance(): Stance {
  const { now, scale } = useClock.getState();
  return { view: useView.getState(), day: now.day, scale };
}

export function takeStance({ view, day, scale }: Stance): void {
  useClock.setState({ scale, playing: false });
  setDay(day);
  useView.setState(view);
}
