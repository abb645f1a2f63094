import { useEffect, useRef, type RefObject } from 'react';
import type { Box } from './placeLabels';

/** Where controls marked `data-covers-scene` lie over the picture, so that no label goes under one. */
export function useCovers(
  overlay: RefObject<HTMLElement | null>,
  redraw: () => void,
): (scale: number) => Box[] {
  const boxes = useRef<Box[]>([]);
  useEffect(() => {
    const picture = overlay.current;
    if (!picture) return;
    const controls = [...document.querySelectorAll('[data-covers-scene]')];
    // Measured on resize only: measuring on each frame would force a layout.
    const observer = new ResizeObserver(() => {
      const { left, top } = picture.getBoundingClientRect();
      boxes.current = controls
        .map((control) => control.getBoundingClientRect())
        .map(({ x, y, width, height }) => ({ x: x - left, y: y - top, width, height }));
      redraw();
    });
    for (const element of [picture, ...controls]) observer.observe(element);
    return () => observer.disconnect();
  }, [overlay, redraw]);
  return (scale) =>
    boxes.current.map(({ x, y, width, height }) => ({
      x: x / scale,
      y: y / scale,
      width: width / scale,
      height: height / scale,
    }));
}
