import { useCallback } from 'react';
import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clamp } from '../../base/math';

/** The evidence panel's smallest and largest share of the window's width, in percent. */
const RANGE_PERCENT = { min: 22, max: 65 };

/** Resizes the evidence panel by dragging or with the arrow keys. A double click restores its default width. */
export function Divider({ onResize }: { onResize: (percent: number | undefined) => void }): ReactNode {
  const [percent, setPercent] = useState(0);
  const measure = useCallback((divider: HTMLElement | null) => {
    const panel = divider?.parentElement?.querySelector('.results');
    const observer = new ResizeObserver(() => setPercent((100 * (panel?.clientWidth ?? 0)) / innerWidth));
    if (panel) observer.observe(panel);
    return () => observer.disconnect();
  }, []);
  const resize = (next: number): void => onResize(clamp(next, RANGE_PERCENT.min, RANGE_PERCENT.max));
  const onPointerMove = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId)) resize(100 * (1 - clientX / innerWidth));
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const step = { ArrowLeft: 3, ArrowRight: -3 }[key];
    if (step) resize(percent + step);
  };
  return (
    <div
      ref={measure}
      className="divider"
      role="separator"
      tabIndex={0}
      aria-label="Width of the results panel"
      aria-orientation="vertical"
      aria-valuenow={Math.round(percent)}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDoubleClick={() => onResize(undefined)}
    />
  );
}
