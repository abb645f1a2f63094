import type { ReactNode } from 'react';
import { at } from '../../base/math';
import { EQUINOX, NORTH, onEquator, scale } from '../../engine/astro/vector';
import { sweep, type Path } from '../curves';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import type { SceneState } from '../sceneState';
import { onDial } from './Dial';

const circle = (radius: number): Path => sweep(0, 360, (angleDeg) => onEquator(angleDeg, radius));
const SURFACE = circle(1.002);
const equinoxLine = ({ dialRadius }: SceneState): Path => [EQUINOX, scale(EQUINOX, 0.93 * dialRadius)];
const poleHeight = ({ idealPlane }: SceneState): number => 1 + 0.17 * idealPlane.a ** 0.7;
const spokes = (state: SceneState): Path[] =>
  Array.from({ length: 8 }, (_, step) => [
    onDial(state, 3 * step, 1 / state.dialRadius),
    onDial(state, 3 * step),
  ]);

/** Draws the references for the orbital elements: the equatorial plane, the polar axis and the vernal equinox. */
export function Equator(): ReactNode {
  return (
    <>
      <Layer name="equator" colour="equator">
        <Fill
          name="equatorial plane"
          isBackdrop
          opacity={0.1}
          strips={({ dialRadius }) => [[SURFACE, circle(dialRadius)]]}
        />
        <Stroke widthPx={1} opacity={0.6} paths={({ dialRadius }) => [SURFACE, circle(dialRadius)]} />
        <Stroke widthPx={1} opacity={0.2} paths={spokes} />
        <Stroke
          name="polar axis"
          widthPx={1.2}
          paths={(state) => [[scale(NORTH, -poleHeight(state)), scale(NORTH, poleHeight(state))]]}
        />
        <Labels items={(state) => [{ text: 'N', at: scale(NORTH, poleHeight(state)), colour: 'muted' }]} />
      </Layer>
      <Layer name="equinox" colour="raan">
        <Stroke name="equinox line" widthPx={1.2} opacity={0.85} paths={(state) => [equinoxLine(state)]} />
        <Labels items={(state) => [{ text: 'Equinox', at: at(equinoxLine(state), 1) }]} />
      </Layer>
    </>
  );
}
