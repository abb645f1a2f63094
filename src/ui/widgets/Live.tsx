import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Instant } from '../../engine/models/instant';
import { isSweeping, useClock, type Clock } from '../../store/clockStore';

/** Follows the clock without re-rendering. */
export function useClockEffect(update: (clock: Clock) => void): void {
  useLayoutEffect(() => {
    update(useClock.getState());
    return useClock.subscribe(update);
  });
}

/** Digits that change faster than this cannot be read, and each change costs a layout. */
const TEXT_BEAT_MS = 100;

/** Text that follows the clock. */
export function Live({ text }: { text: (now: Instant, sweeping: boolean) => string }): ReactNode {
  const span = useRef<HTMLSpanElement>(null);
  const lastBeat = useRef(NaN);
  useClockEffect((clock) => {
    // Every text counts the same beats, so all of them show one moment.
    const beat = Math.floor(Number(document.timeline.currentTime) / TEXT_BEAT_MS);
    if (clock.playing && beat === lastBeat.current) return;
    lastBeat.current = beat;
    const shown = text(clock.now, isSweeping(clock));
    if (span.current && span.current.textContent !== shown) span.current.textContent = shown;
  });
  return <span ref={span} />;
}
