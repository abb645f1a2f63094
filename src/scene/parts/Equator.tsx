import type { ReactNode } from 'react';
import { at } from '../../base/math';
import { EQUINOX, NORTH, onEquator, scale } from '../../engine/astro/vector';
import { sweep, type Path } from '../curves';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import type { Figure } from '../figure';
import { onDial } from './Dial';

const circle = (radius: number): Path => sweep(0, 360, (angleDeg) => onEquator(angleDeg, radius));
const SURFACE = circle(1.002);
const equinoxLine = ({ rim }: Figure): Path => [EQUINOX, scale(EQUINOX, 0.93 * rim)];
const poleHeight = ({ idealPlane }: Figure): number => 1 + 0.17 * idealPlane.a ** 0.7;
const spokes = (figure: Figure): Path[] =>
  Array.from({ length: 8 }, (_, step) => [
    onDial(figure, 3 * step, 1 / figure.rim),
    onDial(figure, 3 * step),
  ]);

/** What the orbit is measured from: the equatorial plane, the polar axis and the equinox. */
export function Equator(): ReactNode {
  return (
    <>
      <Layer name="equator" colour="equator">
        <Fill
          name="equatorial plane"
          isBackdrop
          opacity={0.1}
          strips={({ rim }) => [[SURFACE, circle(rim)]]}
        />
        <Stroke widthPx={1} opacity={0.6} paths={({ rim }) => [SURFACE, circle(rim)]} />
        <Stroke widthPx={1} opacity={0.2} paths={spokes} />
        <Stroke
          name="polar axis"
          widthPx={1.2}
          paths={(figure) => [[scale(NORTH, -poleHeight(figure)), scale(NORTH, poleHeight(figure))]]}
        />
        <Labels items={(figure) => [{ text: 'N', at: scale(NORTH, poleHeight(figure)), colour: 'muted' }]} />
      </Layer>
      <Layer name="equinox" colour="raan">
        <Stroke name="equinox line" widthPx={1.2} opacity={0.85} paths={(figure) => [equinoxLine(figure)]} />
        <Labels items={(figure) => [{ text: 'Equinox', at: at(equinoxLine(figure), 1) }]} />
      </Layer>
    </>
  );
}
