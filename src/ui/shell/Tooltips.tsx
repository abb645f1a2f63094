import { flip, offset, shift, useFloating } from '@floating-ui/react-dom';
import { useEffect, useState, type ReactNode } from 'react';
import { SCENE_ELEMENTS, type SceneElement } from '../../design/view';
import { setHighlight, usePage } from '../../store/pageStore';

const GAP_PX = 8;
const FIELD_COLUMNS = '.design';

/** Scene elements with no table row of their own, and the element whose row is highlighted for them. */
const ROW_OF: Record<string, SceneElement> = {
  plane: 'inclination',
  equinox: 'raan',
  trail: 'drift',
  closeUp: 'drift',
  dial: 'nodes',
  sinking: 'orbit',
  satellite: 'trueAnomaly',
};

/**
 * A tooltip. It goes beside a column of fields, so that it never covers the next field, and above or below
 * anything else.
 */
function Tooltip({ anchor }: { anchor: HTMLElement }): ReactNode {
  const upOrDown = anchor.getBoundingClientRect().top > innerHeight / 2 ? 'top-start' : 'bottom-start';
  const { refs, floatingStyles } = useFloating({
    elements: { reference: anchor },
    strategy: 'fixed',
    placement: anchor.closest(FIELD_COLUMNS)
      ? 'right-start'
      : anchor.closest('.results, .menu')
        ? 'left-start'
        : upOrDown,
    middleware: [
      offset(anchor.closest(`${FIELD_COLUMNS}, .results`) ? 2 * GAP_PX : GAP_PX),
      flip({ crossAxis: false, fallbackPlacements: [upOrDown] }),
      shift({ padding: GAP_PX }),
    ],
  });
  return (
    <div ref={refs.setFloating} role="tooltip" className="hint" style={floatingStyles}>
      {anchor.dataset.help}
    </div>
  );
}

/**
 * On hover or focus, shows an element's `data-help` as a tooltip and highlights the scene element named by
 * its `data-highlights`. A highlighted scene element also highlights its table rows.
 */
export function Tooltips(): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  useEffect(() => {
    let current: HTMLElement | null = null;
    const setTarget = (element: HTMLElement | null): void => {
      if (element === current) return;
      current = element;
      setAnchor(element?.dataset.help ? element : null);
      setHighlight(SCENE_ELEMENTS.find((name) => name === element?.dataset.highlights) ?? null);
    };
    const onEnter = ({ target, type }: Event): void => {
      const isDeliberate =
        target instanceof Element && (type !== 'focusin' || target.matches(':focus-visible'));
      if (isDeliberate) setTarget(target.closest<HTMLElement>('[data-help], [data-highlights]'));
    };
    const listeners = new AbortController();
    const options = { signal: listeners.signal, capture: true };
    for (const type of ['pointerover', 'focusin']) document.addEventListener(type, onEnter, options);
    for (const type of ['input', 'click', 'scroll', 'keydown'])
      document.addEventListener(type, () => setAnchor(null), options);
    document.addEventListener('focusout', () => setTarget(null), options);
    document.documentElement.addEventListener('pointerleave', () => setTarget(null), {
      signal: listeners.signal,
    });
    const stop = usePage.subscribe(({ highlighted }, before) => {
      if (highlighted === before.highlighted) return;
      for (const row of document.querySelectorAll<HTMLElement>('[data-highlights]'))
        row.classList.toggle(
          'highlighted',
          row.dataset.highlights === (ROW_OF[highlighted ?? ''] ?? highlighted),
        );
    });
    return () => {
      listeners.abort();
      stop();
    };
  }, []);
  return anchor && <Tooltip key={anchor.dataset.help} anchor={anchor} />;
}
