import type { ReactNode } from 'react';
import { formatClock, formatNumber } from '../../base/format';
import { wrap } from '../../base/math';
import { radiusKm } from '../../engine/astro/kepler';
import { atNode } from '../../engine/astro/time';
import { cross, EAST_OF_EQUINOX, EQUINOX, NORTH, scale, type Vector } from '../../engine/astro/vector';
import { formatBearing } from '../../wording/format';
import { onArc, type Arc } from '../curves';
import { Angle } from '../draw/Angle';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import type { Figure } from '../figure';

/** Where the orbit crosses the equator: the ascending node at 0°, the descending one at 180°. */
function nodePoint({ orbit, result }: Figure, sideDeg: 0 | 180): Vector {
  const radius =
    radiusKm(orbit.elements, sideDeg - orbit.elements.argumentOfPerigeeDeg) / result.timeline.earth.radiusKm;
  return scale(orbit.node, sideDeg ? -radius : radius);
}

/** In the overview, below the node and away from the wedge. */
const nodeLabelSideDeg = ({ view, viewingSide }: Figure): number | undefined =>
  view.preset === 'overview' ? 90 - 30 * viewingSide : undefined;

const raanArc = ({ orbit, rim }: Figure): Arc => ({
  from: EQUINOX,
  toward: EAST_OF_EQUINOX,
  spanDeg: wrap(orbit.elements.raanDeg),
  radius: 0.82 * rim,
});

/** From east to the direction of travel, about the ascending node. */
const inclinationArc = (figure: Figure): Arc => ({
  centre: nodePoint(figure, 0),
  from: cross(NORTH, figure.orbit.node),
  toward: NORTH,
  spanDeg: figure.orbit.elements.inclinationDeg,
  radius: (figure.view.preset === 'node' ? 0.36 : 0.22) * figure.rim,
});

const sidesOf = (arc: Arc): Vector[][] =>
  [0, arc.spanDeg].map((angleDeg) => [
    onArc({ ...arc, radius: 0 }, 0),
    onArc({ ...arc, radius: 1.15 * arc.radius }, angleDeg),
  ]);

/** How the plane lies: its nodes, Ω and i. */
export function Orientation(): ReactNode {
  return (
    <>
      <Layer name="raan" colour="raan">
        <Angle name="raan arc" arc={raanArc} text={({ now }) => `Ω ${formatBearing(now.elements.raanDeg)}`} />
      </Layer>
      <Layer name="inclination" colour="inclination">
        <Stroke widthPx={1.2} paths={(figure) => sidesOf(inclinationArc(figure))} />
        <Angle
          filled
          name="inclination arc"
          arc={inclinationArc}
          text={({ now }) => `i ${formatNumber(now.elements.inclinationDeg, 2)}°`}
        />
      </Layer>
      <Layer name="nodes" colour="orbit">
        <Stroke
          name="node line"
          widthPx={1.8}
          paths={({ orbit, rim }) => [[scale(orbit.node, -rim), scale(orbit.node, rim)]]}
        />
        <Layer colour="ink">
          <Markers
            name="ascending node"
            shape="dot"
            sizePx={9}
            marks={(figure) => [{ at: nodePoint(figure, 0) }]}
          />
          <Markers
            name="descending node"
            shape="ring"
            sizePx={10}
            marks={(figure) => [{ at: nodePoint(figure, 180) }]}
          />
          <Labels
            items={(figure) => [
              {
                text: `Ascending node ${formatClock(figure.now.ltanHours)}`,
                at: nodePoint(figure, 0),
                sideDeg: nodeLabelSideDeg(figure),
              },
              {
                text: `Descending node ${formatClock(atNode(figure.now.ltanHours, 'descending'))}`,
                at: nodePoint(figure, 180),
                sideDeg: nodeLabelSideDeg(figure),
              },
            ]}
          />
        </Layer>
        <Labels
          items={({ orbit, rim, view }) =>
            view.preset === 'face' || view.preset === 'pole'
              ? [{ text: 'Line of nodes', at: scale(orbit.node, -0.95 * rim) }]
              : []
          }
        />
      </Layer>
    </>
  );
}
