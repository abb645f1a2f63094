import type { ReactNode } from 'react';
import { formatNumber, shorten } from '../../base/format';
import { sinDeg } from '../../base/math';
import type { Site } from '../../design/design';
import { stationsOf } from '../../design/uses';
import { elevationDeg, surfacePointKm, zenithOf } from '../../engine/astro/ground';
import {
  add,
  cross,
  dot,
  NORTH,
  rotateToward,
  scale,
  subtract,
  unit,
  type Vector,
} from '../../engine/astro/vector';
import { earthFixedKmAt } from '../../engine/models/position';
import { isLayerOn } from '../../store/viewStore';
import { sweep, type Path, type Strip } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { pixelAt, type SceneLayout, type SceneState } from '../sceneState';
import { onGlobe } from './GroundCoverage';

/** The cone to a high orbit is cut at this length, in Earth radii, so that it stays in the picture. */
const MAX_CONE_LENGTH = 0.7;

/** Returns the satellite's elevation from a ground station, or `null` if there is no contact. */
function contactElevationDeg({ now, forecast, sweeping, view }: SceneLayout, site: Site): number | null {
  if (site.kind !== 'station' || sweeping || !isLayerOn(view, 'satellite')) return null;
  const satelliteKm = earthFixedKmAt(forecast.trajectory, now.day);
  const angleDeg = elevationDeg(surfacePointKm(site), zenithOf(site), satelliteKm);
  return angleDeg >= site.maskDeg ? angleDeg : null;
}

/** Returns a site's position, moved toward the camera so that the globe does not clip its marker. */
function markerPosition(state: SceneState, site: Site): Vector {
  const ground = onGlobe(state, zenithOf(site));
  const lift = dot(ground, state.eye) > 1 ? 30 * pixelAt(state, ground) : 0;
  return add(ground, scale(unit(subtract(state.eye, ground)), lift));
}

export const siteMarks = (state: SceneState): (Mark & LabelText & { site: Site })[] =>
  state.forecast.design.sites.map((site) => {
    const angleDeg = contactElevationDeg(state, site);
    const elevation = angleDeg === null ? '' : `, elevation ${formatNumber(angleDeg)}°`;
    return { site, at: markerPosition(state, site), text: shorten(site.name, 30) + elevation };
  });

const marksOfKind = (kind: Site['kind']) => (state: SceneState) =>
  siteMarks(state).filter(({ site }) => site.kind === kind);

const contactLines = (state: SceneState): Path[] =>
  siteMarks(state).flatMap(({ site, at }) =>
    contactElevationDeg(state, site) === null ? [] : [[at, state.satellite]],
  );

/** Returns the cone in which each station sees the satellite above its mask, out to the satellite's height. */
const visibilityCones = (state: SceneState): Strip[] =>
  stationsOf(state.forecast.design).map((station) => {
    const zenith = unit(onGlobe(state, zenithOf(station)));
    const east = unit(cross(add(NORTH, [1e-6, 0, 0]), zenith));
    const sinMask = sinDeg(station.maskDeg);
    const slantRange = Math.sqrt(dot(state.satellite, state.satellite) - 1 + sinMask ** 2) - sinMask;
    const rim = sweep(
      0,
      360,
      (azimuthDeg) => {
        const level = rotateToward(east, cross(zenith, east), azimuthDeg);
        return add(
          zenith,
          rotateToward(level, zenith, station.maskDeg, Math.min(MAX_CONE_LENGTH, slantRange)),
        );
      },
      6,
    );
    return [[zenith], rim];
  });

/** Draws targets as rings and ground stations as dots, with a line to each station that is in contact. */
export function Sites(): ReactNode {
  return (
    <Layer name="sites" colour="ink">
      <Markers name="sites" shape="ring" sizePx={11} marks={marksOfKind('target')} />
      <Labels items={siteMarks} />
      <Layer colour="good">
        <Markers name="stations" shape="dot" sizePx={9} marks={marksOfKind('station')} />
        <Stroke name="contact lines" outlined paths={contactLines} />
        <Layer when={({ view }) => view.preset === 'pass'}>
          <Fill isBackdrop name="visibility cones" opacity={0.16} strips={visibilityCones} />
          <Stroke
            widthPx={1.3}
            opacity={0.85}
            paths={(state) => visibilityCones(state).map(([, rim]) => rim)}
          />
        </Layer>
      </Layer>
    </Layer>
  );
}
