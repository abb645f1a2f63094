import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../base/format';
import { altitudeKmAt } from '../../engine/models/timeline';
import { ORIGIN, scale, subtract } from '../../engine/astro/vector';
import { ellipsePath, type Path } from '../curves';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { CasedStroke, Stroke } from '../draw/Stroke';
import { onEllipse, spotsOn, type Ellipse, type Figure } from '../figure';

const sheetEdge = ({ orbit, ghost, margin }: Figure): Path => ellipsePath(orbit, margin + ghost.a - orbit.a);

/** A mark that points the way the satellite flies. */
const flying = (orbit: Ellipse, eccentricDeg: number): Mark => ({
  at: onEllipse(orbit, eccentricDeg),
  heading: subtract(onEllipse(orbit, eccentricDeg + 1), onEllipse(orbit, eccentricDeg - 1)),
});

/** On a near-circle the arrows are spaced from the node, because its perigee wanders. */
const arrows = ({ orbit }: Figure): Mark[] =>
  [45, 135, 225, 315].map((angleDeg) =>
    flying(orbit, angleDeg - (orbit.elements.eccentricity < 0.3 ? orbit.elements.argumentOfPerigeeDeg : 0)),
  );

const lossKm = ({ result, now }: Figure): number => altitudeKmAt(result.timeline, 0) - now.altitudeKm;

/** The launch orbit, laid in today's plane so that only the loss of altitude shows. */
const launchOrbit = ({ orbit, ghost }: Figure): Ellipse => ({
  ...orbit,
  a: ghost.a,
  b: ghost.b,
  centre: scale(orbit.major, -ghost.a * ghost.elements.eccentricity),
});

/** The orbit, its plane, the satellite, and how far it has sunk. */
export function Orbit(): ReactNode {
  return (
    <Layer colour="orbit">
      <Layer name="plane">
        <Fill name="orbit plane" opacity={0.14} strips={(figure) => [[[ORIGIN], sheetEdge(figure)]]} />
        <Stroke widthPx={1.2} opacity={0.7} paths={(figure) => [sheetEdge(figure)]} />
      </Layer>
      <Layer name="sinking" when={(figure) => lossKm(figure) >= 0.05}>
        <Fill
          opacity={0.3}
          strips={(figure) => [[ellipsePath(figure.orbit), ellipsePath(launchOrbit(figure))]]}
        />
        <Stroke
          name="launch orbit"
          widthPx={1}
          opacity={0.8}
          paths={(figure) => [ellipsePath(launchOrbit(figure))]}
        />
        <Labels
          items={(figure) => [
            { text: `Sunk ${formatNumber(lossKm(figure), 1)} km`, ...spotsOn(figure.orbit, [300, 240, 60]) },
          ]}
        />
      </Layer>
      <CasedStroke name="orbit" widthPx={2.8} paths={({ orbit }) => [ellipsePath(orbit)]} />
      <Markers name="direction of travel" shape="arrow" sizePx={19} marks={arrows} />
      <Layer name="satellite" colour="ink" when={({ now, result }) => now.day !== result.timeline.reentryDay}>
        <Markers
          name="satellite"
          shape="satellite"
          sizePx={28}
          marks={({ orbit, point }) => [flying(orbit, point.eccentricAnomalyDeg)]}
        />
        <Labels items={({ satellite }) => [{ text: 'Satellite', at: satellite, clearancePx: 7 }]} />
      </Layer>
      <Layer colour="bad" when={({ now, result }) => now.day === result.timeline.reentryDay}>
        <Stroke name="last orbit" widthPx={3} paths={({ orbit }) => [ellipsePath(orbit)]} />
        <Labels
          items={({ orbit, now }) => [
            { text: `Re-entry ${formatDate(now.utcMs)}`, strong: true, ...spotsOn(orbit, [50, 130, 90]) },
          ]}
        />
      </Layer>
    </Layer>
  );
}
