import type { ReactNode } from 'react';
import { at, lerp, wrapSigned } from '../../../base/math';
import { onEquator, ORIGIN, rotateToward, scale, type Vector } from '../../../engine/astro/vector';
import { isEquatorial, isSunSynchronous } from '../../../engine/models/trajectory';
import { edgesOf, ellipsePath, sweep, type Path, type Strip } from '../../curves';
import { Fill } from '../../draw/Fill';
import { Layer } from '../../draw/Layer';
import { Markers } from '../../draw/Markers';
import { Stroke } from '../../draw/Stroke';
import { planeQuad, type Ellipse, type Quad } from '../../ellipse';
import type { SceneState } from '../../sceneState';
import { SmallGlobes } from './SmallGlobes';
import { ECLIPTIC, layOutYear, near, PATH_RADIUS, type EarthOnPath } from './yearGeometry';

const onPath = (longitudeDeg: number): Vector =>
  rotateToward(ECLIPTIC.x, ECLIPTIC.y, longitudeDeg, PATH_RADIUS);

const EARTH_PATH = [sweep(0, 360, onPath)];

const ARROWS = [45, 135, 225, 315].map((angleDeg) => ({
  at: onPath(angleDeg),
  heading: onPath(angleDeg + 90),
}));

/** Collects something from each drawn Earth whose mission is still running. */
const fromOrbits =
  <Item,>(make: (earth: EarthOnPath, orbit: Ellipse, state: SceneState) => Item[]) =>
  (state: SceneState): Item[] =>
    layOutYear(state).drawn.flatMap((earth) => (earth.orbit ? make(earth, earth.orbit, state) : []));

const orbitLine = (earth: EarthOnPath, orbit: Ellipse): Path =>
  ellipsePath(orbit, 6).map((point) => near(earth, point));

function planeOf(earth: EarthOnPath, orbit: Ellipse): Quad {
  const quad = planeQuad(orbit);
  const { halfLength, halfWidth, centre } = quad;
  return {
    ...quad,
    centre: near(earth, centre),
    halfLength: earth.radius * halfLength,
    halfWidth: earth.radius * halfWidth,
  };
}

/** Returns an arc along the equator, outside the orbit. */
const equatorArc = (earth: EarthOnPath, fromDeg: number, spanDeg: number, share: number): Path =>
  sweep(
    fromDeg,
    fromDeg + spanDeg,
    (angleDeg) => near(earth, onEquator(angleDeg, lerp(1, 1.85 * earth.fixedOrbit.a, share))),
    6,
  );

/** Returns the right ascension of the node whose time is shown. */
const nodeDeg = ({ elements }: Ellipse, { node }: SceneState): number =>
  elements.raanDeg + (node === 'ascending' ? 0 : 180);

/** The angle from the mean Sun to the node is the node time: 15° for each hour from noon. */
const sunWedges = fromOrbits((earth, orbit, state): Strip[] => {
  const spanDeg = wrapSigned(nodeDeg(orbit, state) - earth.meanSunDeg);
  return [[equatorArc(earth, earth.meanSunDeg, spanDeg, 0), equatorArc(earth, earth.meanSunDeg, spanDeg, 1)]];
});

const driftArcs = fromOrbits((earth, orbit, state) => [
  equatorArc(earth, nodeDeg(orbit, state), -(earth.now?.driftDeg ?? 0) % 360, 1),
]);

export function YearParts(): ReactNode {
  return (
    <>
      <SmallGlobes />
      <Layer colour="muted">
        <Stroke name="Earth path" widthPx={1.2} opacity={0.6} paths={() => EARTH_PATH} />
        <Markers shape="arrow" sizePx={15} marks={() => ARROWS} />
        <Stroke
          name="Earth axes"
          widthPx={1.3}
          paths={(state) =>
            layOutYear(state).drawn.map((earth) => [-1.5, 1.5].map((z) => near(earth, [0, 0, z])))
          }
        />
      </Layer>
      <Layer colour="sun">
        <Stroke
          name="Sun lines"
          widthPx={1}
          opacity={0.5}
          paths={(state) => layOutYear(state).drawn.map(({ centre }) => [scale(centre, 0.1), centre])}
        />
        <Layer when={({ forecast }) => !isEquatorial(forecast.trajectory)}>
          <Fill bordered name="Sun wedges" opacity={0.36} strips={sunWedges} />
        </Layer>
        <Markers name="central Sun" shape="sun" sizePx={290} marks={() => [{ at: ORIGIN }]} />
      </Layer>
      <Layer colour="ideal">
        <Stroke
          name="fixed orbits"
          dashed
          widthPx={1.3}
          paths={(state) => layOutYear(state).drawn.map((earth) => orbitLine(earth, earth.fixedOrbit))}
        />
      </Layer>
      <Layer colour="drift" when={({ forecast }) => isSunSynchronous(forecast.trajectory)}>
        <Stroke name="drift arcs" widthPx={4} paths={driftArcs} />
      </Layer>
      <Layer colour="orbit">
        <Fill
          opacity={0.13}
          strips={fromOrbits((earth, orbit): Strip[] => {
            const [bottom, , top] = edgesOf(planeOf(earth, orbit));
            return bottom && top ? [[bottom, top.toReversed()]] : [];
          })}
        />
        <Stroke
          widthPx={1}
          opacity={0.55}
          paths={fromOrbits((earth, orbit) => edgesOf(planeOf(earth, orbit)))}
        />
        <Stroke
          outlined
          name="turning orbits"
          widthPx={2.4}
          paths={fromOrbits((earth, orbit) => [orbitLine(earth, orbit)])}
        />
        <Stroke
          name="turning node lines"
          widthPx={1.6}
          paths={fromOrbits((earth, orbit, state) => [
            [0, 1].map((share) => at(equatorArc(earth, nodeDeg(orbit, state), 0, share), 0)),
          ])}
        />
      </Layer>
    </>
  );
}
