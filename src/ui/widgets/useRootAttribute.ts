import { useLayoutEffect } from 'react';

/**
 * Marks the page's root with a data attribute while `value` is set. A `:has()` selector on an ancestor would do
 * the same, but the browser would test it again whenever a reading changes, which is on every frame.
 */
export function useRootAttribute(name: string, value: string | false): void {
  useLayoutEffect(() => {
    if (!value) return;
    document.documentElement.setAttribute(`data-${name}`, value);
    return () => document.documentElement.removeAttribute(`data-${name}`);
  }, [name, value]);
}
