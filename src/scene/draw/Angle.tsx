import type { ReactNode } from 'react';
import { ORIGIN } from '../../engine/astro/vector';
import { arcPath, onArc, type Arc } from '../curves';
import { anchorsFrom } from '../ellipse';
import type { SceneState } from '../sceneState';
import { Fill } from './Fill';
import { Labels } from './Labels';
import { arrowheadOf, Markers } from './Markers';
import { Stroke } from './Stroke';

interface AngleProps {
  readonly name: string;
  readonly arc: (state: SceneState) => Arc;
  readonly text: (state: SceneState) => string;
  /** Also fills the sector. */
  readonly filled?: boolean;
}

/** A larger angle is labelled 0° after rounding, so it is drawn as 0° too. */
export const WHOLE_TURN_DEG = 359.95;

/** A labelled arc with an arrowhead. */
export function Angle({ name, arc: exactArc, text, filled }: AngleProps): ReactNode {
  const arc = (state: SceneState): Arc => {
    const exact = exactArc(state);
    return exact.spanDeg < WHOLE_TURN_DEG ? exact : { ...exact, spanDeg: 0 };
  };
  return (
    <>
      {filled && (
        <Fill opacity={0.26} strips={(state) => [[[arc(state).centre ?? ORIGIN], arcPath(arc(state))]]} />
      )}
      <Stroke outlined name={name} widthPx={1.8} paths={(state) => [arcPath(arc(state))]} />
      <Markers
        shape="arrow"
        sizePx={13}
        marks={(state) => (Math.abs(arc(state).spanDeg) > 3 ? arrowheadOf(arcPath(arc(state))) : [])}
      />
      <Labels
        items={(state) => {
          const angle = arc(state);
          const points = [0.5, 0.7, 0.3, 0.9, 0.1].map((share) => onArc(angle, share * angle.spanDeg));
          return [{ text: text(state), ...anchorsFrom(points), from: angle.centre, strong: true }];
        }}
      />
    </>
  );
}
