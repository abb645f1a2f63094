import type { ReactNode } from 'react';
import { zenithOf } from '../../engine/astro/ground';
import { groundTrack, type GroundTrack } from '../../engine/analyses/coverage/groundTrack';
import { at } from '../../base/math';
import { add, angleBetweenDeg, scale, turnedAboutNorth, unit, type Vector } from '../../engine/astro/vector';
import type { Path } from '../curves';
import { Fill, type Strip } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { CasedStroke } from '../draw/Stroke';
import type { Figure } from '../figure';

/** Just clear of the globe's facets. */
const LIFT = 1.005;
const LANES = 8;
const LANE_DEG = 7;

const onGlobe = (figure: Figure, zenith: Vector): Vector =>
  scale(turnedAboutNorth(zenith, figure.earthTurnDeg), LIFT);

const tracks = new WeakMap<Figure, GroundTrack>();
function trackOf(figure: Figure): GroundTrack {
  const track =
    tracks.get(figure) ?? groundTrack(figure.result.timeline, figure.result.design.camera, figure.now.day);
  tracks.set(figure, track);
  return track;
}

/** A wide strip is split into lanes, so that it follows the curve of the ground. */
function lanes(figure: Figure, [left, right]: GroundTrack['swath'], centre: Path): Strip[] {
  const count = left.some((point, index) => angleBetweenDeg(point, at(right, index)) > 2 * LANE_DEG)
    ? LANES
    : 1;
  const line = (edge: Path, share: number): Path =>
    centre.map((zenith, index) =>
      onGlobe(figure, unit(add(scale(zenith, 1 - share), scale(at(edge, index), share)))),
    );
  return [left, right].flatMap((edge) =>
    Array.from({ length: count }, (_, lane): Strip => [
      line(edge, lane / count),
      line(edge, (lane + 1) / count),
    ]),
  );
}

const siteMarks = (figure: Figure): { at: Vector; text: string }[] =>
  figure.result.design.sites.map((site) => ({
    at: scale(onGlobe(figure, zenithOf(site)), 1.01),
    text: site.name.slice(0, 30),
  }));

/** The ground track with the camera's swath and reach, and the sites. */
export function Ground(): ReactNode {
  return (
    <>
      <Layer name="track" colour="track" when={({ sweeping }) => !sweeping}>
        <Fill
          opacity={0.16}
          strips={(figure) => lanes(figure, trackOf(figure).reach, trackOf(figure).centre)}
        />
        <Fill
          name="swath"
          opacity={0.6}
          strips={(figure) => lanes(figure, trackOf(figure).swath, trackOf(figure).centre)}
        />
        <CasedStroke
          name="ground track"
          widthPx={1.3}
          paths={(figure) => [trackOf(figure).centre.map((zenith) => onGlobe(figure, zenith))]}
        />
      </Layer>
      <Layer name="sites" colour="ink">
        <Markers name="sites" shape="ring" sizePx={10} marks={siteMarks} />
        <Labels items={siteMarks} />
      </Layer>
    </>
  );
}
