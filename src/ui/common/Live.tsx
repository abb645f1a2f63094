import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Instant } from '../../engine/instant';
import { isSweeping, useClock, type Clock } from '../../store/clockStore';

/** Follows the clock without re-rendering. */
export function useClockEffect(update: (clock: Clock) => void): void {
  useLayoutEffect(() => {
    update(useClock.getState());
    return useClock.subscribe(update);
  });
}

/** Text that follows the clock. */
export function Live({ text }: { text: (now: Instant, sweeping: boolean) => string }): ReactNode {
  const span = useRef<HTMLSpanElement>(null);
  useClockEffect((clock) => {
    const shown = text(clock.now, isSweeping(clock));
    if (span.current && span.current.textContent !== shown) span.current.textContent = shown;
  });
  return <span ref={span} />;
}
