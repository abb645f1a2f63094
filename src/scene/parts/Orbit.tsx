import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../base/format';
import { isGroundPreset } from '../../design/view';
import { dot, subtract, unit } from '../../engine/astro/vector';
import { isLayerOn } from '../../store/viewStore';
import { apsidesText } from '../../wording/drift';
import { ellipsePath, sweep, type Path } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { GridPlane } from '../draw/GridPlane';
import { FlatModel } from '../draw/FlatModel';
import { Stroke } from '../draw/Stroke';
import { onEllipse, planeQuad, anchorsOn, type Ellipse } from '../ellipse';
import { heightNowKm, isEllipse, isFollowing, speedNowKmPerS, type SceneState } from '../sceneState';
import { spacecraftFaces } from './spacecraft';

const TRAIL_DEG = 55;

/** Returns a marker that points along the velocity. */
const velocityMark = (orbit: Ellipse, eccentricDeg: number): Mark => ({
  at: onEllipse(orbit, eccentricDeg),
  heading: subtract(onEllipse(orbit, eccentricDeg + 1), onEllipse(orbit, eccentricDeg - 1)),
});

/** On a near-circular orbit the arrows are spaced from the node, because the perigee moves erratically. */
const arrows = ({ orbit }: SceneState): Mark[] =>
  [70, 145, 235, 315].map((angleDeg) =>
    velocityMark(
      orbit,
      angleDeg - (orbit.elements.eccentricity < 0.3 ? orbit.elements.argumentOfPerigeeDeg : 0),
    ),
  );

/** The chase camera is close to the orbit, so curves need shorter segments. */
const stepDeg = (state: SceneState): number => (isFollowing(state) ? 0.4 : 2);

const orbitLine = (state: SceneState): Path[] => [ellipsePath(state.orbit, stepDeg(state))];

function satelliteTrail(state: SceneState): Path[] {
  const endDeg = state.point.eccentricAnomalyDeg;
  return [sweep(endDeg - TRAIL_DEG, endDeg, (angleDeg) => onEllipse(state.orbit, angleDeg), stepDeg(state))];
}

const hasReentered = ({ now, forecast }: SceneState): boolean => now.day === forecast.trajectory.reentryDay;

function altitudeLabel(state: SceneState): LabelText[] {
  const { now, orbit, satellite, nearNodeDeg } = state;
  if (isFollowing(state)) {
    const text = `${formatNumber(heightNowKm(state))} km · ${formatNumber(speedNowKmPerS(state), 2)} km/s`;
    return [{ text, at: satellite, sideDeg: 50, clearancePx: 38, strong: true }];
  }

  if (isGroundPreset(state.view.preset) || (isEllipse(state) && isLayerOn(state.view, 'apsides'))) return [];
  const text = isEllipse(state) ? apsidesText(now) : `${formatNumber(now.altitudeKm)} km`;
  const spots = [-80, -60, 80, 0].map((angleDeg) => (nearNodeDeg ? 180 - angleDeg : angleDeg));
  const where = anchorsOn(orbit, spots);
  // Edge-on, a radial offset would put the label on the orbit line, so it is offset along the normal.
  const isEdgeOn = Math.abs(dot(unit(state.eye), orbit.normal)) < 0.2;
  const from = isEdgeOn ? subtract(where.at, orbit.normal) : orbit.centre;
  return [{ text: `Orbit, ${text}`, ...where, strong: true, from, clearancePx: 3 }];
}

/** Draws the orbit, its plane and the satellite. */
export function Orbit(): ReactNode {
  return (
    <Layer colour="orbit">
      <Layer name="plane">
        <GridPlane name="orbit plane" opacity={0.1} quads={({ orbit }) => [planeQuad(orbit)]} />
      </Layer>
      <Layer name="orbit" when={({ view }) => view.preset !== 'revisit'}>
        <Stroke outlined name="orbit" widthPx={2.8} paths={orbitLine} />
        <Layer colour="wake" when={({ theme }) => theme === 'dark'}>
          <Stroke widthPx={1.2} opacity={0.7} paths={orbitLine} />
        </Layer>
        <Markers name="direction of travel" shape="arrow" sizePx={18} marks={arrows} />
        <Labels items={altitudeLabel} />
        <Layer colour="bad" when={hasReentered}>
          <Stroke name="last orbit" widthPx={3} paths={({ orbit }) => [ellipsePath(orbit)]} />
          <Labels
            items={({ orbit, now }) => [
              { text: `Re-entry ${formatDate(now.utcMs)}`, strong: true, ...anchorsOn(orbit, [50, 130, 90]) },
            ]}
          />
        </Layer>
      </Layer>
      <Layer name="satellite" colour="wake" when={(state) => !hasReentered(state)}>
        <Stroke name="satellite trail" fading widthPx={3.6} paths={satelliteTrail} />
        <Markers name="satellite" shape="dot" sizePx={5} marks={({ satellite }) => [{ at: satellite }]} />
        <FlatModel name="spacecraft" faces={spacecraftFaces} />
      </Layer>
    </Layer>
  );
}
