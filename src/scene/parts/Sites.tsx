import type { ReactNode } from 'react';
import { formatNumber, shorten } from '../../base/format';
import type { Site } from '../../design/design';
import { elevationDeg, surfacePointKm, zenithOf } from '../../engine/astro/ground';
import { add, dot, scale, subtract, unit, type Vector } from '../../engine/astro/vector';
import { earthFixedKmAt } from '../../engine/models/position';
import { isLayerOn } from '../../store/viewStore';
import type { Path } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { pixelAt, type SceneState, type SceneLayout } from '../sceneState';
import { onGlobe } from './GroundCoverage';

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

/** Draws targets as rings and ground stations as dots, with a line to each station that is in contact. */
export function Sites(): ReactNode {
  return (
    <Layer name="sites" colour="ink">
      <Markers name="sites" shape="ring" sizePx={11} marks={marksOfKind('target')} />
      <Labels items={siteMarks} />
      <Layer colour="good">
        <Markers name="stations" shape="dot" sizePx={9} marks={marksOfKind('station')} />
        <Stroke name="contact lines" outlined paths={contactLines} />
      </Layer>
    </Layer>
  );
}
