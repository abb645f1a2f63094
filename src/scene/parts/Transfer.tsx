import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { cosDeg, sum } from '../../base/math';
import { parkingBurnsMps, parkingOrbit, parkingTransfer } from '../../engine/analyses/budget/parking';
import { EARTH_RADIUS_KM } from '../../engine/astro/constants';
import { add, scale, type Vector } from '../../engine/astro/vector';
import { formatMps } from '../../wording/budget';
import { ellipsePath, sweep, type Path } from '../curves';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, fromNode, spotsOn, type Ellipse } from '../ellipse';
import type { Figure } from '../figure';
import type { LabelText } from '../overlay/labels';

const SPIRAL_DEG = 720;

const slowerNode = (ellipse: Ellipse): Vector =>
  fromNode(ellipse, cosDeg(ellipse.elements.argumentOfPerigeeDeg) > 0.01 ? 180 : 0);

function injection({ forecast: { design, full }, idealPlane }: Figure): {
  parking: Path[];
  transfer: Path[];
  burns: Mark[];
  labels: LabelText[];
} {
  const start = full && parkingOrbit(design, full.orbit);
  if (!start) return { parking: [], transfer: [], burns: [], labels: [] };
  const circleAt = (raanDeg: number): Ellipse =>
    ellipseOf(
      {
        ...idealPlane.elements,
        raanDeg,
        semiMajorAxisKm: start.radiusKm,
        eccentricity: 0,
        inclinationDeg: start.inclinationDeg,
      },
      EARTH_RADIUS_KM,
    );
  if (start.isSameShape) {
    const tilted = ellipseOf(
      { ...idealPlane.elements, inclinationDeg: start.inclinationDeg },
      EARTH_RADIUS_KM,
    );
    const burn = {
      text: `Plane change: ${formatMps(sum(parkingBurnsMps(design, full.orbit)))}`,
      at: slowerNode(tilted),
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
    const parking = circleAt(idealPlane.elements.raanDeg);
    const turn = (angleDeg: number): Vector => {
      const share = angleDeg / SPIRAL_DEG;
      return add(scale(fromNode(parking, angleDeg), 1 - share), scale(fromNode(idealPlane, angleDeg), share));
    };
    const text = `Spiral: ${formatMps(sum(parkingBurnsMps(design, full.orbit)))} (in far more turns)`;
    return {
      parking: [ellipsePath(parking)],
      transfer: [sweep(0, SPIRAL_DEG, turn)],
      burns: [],
      labels: [{ text, at: turn(420) }],
    };
  }
  const { burnsMps, path, firstBurnDeg } = parkingTransfer(design, start, full.orbit);
  const raanDeg = idealPlane.elements.raanDeg + path.raanDeg;
  const transfer = ellipseOf({ ...idealPlane.elements, ...path, raanDeg }, EARTH_RADIUS_KM);
  const parking = circleAt(raanDeg);
  const burns = burnsMps.map((burnMps, index) => ({
    text: `Burn ${index + 1}: ${formatMps(burnMps)}`,
    at: index < 2 ? fromNode(transfer, firstBurnDeg + 180 * index) : slowerNode(idealPlane),
  }));
  return {
    parking: [ellipsePath(parking)],
    transfer: [sweep(firstBurnDeg, firstBurnDeg + 180, (angleDeg) => fromNode(transfer, angleDeg))],
    burns,
    labels: [
      ...burns,
      {
        text: `Parking orbit ${formatNumber(start.radiusKm - EARTH_RADIUS_KM)} km, ${formatNumber(start.inclinationDeg, 1)}°`,
        ...spotsOn(parking, [330, 210, 270]),
      },
      {
        text: 'Transfer orbit',
        ...spotsOn(
          transfer,
          [50, 130, 90].map((angleDeg) => firstBurnDeg + angleDeg),
        ),
      },
    ],
  };
}

/** The parking orbit and the half ellipse to the orbit at launch. */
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
