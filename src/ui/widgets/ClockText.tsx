import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Instant } from '../../engine/models/instant';
import { isTimeLapse, useClock, type Clock } from '../../store/clockStore';

/** Calls `update` whenever the clock changes, without re-rendering the component. */
export function useClockEffect(update: (clock: Clock) => void): void {
  useLayoutEffect(() => {
    update(useClock.getState());
    return useClock.subscribe(update);
  });
}

/** Digits that change faster than this cannot be read, and each change costs a layout. */
const UPDATE_INTERVAL_MS = 100;

/** Text that follows the clock. */
export function ClockText({ text }: { text: (now: Instant, isTimeLapse: boolean) => string }): ReactNode {
  const span = useRef<HTMLSpanElement>(null);
  const lastTick = useRef(NaN);
  useClockEffect((clock) => {
    // All instances update on the same ticks, so that they show the same instant.
    const tick = Math.floor(Number(document.timeline.currentTime) / UPDATE_INTERVAL_MS);
    if (clock.playing && tick === lastTick.current) return;
    lastTick.current = tick;
    const shown = text(clock.now, isTimeLapse(clock));
    if (span.current && span.current.textContent !== shown) span.current.textContent = shown;
  });
  return <span ref={span} />;
}
