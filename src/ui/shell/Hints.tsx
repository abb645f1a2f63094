import { flip, offset, shift, useFloating } from '@floating-ui/react-dom';
import { useEffect, useState, type ReactNode } from 'react';
import { SCENE_ELEMENTS, type SceneElement } from '../../design/view';
import { light, usePage } from '../../store/pageStore';

const GAP_PX = 8;
const FIELD_COLUMNS = '.design, .inputs-first > .aside';

/** Things that share another's row. */
const ROW_OF: Record<string, SceneElement> = {
  plane: 'inclination',
  equinox: 'raan',
  trail: 'drift',
  closeUp: 'drift',
  dial: 'nodes',
  sinking: 'orbit',
  satellite: 'trueAnomaly',
};
/** Beside a column of fields, so that it never covers the next one; above or below anything else. */
function Hint({ of }: { of: HTMLElement }): ReactNode {
  const upOrDown = of.getBoundingClientRect().top > innerHeight / 2 ? 'top-start' : 'bottom-start';
  const { refs, floatingStyles } = useFloating({
    elements: { reference: of },
    strategy: 'fixed',
    placement: of.closest(FIELD_COLUMNS) ? 'right-start' : of.closest('.results') ? 'left-start' : upOrDown,
    middleware: [
      offset(of.closest(`${FIELD_COLUMNS}, .results`) ? 2 * GAP_PX : GAP_PX),
      flip({ crossAxis: false, fallbackPlacements: [upOrDown] }),
      shift({ padding: GAP_PX }),
    ],
  });
  return (
    <div ref={refs.setFloating} role="tooltip" className="hint" style={floatingStyles}>
      {of.dataset.help}
    </div>
  );
}

/** On hover or focus, shows an element's `data-help` and lights up the scene layer named by its `data-lights`. A lit layer lights its rows in turn. */
export function Hints(): ReactNode {
  const [hint, setHint] = useState<HTMLElement | null>(null);
  useEffect(() => {
    let current: HTMLElement | null = null;
    const point = (element: HTMLElement | null): void => {
      if (element === current) return;
      current = element;
      setHint(element?.dataset.help ? element : null);
      light(SCENE_ELEMENTS.find((thing) => thing === element?.dataset.lights) ?? null);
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
    const stop = usePage.subscribe(({ lit }, before) => {
      if (lit === before.lit) return;
      for (const row of document.querySelectorAll<HTMLElement>('[data-lights]'))
        row.classList.toggle('lit', row.dataset.lights === (ROW_OF[lit ?? ''] ?? lit));
    });
    return () => {
      listening.abort();
      stop();
    };
  }, []);
  return hint && <Hint key={hint.dataset.help} of={hint} />;
}
