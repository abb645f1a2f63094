import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { asinDeg, at, clamp } from '../../base/math';
import { memoise } from '../../base/memoise';
import { groundAngleDeg, halfFieldDeg, swathKm } from '../../engine/analyses/coverage/camera';
import { computeGroundTrack, type GroundTrack } from '../../engine/analyses/coverage/groundTrack';
import { fieldOfRegardDeg } from '../../engine/analyses/coverage/opportunities';
import {
  angleBetweenDeg,
  cross,
  dot,
  rotateAboutZ,
  rotateToward,
  scale,
  unit,
  type Vector,
} from '../../engine/astro/vector';
import { lerpVector, sweep, type Path, type Strip } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import { heightNowKm, isFollowing, type SceneState, type SceneLayout } from '../sceneState';
import { km } from '../formatKm';

/** Ground geometry is drawn at this radius, just above the globe's triangles. */
const GROUND_RADIUS = 1.0012;
const MAX_SEGMENT_DEG = 3;

export const onGlobe = (state: SceneLayout, zenith: Vector): Vector =>
  scale(rotateAboutZ(zenith, state.earthRotationDeg), GROUND_RADIUS);

/** Returns the past and future ground track, cached per frame. The chase camera gets a shorter, more finely sampled track. */
const trackOf = memoise((state: SceneState): Record<'behind' | 'ahead', GroundTrack> => {
  const { trajectory, design } = state.forecast;
  const { day } = state.now;
  const [behindRevs, aheadRevs] = isFollowing(state) && state.orbit.a < 1.5 ? [0.1, 0.14] : [0.6, 1];
  return {
    behind: computeGroundTrack(trajectory, design.camera, day, [-behindRevs, 0], 80),
    ahead: computeGroundTrack(trajectory, design.camera, day, [0, aheadRevs], 130),
  };
});

/** Splits a wide strip into narrow ones, so that it follows the curvature of the Earth. */
function splitStrip(
  state: SceneState,
  { centre }: GroundTrack,
  [left, right]: GroundTrack['swath'],
): Strip[] {
  const widestDeg = Math.max(...left.map((point, index) => angleBetweenDeg(point, at(right, index))));
  const count = clamp(Math.ceil(widestDeg / 2 / MAX_SEGMENT_DEG), 1, 16);
  return [left, right].flatMap((edge) => {
    const lines = Array.from({ length: count + 1 }, (_, lane) =>
      centre.map((zenith, index) => onGlobe(state, unit(lerpVector(zenith, at(edge, index), lane / count)))),
    );
    return stripsBetween(lines);
  });
}

/** Subdivides long segments, so that they do not cut through the globe. */
const subdivide = (state: SceneState, line: Path): Path =>
  line.flatMap((zenith, index) => {
    const before = line[index - 1];
    const count = before ? Math.ceil(angleBetweenDeg(before, zenith) / MAX_SEGMENT_DEG) || 1 : 1;
    return Array.from({ length: count }, (_, step) =>
      onGlobe(state, unit(lerpVector(before ?? zenith, zenith, (step + 1) / count))),
    );
  });

/** From a high orbit the camera dwells on one area, so a footprint is drawn instead of a swath. */
const isHigh = ({ now }: SceneState): boolean => now.apogeeAltitudeKm > 2500;

/** Returns concentric rings around the sub-satellite point, out to an off-nadir angle. */
function footprintRings(state: SceneState, offNadirDeg: number): Path[] {
  const [up, radiusDeg] = [unit(state.satellite), groundAngleDeg(offNadirDeg, heightNowKm(state))];
  const [left, count] = [state.orbit.normal, Math.ceil(radiusDeg / MAX_SEGMENT_DEG)];
  const directions = sweep(0, 360, (angleDeg) => rotateToward(left, cross(left, up), angleDeg), 4);
  return Array.from({ length: count + 1 }, (_, ring) =>
    directions.map((outward) => rotateToward(up, outward, (radiusDeg * ring) / count, GROUND_RADIUS)),
  );
}

const stripsBetween = (lines: Path[]): Strip[] =>
  lines.slice(1).map((line, index) => [at(lines, index), line]);
const fieldOfRegardRings = (state: SceneState): Path[] =>
  footprintRings(state, fieldOfRegardDeg(state.forecast.design.camera));

/** Returns the cross-track line that the camera is imaging. */
function scanLine(state: SceneState): Path {
  const { ahead, behind } = trackOf(state);
  if (isHigh(state)) {
    const halfDeg = groundAngleDeg(halfFieldDeg(state.forecast.design.camera), heightNowKm(state));
    return [halfDeg, -halfDeg].map((angleDeg) =>
      rotateToward(unit(state.satellite), state.orbit.normal, angleDeg, GROUND_RADIUS),
    );
  }
  const isAtEnd = state.now.day >= state.forecast.trajectory.endDay;
  return (isAtEnd ? behind : ahead).swath.map((edge) =>
    onGlobe(state, at(edge, isAtEnd ? edge.length - 1 : 0)),
  );
}

function trackLabels(state: SceneState): LabelText[] {
  const { camera } = state.forecast.design;
  const sunDeg = asinDeg(dot(unit(state.satellite), state.now.sunDirection));
  const lighting = sunDeg < 0 ? 'at night' : `Sun elevation ${formatNumber(sunDeg)}°`;
  const swathText = `Swath ${km(swathKm(camera, heightNowKm(state)))}, ${lighting}`;
  const swath = { text: swathText, at: at(scanLine(state), 0), sideDeg: 170, strong: true };
  if (camera.greatestRollDeg <= 0 || isHigh(state)) return [swath];
  const edge = subdivide(state, trackOf(state).ahead.reach[1]);
  const text = `Field of regard (${camera.greatestRollDeg}° off nadir)`;
  return [swath, { text, at: at(edge, 12), fallbacks: [at(edge, 30)], sideDeg: 10, colour: 'ink' }];
}

/** Draws the ground track, the swath and the field of regard. */
export function GroundCoverage(): ReactNode {
  const both =
    <Value,>(make: (state: SceneState, track: GroundTrack) => Value[]) =>
    (state: SceneState): Value[] =>
      Object.values(trackOf(state)).flatMap((track) => make(state, track));
  return (
    <Layer name="track" colour="track" when={({ sweeping }) => !sweeping}>
      <Layer when={(state) => !isHigh(state)}>
        <Layer when={(state) => !isFollowing(state)}>
          <Fill opacity={0.13} strips={both((state, track) => splitStrip(state, track, track.reach))} />
        </Layer>
        <Layer colour="ink" when={isFollowing}>
          <Stroke
            dashed
            outlined
            widthPx={1}
            opacity={0.7}
            paths={both((state, track) => track.reach.map((edge) => subdivide(state, edge)))}
          />
        </Layer>
        <Fill
          bordered
          name="swath"
          opacity={0.7}
          strips={(state) => splitStrip(state, trackOf(state).behind, trackOf(state).behind.swath)}
        />
      </Layer>
      <Layer when={isHigh}>
        <Fill opacity={0.1} strips={(state) => stripsBetween(fieldOfRegardRings(state))} />
        <Stroke widthPx={1.2} opacity={0.7} paths={(state) => fieldOfRegardRings(state).slice(-1)} />
        <Fill
          name="footprint"
          opacity={0.55}
          strips={(state) => stripsBetween(footprintRings(state, halfFieldDeg(state.forecast.design.camera)))}
        />
      </Layer>
      <Stroke
        name="ground track"
        widthPx={1.4}
        paths={both((state, { centre }) => [subdivide(state, centre)])}
      />
      <Fill
        bordered
        name="line of sight"
        opacity={0.36}
        strips={(state) => [[[state.satellite], scanLine(state)]]}
      />
      <Labels items={trackLabels} />
    </Layer>
  );
}
