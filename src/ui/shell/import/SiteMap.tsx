import type { ReactNode } from 'react';
import { shorten } from '../../../base/format';
import { at } from '../../../base/math';
import type { Site } from '../../../design/design';

import earthUrl from '../../../../assets/earth-day.webp';

const MAX_LABELS = 12;

/** Whether the labels of two sites could overlap on the map. */
const areClose = (a: Site, b: Site): boolean =>
  Math.abs(a.latitudeDeg - b.latitudeDeg) < 8 &&
  Math.abs(a.longitudeDeg - b.longitudeDeg) < 8 + 4.5 * Math.min(20, Math.max(a.name.length, b.name.length));

export function SiteMap({ sites }: { sites: readonly Site[] }): ReactNode {
  const labelled =
    sites.length > MAX_LABELS
      ? []
      : sites.filter((site, index) => sites.findIndex((other) => areClose(site, other)) === index);
  return (
    <svg className="site-map" viewBox="-180 -90 360 180" role="img" aria-label="Map of the sites to be added">
      <image href={earthUrl} x={-180} y={-90} width={360} height={180} />
      {sites.map(({ name, latitudeDeg, longitudeDeg }, index) => (
        <g key={index} transform={`translate(${longitudeDeg} ${-latitudeDeg})`}>
          <circle r={2.2} />
          {labelled.includes(at(sites, index)) && (
            <text
              x={longitudeDeg > 110 ? -4 : 4}
              y={latitudeDeg > 84 ? 7 : 2.5}
              textAnchor={longitudeDeg > 110 ? 'end' : 'start'}
            >
              {shorten(name, 20)}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}
