import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../base/format';
import { isOfGround } from '../../design/view';
import { dot, subtract, unit } from '../../engine/astro/vector';
import { isLayerOn } from '../../store/viewStore';
import { apsidesText } from '../../wording/drift';
import { ellipsePath, sweep, type Path } from '../curves';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Sheet } from '../draw/Sheet';
import { Solid } from '../draw/Solid';
import { Stroke } from '../draw/Stroke';
import { onEllipse, panelOf, spotsOn, type Ellipse } from '../ellipse';
import { heightNowKm, isFollowing, speedNowKmPerS, type Figure } from '../figure';
import type { LabelText } from '../overlay/labels';
import { isEllipse } from './EllipseGeometry';
import { spacecraftFaces } from './spacecraft';

const WAKE_DEG = 55;

/** A mark that points the way the satellite flies. */
const flying = (orbit: Ellipse, eccentricDeg: number): Mark => ({
  at: onEllipse(orbit, eccentricDeg),
  heading: subtract(onEllipse(orbit, eccentricDeg + 1), onEllipse(orbit, eccentricDeg - 1)),
});

/** On a near-circle the arrows are spaced from the node, because its perigee wanders. */
const arrows = ({ orbit }: Figure): Mark[] =>
  [70, 145, 235, 315].map((angleDeg) =>
    flying(orbit, angleDeg - (orbit.elements.eccentricity < 0.3 ? orbit.elements.argumentOfPerigeeDeg : 0)),
  );

/** From close by, a curve needs shorter pieces. */
const stepDeg = (figure: Figure): number => (isFollowing(figure) ? 0.4 : 2);

const wake = (figure: Figure): Path[] => [
  sweep(
    -WAKE_DEG,
    0,
    (angleDeg) => onEllipse(figure.orbit, figure.point.eccentricAnomalyDeg + angleDeg),
    stepDeg(figure),
  ),
];

const isDown = ({ now, forecast }: Figure): boolean => now.day === forecast.trajectory.reentryDay;

function altitudeLabel(figure: Figure): LabelText[] {
  const { now, orbit, satellite, nearNodeDeg } = figure;
  if (isFollowing(figure)) {
    const text = `${formatNumber(heightNowKm(figure))} km · ${formatNumber(speedNowKmPerS(figure), 2)} km/s`;
    return [{ text, at: satellite, sideDeg: 50, clearancePx: 38, strong: true }];
  }

  if (isOfGround(figure.view.preset) || (isEllipse(figure) && isLayerOn(figure.view, 'apsides'))) return [];
  const text = isEllipse(figure) ? apsidesText(now) : `${formatNumber(now.altitudeKm)} km`;
  const spots = [-80, -60, 80, 0].map((angleDeg) => (nearNodeDeg ? 180 - angleDeg : angleDeg));
  const where = spotsOn(orbit, spots);
  // Seen edge-on, the way out from the centre runs along the orbit's own line.
  const isEdgeOn = Math.abs(dot(unit(figure.eye), orbit.normal)) < 0.2;
  const from = isEdgeOn ? subtract(where.at, orbit.normal) : orbit.centre;
  return [{ text: `Orbit, ${text}`, ...where, strong: true, from, clearancePx: 3 }];
}

/** The orbit, its plane and the satellite. */
export function Orbit(): ReactNode {
  return (
    <Layer colour="orbit">
      <Layer name="plane">
        <Sheet name="orbit plane" opacity={0.1} panels={({ orbit }) => [panelOf(orbit)]} />
      </Layer>
      <Layer name="orbit" when={({ view }) => view.preset !== 'revisit'}>
        <Stroke
          cased
          name="orbit"
          widthPx={2.8}
          paths={(figure) => [ellipsePath(figure.orbit, stepDeg(figure))]}
        />
        <Layer colour="wake" when={({ theme }) => theme === 'dark'}>
          <Stroke
            widthPx={1.2}
            opacity={0.7}
            paths={(figure) => [ellipsePath(figure.orbit, stepDeg(figure))]}
          />
        </Layer>
        <Markers name="direction of travel" shape="arrow" sizePx={18} marks={arrows} />
        <Labels items={altitudeLabel} />
        <Layer colour="bad" when={isDown}>
          <Stroke name="last orbit" widthPx={3} paths={({ orbit }) => [ellipsePath(orbit)]} />
          <Labels
            items={({ orbit, now }) => [
              { text: `Re-entry ${formatDate(now.utcMs)}`, strong: true, ...spotsOn(orbit, [50, 130, 90]) },
            ]}
          />
        </Layer>
      </Layer>
      <Layer name="satellite" colour="wake" when={(figure) => !isDown(figure)}>
        <Stroke name="wake" fading widthPx={3.6} paths={wake} />
        <Markers name="satellite" shape="dot" sizePx={5} marks={({ satellite }) => [{ at: satellite }]} />
        <Solid name="spacecraft" faces={spacecraftFaces} />
      </Layer>
    </Layer>
  );
}
