import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { parkingBurnsMps, parkingOrbit, transferOrbit } from '../../engine/analyses/budget/parking';
import { EARTH_RADIUS_KM } from '../../engine/astro/constants';
import { formatMps } from '../../wording/budget';
import { ellipsePath, sweep, type Path } from '../curves';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, onEllipse, spotsOn, type Figure } from '../figure';
import type { LabelText } from '../overlay/labels';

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
