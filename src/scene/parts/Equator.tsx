import type { ReactNode } from 'react';
import { EQUINOX, NORTH, onEquator, scale } from '../../engine/astro/vector';
import { sweep, type Path } from '../curves';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { headOf, Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import type { Figure } from '../figure';

const circle = (radius: number): Path => sweep(0, 360, (angleDeg) => onEquator(angleDeg, radius));
const SURFACE = circle(1.003);
const equinoxLine = ({ rim }: Figure): Path => [EQUINOX, scale(EQUINOX, rim)];
const poleHeight = ({ ghost }: Figure): number => 1 + 0.2 * ghost.a ** 0.7;

/** What the orbit is measured from: the equatorial plane, the polar axis and the equinox. */
export function Equator(): ReactNode {
  return (
    <>
      <Layer name="equator" colour="equator">
        <Fill name="equatorial plane" opacity={0.13} strips={({ rim }) => [[SURFACE, circle(rim)]]} />
        <Stroke widthPx={1.2} opacity={0.8} paths={({ rim }) => [SURFACE, circle(rim)]} />
        <Stroke
          name="polar axis"
          paths={(figure) => [[scale(NORTH, -poleHeight(figure)), scale(NORTH, poleHeight(figure))]]}
        />
        <Labels
          items={(figure) => {
            const [at = EQUINOX, ...otherwise] = [-100, -130, 80].map((turnDeg) =>
              onEquator(figure.ghost.elements.raanDeg + figure.dayNodeDeg + turnDeg, figure.rim),
            );
            return [
              { text: 'N', at: scale(NORTH, poleHeight(figure)) },
              { text: 'Equator', at, otherwise },
            ];
          }}
        />
      </Layer>
      <Layer name="equinox" colour="raan">
        <Stroke name="equinox line" paths={(figure) => [equinoxLine(figure)]} />
        <Markers shape="arrow" sizePx={15} marks={(figure) => headOf(equinoxLine(figure))} />
        <Labels items={({ rim }) => [{ text: 'Vernal equinox', at: scale(EQUINOX, rim) }]} />
      </Layer>
    </>
  );
}
