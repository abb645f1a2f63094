import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import { LAYERS } from '../../design/view';
import { usePage } from '../../store/pageStore';

const GAP_PX = 8;
const WIDTH_PX = 250;

/** Beside a side panel, so that it never covers the next field; above or below anything else. */
function placeBy(element: Element): CSSProperties {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  if (element.closest('.design') && right + WIDTH_PX + 2 * GAP_PX < innerWidth)
    return { left: right + 2 * GAP_PX, top: Math.min(top, innerHeight - 90) };
  if (element.closest('.results') && left > WIDTH_PX + 2 * GAP_PX)
    return { right: innerWidth - left + 2 * GAP_PX, top };
  if (element.closest('.presets') && right + WIDTH_PX < innerWidth) return { left: right + GAP_PX, top };
  const across = left + WIDTH_PX < innerWidth ? { left } : { right: Math.max(GAP_PX, innerWidth - right) };
  return top > innerHeight / 2
    ? { ...across, bottom: innerHeight - top + GAP_PX }
    : { ...across, top: bottom + GAP_PX };
}

/** On hover or focus, shows an element's `data-help` and lights up the scene layer named by its `data-lights`. */
export function Hints(): ReactNode {
  const [hint, setHint] = useState<{ text: string; place: CSSProperties } | null>(null);
  useEffect(() => {
    let current: HTMLElement | null = null;
    const point = (element: HTMLElement | null): void => {
      if (element === current) return;
      current = element;
      setHint(element?.dataset.help ? { text: element.dataset.help, place: placeBy(element) } : null);
      const litLayer = LAYERS.find((layer) => layer === element?.dataset.lights) ?? null;
      if (litLayer !== usePage.getState().litLayer) usePage.setState({ litLayer });
    };
    const enter = ({ target, type }: Event): void => {
      const isMeant = target instanceof Element && (type !== 'focusin' || target.matches(':focus-visible'));
      if (isMeant) point(target.closest<HTMLElement>('[data-help], [data-lights]'));
    };
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    for (const type of ['pointerover', 'focusin']) document.addEventListener(type, enter, options);
    for (const type of ['input', 'click', 'scroll', 'keydown'])
      document.addEventListener(type, () => setHint(null), options);
    document.addEventListener('focusout', () => point(null), options);
    document.documentElement.addEventListener('pointerleave', () => point(null), {
      signal: listening.signal,
    });
    return () => listening.abort();
  }, []);
  return (
    hint && (
      <div key={hint.text} role="tooltip" className="hint" style={{ ...hint.place, maxWidth: WIDTH_PX }}>
        {hint.text}
      </div>
    )
  );
}
