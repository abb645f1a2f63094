import type { ReactNode } from 'react';
import { at } from '../../base/math';
import { add, NORTH, onEquator, rotateToward, scale } from '../../engine/astro/vector';
import { formatSigned } from '../../wording/format';
import { middleOf, sweep, type Path, type Strip } from '../curves';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { arrowheadOf, Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { orbitPointAt } from '../ellipse';
import type { SceneState } from '../sceneState';

const parallel = (latitudeDeg: number): Path =>
  sweep(0, 360, (angleDeg) => rotateToward(onEquator(angleDeg), NORTH, latitudeDeg, 1.004));
const BELT = [3, -3, 6, -6, 9, -9].map((latitudeDeg): Strip => [parallel(0), parallel(latitudeDeg)]);

/** Returns arrows that show the equatorial bulge pulling the satellite toward the equator. */
const forceArrows = ({ orbit, nearNodeDeg }: SceneState): Path[] =>
  [50, 28, -28, -50].map((angleDeg) => {
    const point = orbitPointAt(orbit, nearNodeDeg ? 180 - angleDeg : angleDeg);
    return [point, add(point, scale(NORTH, -0.26 * orbit.a * Math.sign(point[2])))];
  });

/** Returns an arc from the near node in the direction of nodal precession. */
function precessionArc({ orbit, dialRadius, forecast, nearNodeDeg }: SceneState): Path {
  const startDeg = orbit.elements.raanDeg + nearNodeDeg;
  const spanDeg = 26 * Math.sign(forecast.orbit.nodalRateDegPerDay);
  return sweep(startDeg, startDeg + spanDeg, (angleDeg) => onEquator(angleDeg, dialRadius));
}

/** Illustrates how the Earth's oblateness (J2) exerts a torque on the orbit, which makes its plane precess. */
export function Oblateness(): ReactNode {
  return (
    <Layer name="bulge" colour="drift">
      <Fill opacity={0.15} strips={() => BELT} />
      <Layer throughGlobe>
        <Stroke outlined widthPx={3.4} paths={forceArrows} />
        <Markers shape="arrow" sizePx={22} marks={(state) => forceArrows(state).flatMap(arrowheadOf)} />
      </Layer>
      <Labels
        items={(state) => [
          { text: 'Oblateness (J2) force', at: at(at(forceArrows(state), 0), 0), strong: true, sideDeg: 70 },
        ]}
      />
      <Layer colour="orbit">
        <Stroke outlined widthPx={3} paths={(state) => [precessionArc(state)]} />
        <Markers shape="arrow" sizePx={20} marks={(state) => arrowheadOf(precessionArc(state))} />
        <Labels
          items={(state) => [
            {
              text: `Precession ${formatSigned(state.forecast.orbit.nodalRateDegPerDay, 3)}°/day`,
              at: middleOf(precessionArc(state)),
              strong: true,
            },
          ]}
        />
      </Layer>
    </Layer>
  );
}
