import type { ReactNode } from 'react';
import { ORIGIN } from '../../engine/astro/vector';
import { arcPath, onArc, type Arc } from '../curves';
import type { Figure } from '../figure';
import { Fill } from './Fill';
import { Labels } from './Labels';
import { headOf, Markers } from './Markers';
import { Stroke } from './Stroke';

interface AngleProps {
  readonly name: string;
  readonly arc: (figure: Figure) => Arc;
  readonly text: (figure: Figure) => string;
  /** Tints the sector as well. */
  readonly filled?: boolean;
}

/** A label rounds such an angle to 0°, so it is not drawn as a whole turn. */
export const WHOLE_TURN_DEG = 359.95;

/** A labelled arc with an arrowhead. */
export function Angle({ name, arc: exactArc, text, filled }: AngleProps): ReactNode {
  const arc = (figure: Figure): Arc => {
    const exact = exactArc(figure);
    return exact.spanDeg < WHOLE_TURN_DEG ? exact : { ...exact, spanDeg: 0 };
  };
  return (
    <>
      {filled && (
        <Fill opacity={0.16} strips={(figure) => [[[arc(figure).centre ?? ORIGIN], arcPath(arc(figure))]]} />
      )}
      <Stroke cased name={name} widthPx={1.8} paths={(figure) => [arcPath(arc(figure))]} />
      <Markers
        shape="arrow"
        sizePx={13}
        marks={(figure) => (Math.abs(arc(figure).spanDeg) > 3 ? headOf(arcPath(arc(figure))) : [])}
      />
      <Labels
        items={(figure) => {
          const angle = arc(figure);
          const [at = ORIGIN, ...otherwise] = [0.5, 0.7, 0.3, 0.9, 0.1].map((share) =>
            onArc(angle, share * angle.spanDeg),
          );
          return [{ text: text(figure), at, otherwise, from: angle.centre, strong: true }];
        }}
      />
    </>
  );
}
