import { flip, offset, shift, useFloating } from '@floating-ui/react-dom';
import { useEffect, useLayoutEffect, type ReactNode } from 'react';
import type { Site } from '../../../design/design';
import type { GeodeticPoint } from '../../../engine/astro/ground';
import type { Explanation } from '../../../scene/pointer/explanations';
import type { Pixel } from '../../../scene/pointer/pick';
import { addSite } from '../../../store/sites';
import { setLayer } from '../../../store/viewStore';

export interface CardContent {
  /** The position in window coordinates. */
  readonly at: Pixel;
  readonly explanation: Explanation;
  /** Set after a click on the globe, where a site can be added. */
  readonly place?: GeodeticPoint;
  /** Skips the tooltip's usual delay. */
  readonly isImmediate?: boolean;
}

type SceneCardProps = CardContent & { readonly onDone: () => void };

const PLACING = {
  strategy: 'fixed' as const,
  placement: 'bottom-start' as const,
  middleware: [offset({ mainAxis: 18, crossAxis: 12 }), flip(), shift({ padding: 8 })],
};

/** Describes the scene element under the pointer, or offers to add a site after a click on the globe. */
export function SceneCard({ at, explanation, place, isImmediate, onDone }: SceneCardProps): ReactNode {
  const [name, value, meaning] = explanation;
  const { refs, floatingStyles } = useFloating(PLACING);
  useLayoutEffect(
    () => refs.setReference({ getBoundingClientRect: () => new DOMRect(at.x, at.y, 0, 0) }),
    [refs, at],
  );
  useEffect(() => {
    const dismiss = ({ target }: Event): void =>
      void ((target instanceof Element && target.closest('.scene-card, .scene-pointer')) || onDone());
    addEventListener('pointerdown', dismiss);
    return () => removeEventListener('pointerdown', dismiss);
  }, [onDone]);
  const add = (kind: Site['kind']): void => {
    if (place) addSite(place, kind);
    setLayer('sites', true);
    onDone();
  };
  return (
    <div
      ref={refs.setFloating}
      role={place ? 'group' : 'tooltip'}
      aria-label={place && 'Add a site'}
      className={`hint scene-card ${place || isImmediate ? 'immediate' : ''}`}
      style={floatingStyles}
    >
      <p>
        <b>{name}</b> {value}
      </p>
      {place ? (
        <p className="choices">
          <button className="outlined" onClick={() => add('target')}>
            Add a target
          </button>
          <button className="outlined" onClick={() => add('station')}>
            Add a ground station
          </button>
        </p>
      ) : (
        <p className="muted">{meaning}</p>
      )}
    </div>
  );
}
