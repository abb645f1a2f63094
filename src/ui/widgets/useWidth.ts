import { useCallback, useSyncExternalStore, type RefCallback } from 'react';
import { useState } from 'react';

/** The ratio of the page's font size to the default. It grows on a large screen. */
export const fontScale = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;

/** Returns a ref, and the width of its element in pixels at the default font size. */
export function useWidth(): [ref: RefCallback<HTMLElement>, widthPx: number] {
  const [widthPx, setWidth] = useState(0);
  const ref = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() => setWidth(element.clientWidth / fontScale()));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, widthPx];
}

/** The same query selects the single-column layout in the style sheets. */
const PHONE_QUERY = '(max-width: 990px), (max-height: 480px)';

function subscribe(onChange: () => void): () => void {
  addEventListener('resize', onChange);
  return () => removeEventListener('resize', onChange);
}

export const useIsPhone = (): boolean =>
  useSyncExternalStore(subscribe, () => matchMedia(PHONE_QUERY).matches);
