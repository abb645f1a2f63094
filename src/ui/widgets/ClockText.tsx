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

/** Text that follows the clock in every frame. */
export function ClockText({ text }: { text: (now: Instant, isTimeLapse: boolean) => string }): ReactNode {
  const span = useRef<HTMLSpanElement>(null);
  useClockEffect((clock) => {
    const shown = text(clock.now, isTimeLapse(clock));
    if (span.current && span.current.textContent !== shown) span.current.textContent = shown;
  });
  return <span ref={span} />;
}
