import type { ReactNode } from 'react';
import { formatNumber, shorten } from '../../base/format';
import type { Site } from '../../design/design';
import { elevationDeg, surfacePointKm, zenithOf } from '../../engine/astro/ground';
import { add, dot, scale, subtract, unit, type Vector } from '../../engine/astro/vector';
import { earthFixedKmAt } from '../../engine/models/position';
import { isLayerOn } from '../../store/viewStore';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { pixelAt, type Figure, type Layout } from '../figure';
import type { LabelText } from '../overlay/labels';
import { onGlobe } from './Ground';

/** The height of the satellite above a station's horizon, or `null` if there is no contact. */
function contactDeg({ now, forecast, sweeping, view }: Layout, site: Site): number | null {
  if (site.kind !== 'station' || sweeping || !isLayerOn(view, 'satellite')) return null;
  const heightDeg = elevationDeg(
    surfacePointKm(site),
    zenithOf(site),
    earthFixedKmAt(forecast.trajectory, now.day),
  );
  return heightDeg >= site.maskDeg ? heightDeg : null;
}

/** Lifted by its own size, so that the globe does not cut the symbol. */
function spotOf(figure: Figure, site: Site): Vector {
  const ground = onGlobe(figure, zenithOf(site));
  return add(
    ground,
    scale(unit(subtract(figure.eye, ground)), dot(ground, figure.eye) > 1 ? 30 * pixelAt(figure, ground) : 0),
  );
}

export const siteMarks = (figure: Figure): (Mark & LabelText & { site: Site })[] =>
  figure.forecast.design.sites.map((site) => {
    const heightDeg = contactDeg(figure, site);
    return {
      site,
      at: spotOf(figure, site),
      text: shorten(site.name, 30) + (heightDeg === null ? '' : `, ${formatNumber(heightDeg)}° up`),
    };
  });

/** Targets are rings and stations are dots, with a line to each that has the satellite in view. */
export function Sites(): ReactNode {
  return (
    <Layer name="sites" colour="ink">
      <Markers
        name="sites"
        shape="ring"
        sizePx={11}
        marks={(figure) => siteMarks(figure).filter(({ site }) => site.kind === 'target')}
      />
      <Labels items={siteMarks} />
      <Layer colour="good">
        <Markers
          name="stations"
          shape="dot"
          sizePx={9}
          marks={(figure) => siteMarks(figure).filter(({ site }) => site.kind === 'station')}
        />
        <Stroke
          name="contact lines"
          cased
          paths={(figure) =>
            siteMarks(figure).flatMap(({ site, at }) =>
              contactDeg(figure, site) === null ? [] : [[at, figure.satellite]],
            )
          }
        />
      </Layer>
    </Layer>
  );
}
