import { flip, offset, shift, useFloating } from '@floating-ui/react-dom';
import { useEffect, useLayoutEffect, type ReactNode } from 'react';
import type { Site } from '../../../design/design';
import type { GeodeticPoint } from '../../../engine/astro/ground';
import type { Explanation } from '../../../scene/pointer/explain';
import type { Pixel } from '../../../scene/pointer/pick';
import { addSite } from '../../../store/sites';
import { setLayer } from '../../../store/viewStore';

export interface CardContent {
  /** In the window. */
  readonly at: Pixel;
  readonly explanation: Explanation;
  /** Set after a click on the globe, where a site can be added. */
  readonly place?: GeodeticPoint;
  /** Shown at once, not after a rest. */
  readonly isUrgent?: boolean;
}

const PLACING = {
  strategy: 'fixed' as const,
  placement: 'bottom-start' as const,
  middleware: [offset({ mainAxis: 18, crossAxis: 12 }), flip(), shift({ padding: 8 })],
};

/** Names the thing under the pointer. */
export function SceneCard({
  at,
  explanation: [name, value, meaning],
  place,
  isUrgent,
  onDone,
}: CardContent & { onDone: () => void }): ReactNode {
  const { refs, floatingStyles } = useFloating(PLACING);
  useLayoutEffect(
    () => refs.setReference({ getBoundingClientRect: () => new DOMRect(at.x, at.y, 0, 0) }),
    [refs, at],
  );
  useEffect(() => {
    const dismiss = ({ target }: Event): void =>
      void ((target instanceof Element && target.closest('.scene-card, .pointing')) || onDone());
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
      className={`hint scene-card ${place || isUrgent ? 'urgent' : ''}`}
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
            Add a station
          </button>
        </p>
      ) : (
        <p className="muted">{meaning}</p>
      )}
    </div>
  );
}
