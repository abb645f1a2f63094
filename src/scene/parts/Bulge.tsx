import type { ReactNode } from 'react';
import { at } from '../../base/math';
import { add, NORTH, onEquator, scale, rotateToward } from '../../engine/astro/vector';
import { formatSigned } from '../../wording/format';
import { sweep, type Path } from '../curves';
import { Fill, type Strip } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { headOf, Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { fromNode } from '../ellipse';
import type { Figure } from '../figure';

const parallel = (latitudeDeg: number): Path =>
  sweep(0, 360, (angleDeg) => rotateToward(onEquator(angleDeg), NORTH, latitudeDeg, 1.004));
const belt = (halfDeg: number): Strip[] => [
  [parallel(-halfDeg), parallel(0)],
  [parallel(0), parallel(halfDeg)],
];
const BELT = [3, 6, 9].flatMap(belt);

/** Wherever the satellite is off the equator, the bulge pulls it back. The pull is strongest half way to a pole. */
const pulls = ({ orbit, nearNodeDeg }: Figure): Path[] =>
  [50, 28, -28, -50].map((angleDeg) => {
    const point = fromNode(orbit, nearNodeDeg ? 180 - angleDeg : angleDeg);
    return [point, add(point, scale(NORTH, -0.26 * orbit.a * Math.sign(point[2])))];
  });

/** From the near node, the way the plane turns. */
function turn({ orbit, rim, forecast, nearNodeDeg }: Figure): Path {
  const startDeg = orbit.elements.raanDeg + nearNodeDeg;
  return sweep(startDeg, startDeg + 26 * Math.sign(forecast.orbit.nodalRateDegPerDay), (angleDeg) =>
    onEquator(angleDeg, rim),
  );
}

/** Why the plane turns: the pull of the Earth's bulge is a torque, and the orbit answers as a gyroscope does. */
export function Bulge(): ReactNode {
  return (
    <Layer name="bulge" colour="drift">
      <Fill opacity={0.15} strips={() => BELT} />
      <Layer throughGlobe>
        <Stroke cased widthPx={3.4} paths={pulls} />
        <Markers shape="arrow" sizePx={22} marks={(figure) => pulls(figure).flatMap(headOf)} />
      </Layer>
      <Labels
        items={(figure) => [
          { text: 'The bulge pulls', at: at(at(pulls(figure), 0), 0), strong: true, sideDeg: 70 },
        ]}
      />
      <Layer colour="orbit">
        <Stroke cased widthPx={3} paths={(figure) => [turn(figure)]} />
        <Markers shape="arrow" sizePx={20} marks={(figure) => headOf(turn(figure))} />
        <Labels
          items={(figure) => [
            {
              text: `Turns ${formatSigned(figure.forecast.orbit.nodalRateDegPerDay, 3)}° a day`,
              at: at(turn(figure), turn(figure).length >> 1),
              strong: true,
            },
          ]}
        />
      </Layer>
    </Layer>
  );
}
