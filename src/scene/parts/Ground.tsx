import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { asinDeg, at, clamp } from '../../base/math';
import { groundAngleDeg, halfFieldDeg, swathKm } from '../../engine/analyses/coverage/camera';
import { fieldOfRegardDeg } from '../../engine/analyses/coverage/opportunities';
import { groundTrack, type GroundTrack } from '../../engine/analyses/coverage/groundTrack';
import {
  add,
  angleBetweenDeg,
  cross,
  dot,
  scale,
  rotateToward,
  rotateAboutZ,
  unit,
  type Vector,
} from '../../engine/astro/vector';
import { sweep, type Path } from '../curves';
import { Fill, type Strip } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import { heightNowKm, isFollowing, type Figure, type Layout } from '../figure';
import type { LabelText } from '../overlay/labels';

/** Just clear of the globe's facets. */
const LIFT = 1.0012;
const LANE_DEG = 3;

export const onGlobe = (figure: Layout, zenith: Vector): Vector =>
  scale(rotateAboutZ(zenith, figure.earthTurnDeg), LIFT);

const tracks = new WeakMap<Figure, Record<'behind' | 'ahead', GroundTrack>>();

/** The ground that has been swept, and what comes next. A camera that follows sees little of either, and needs it finer. */
function trackOf(figure: Figure): Record<'behind' | 'ahead', GroundTrack> {
  const {
    forecast: { trajectory, design },
    now,
  } = figure;
  const [behindRevs, aheadRevs] = isFollowing(figure) && figure.orbit.a < 1.5 ? [0.1, 0.14] : [0.6, 1];
  const track = tracks.get(figure) ?? {
    behind: groundTrack(trajectory, design.camera, now.day, [-behindRevs, 0], 80),
    ahead: groundTrack(trajectory, design.camera, now.day, [0, aheadRevs], 130),
  };
  tracks.set(figure, track);
  return track;
}

/** A wide strip is split into lanes, so that it follows the curve of the ground. */
function lanes(figure: Figure, { centre }: GroundTrack, [left, right]: GroundTrack['swath']): Strip[] {
  const widestDeg = Math.max(...left.map((point, index) => angleBetweenDeg(point, at(right, index))));
  const count = clamp(Math.ceil(widestDeg / 2 / LANE_DEG), 1, 16);
  return [left, right].flatMap((edge) => {
    const lines = Array.from({ length: count + 1 }, (_, lane) =>
      centre.map((zenith, index) =>
        onGlobe(figure, unit(add(scale(zenith, count - lane), scale(at(edge, index), lane)))),
      ),
    );
    return between(lines);
  });
}

/** Long pieces are split, so that they do not cut through the globe. */
const drawn = (figure: Figure, line: Path): Path =>
  line.flatMap((zenith, index) => {
    const before = line[index - 1];
    const count = before ? Math.ceil(angleBetweenDeg(before, zenith) / LANE_DEG) || 1 : 1;
    return Array.from({ length: count }, (_, step) =>
      onGlobe(figure, unit(add(scale(before ?? zenith, count - step - 1), scale(zenith, step + 1)))),
    );
  });

/** From high up, what the camera sees is a patch that lingers, and no strip. */
const isHigh = ({ now }: Figure): boolean => now.apogeeAltitudeKm > 2500;

/** Rings of ground round the point under the satellite, out to where a line of sight lands. */
function patchRings(figure: Figure, offNadirDeg: number): Path[] {
  const [up, radiusDeg] = [unit(figure.satellite), groundAngleDeg(offNadirDeg, heightNowKm(figure))];
  const [left, count] = [figure.orbit.normal, Math.ceil(radiusDeg / LANE_DEG)];
  return Array.from({ length: count + 1 }, (_, ring) =>
    sweep(
      0,
      360,
      (angleDeg) =>
        rotateToward(up, rotateToward(left, cross(left, up), angleDeg), (radiusDeg * ring) / count, LIFT),
      4,
    ),
  );
}

const between = (lines: Path[]): Strip[] => lines.slice(1).map((line, index) => [at(lines, index), line]);
const reachRings = (figure: Figure): Path[] =>
  patchRings(figure, fieldOfRegardDeg(figure.forecast.design.camera));

/** The line on the ground that the camera sees now. */
function scanLine(figure: Figure): Path {
  const { ahead, behind } = trackOf(figure);
  if (isHigh(figure)) {
    const halfDeg = groundAngleDeg(halfFieldDeg(figure.forecast.design.camera), heightNowKm(figure));
    return [halfDeg, -halfDeg].map((angleDeg) =>
      rotateToward(unit(figure.satellite), figure.orbit.normal, angleDeg, LIFT),
    );
  }
  const isAtEnd = figure.now.day >= figure.forecast.trajectory.endDay;
  return (isAtEnd ? behind : ahead).swath.map((edge) =>
    onGlobe(figure, at(edge, isAtEnd ? edge.length - 1 : 0)),
  );
}

function trackLabels(figure: Figure): LabelText[] {
  const { camera } = figure.forecast.design;
  const sunDeg = asinDeg(dot(unit(figure.satellite), figure.now.sunDirection));
  const light = sunDeg < 0 ? 'at night' : `Sun ${formatNumber(sunDeg)}° high`;
  const edge = drawn(figure, trackOf(figure).ahead.reach[1]);
  return [
    {
      text: `Swath ${formatNumber(swathKm(camera, heightNowKm(figure)))} km, ${light}`,
      at: at(scanLine(figure), 0),
      sideDeg: 170,
      strong: true,
    },
    ...(camera.greatestRollDeg > 0 && !isHigh(figure)
      ? [
          {
            text: `Reach by rolling ${camera.greatestRollDeg}°`,
            at: at(edge, 12),
            otherwise: [at(edge, 30)],
            sideDeg: 10,
            colour: 'ink' as const,
          },
        ]
      : []),
  ];
}

/** The ground track, with the camera's swath and its reach. */
export function Ground(): ReactNode {
  const both =
    <Value,>(make: (figure: Figure, track: GroundTrack) => Value[]) =>
    (figure: Figure): Value[] =>
      Object.values(trackOf(figure)).flatMap((track) => make(figure, track));
  return (
    <Layer name="track" colour="track" when={({ sweeping }) => !sweeping}>
      <Layer when={(figure) => !isHigh(figure)}>
        <Layer when={(figure) => !isFollowing(figure)}>
          <Fill opacity={0.13} strips={both((figure, track) => lanes(figure, track, track.reach))} />
        </Layer>
        <Layer colour="ink" when={isFollowing}>
          <Stroke
            dashed
            cased
            widthPx={1}
            opacity={0.7}
            paths={both((figure, track) => track.reach.map((edge) => drawn(figure, edge)))}
          />
        </Layer>
        <Fill
          edged
          name="swath"
          opacity={0.7}
          strips={(figure) => lanes(figure, trackOf(figure).behind, trackOf(figure).behind.swath)}
        />
      </Layer>
      <Layer when={isHigh}>
        <Fill opacity={0.1} strips={(figure) => between(reachRings(figure))} />
        <Stroke widthPx={1.2} opacity={0.7} paths={(figure) => reachRings(figure).slice(-1)} />
        <Fill
          name="footprint"
          opacity={0.55}
          strips={(figure) => between(patchRings(figure, halfFieldDeg(figure.forecast.design.camera)))}
        />
      </Layer>
      <Stroke
        name="ground track"
        widthPx={1.4}
        paths={both((figure, { centre }) => [drawn(figure, centre)])}
      />
      <Fill
        edged
        name="line of sight"
        opacity={0.36}
        strips={(figure) => [[[figure.satellite], scanLine(figure)]]}
      />
      <Labels items={trackLabels} />
    </Layer>
  );
}
