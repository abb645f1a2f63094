import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { sum } from '../../base/math';
import { parkingBurnsMps, parkingOrbit, transferOrbit } from '../../engine/analyses/budget/parking';
import { EARTH_RADIUS_KM } from '../../engine/astro/constants';
import { add, scale, type Vector } from '../../engine/astro/vector';
import { formatMps } from '../../wording/budget';
import { ellipsePath, sweep, type Path } from '../curves';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, fromNode, onEllipse, spotsOn } from '../ellipse';
import type { Figure } from '../figure';
import type { LabelText } from '../overlay/labels';

const SPIRAL_DEG = 720;

function injection({ result: { design, full }, ghost }: Figure): {
  parking: Path[];
  transfer: Path[];
  burns: Mark[];
  labels: LabelText[];
} {
  const start = full && parkingOrbit(design, full.orbit);
  if (!start) return { parking: [], transfer: [], burns: [], labels: [] };
  const parking = ellipseOf(
    {
      ...ghost.elements,
      semiMajorAxisKm: start.radiusKm,
      eccentricity: 0,
      inclinationDeg: start.inclinationDeg,
    },
    EARTH_RADIUS_KM,
  );
  if (start.isSameShape) {
    const tilted = ellipseOf({ ...ghost.elements, inclinationDeg: start.inclinationDeg }, EARTH_RADIUS_KM);
    const burn = {
      text: `Plane change: ${formatMps(sum(parkingBurnsMps(design, full.orbit)))}`,
      at: fromNode(tilted, 0),
    };
    return {
      parking: [ellipsePath(tilted)],
      transfer: [],
      burns: [burn],
      labels: [
        burn,
        {
          text: `Parking orbit, ${formatNumber(start.inclinationDeg, 1)}°`,
          ...spotsOn(tilted, [330, 210, 270]),
        },
      ],
    };
  }
  if (design.spacecraft.thrustMillinewtons !== null) {
    const turn = (angleDeg: number): Vector => {
      const share = angleDeg / SPIRAL_DEG;
      return add(scale(fromNode(parking, angleDeg), 1 - share), scale(fromNode(ghost, angleDeg), share));
    };
    const text = `Spiral: ${formatMps(sum(parkingBurnsMps(design, full.orbit)))} (in far more turns)`;
    return {
      parking: [ellipsePath(parking)],
      transfer: [sweep(0, SPIRAL_DEG, turn)],
      burns: [],
      labels: [{ text, at: turn(420) }],
    };
  }
  const { firstBurnDeg, ...shape } = transferOrbit(start, full.orbit);
  const transfer = ellipseOf({ ...ghost.elements, ...shape }, EARTH_RADIUS_KM);
  const burns = parkingBurnsMps(design, full.orbit).map((burnMps, index) => ({
    text: `Burn ${index + 1}: ${formatMps(burnMps)}`,
    at: onEllipse(transfer, firstBurnDeg + 180 * index),
  }));
  return {
    parking: [ellipsePath(parking)],
    transfer: [sweep(firstBurnDeg, firstBurnDeg + 180, (eccentricDeg) => onEllipse(transfer, eccentricDeg))],
    burns,
    labels: [
      ...burns,
      {
        text: `Parking orbit ${formatNumber(start.radiusKm - EARTH_RADIUS_KM)} km, ${formatNumber(start.inclinationDeg, 1)}°`,
        ...spotsOn(parking, [330, 210, 270]),
      },
      { text: 'Transfer orbit', ...spotsOn(transfer, [50, 130, 90]) },
    ],
  };
}

/** The parking orbit and the half ellipse to the working orbit, about the launch plane's line of nodes. */
export function Transfer(): ReactNode {
  return (
    <Layer name="transfer" colour="burn">
      <Stroke name="parking orbit" dashed paths={(figure) => injection(figure).parking} />
      <Stroke name="transfer orbit" widthPx={2.2} paths={(figure) => injection(figure).transfer} />
      <Markers shape="dot" sizePx={11} marks={(figure) => injection(figure).burns} />
      <Labels items={(figure) => injection(figure).labels} />
    </Layer>
  );
}
