import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { cosDeg, sum } from '../../base/math';
import { parkingBurnsMps, parkingOrbit, parkingTransfer } from '../../engine/analyses/budget/parking';
import { EARTH_RADIUS_KM } from '../../engine/astro/constants';
import type { Elements } from '../../engine/astro/kepler';
import type { Vector } from '../../engine/astro/vector';
import { formatMps } from '../../wording/budget';
import { ellipsePath, lerpVector, sweep, type Path } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { anchorsFrom, ellipseOf, orbitPointAt, anchorsOn, type Ellipse } from '../ellipse';
import type { SceneState } from '../sceneState';
import { km } from '../formatKm';

const SPIRAL_DEG = 720;

const slowerNode = (ellipse: Ellipse): Vector =>
  orbitPointAt(ellipse, cosDeg(ellipse.elements.argumentOfPerigeeDeg) > 0.01 ? 180 : 0);

interface TransferDrawing {
  readonly parking?: Ellipse;
  readonly transfer?: Path;
  readonly burns?: LabelText[];
  readonly labels?: LabelText[];
}

/** Returns a plane change, a low-thrust spiral or a transfer ellipse, whichever the design needs. */
function computeTransfer({ forecast: { design, full }, idealPlane }: SceneState): TransferDrawing {
  const start = full && parkingOrbit(design, full.orbit);
  if (!start) return {};
  const { radiusKm, inclinationDeg } = start;
  const orbitWith = (changes: Partial<Elements>): Ellipse =>
    ellipseOf({ ...idealPlane.elements, ...changes }, EARTH_RADIUS_KM);
  const circular = { semiMajorAxisKm: radiusKm, eccentricity: 0, inclinationDeg };
  const totalText = (): string => formatMps(sum(parkingBurnsMps(design, full.orbit)));
  const parkingLabel = (parking: Ellipse, name: string): LabelText => ({
    text: `${name}, ${formatNumber(inclinationDeg, 1)}°`,
    ...anchorsOn(parking, [330, 210, 270]),
  });
  if (start.isSameShape) {
    const parking = orbitWith({ inclinationDeg });
    const burns = [{ text: `Plane change: ${totalText()}`, at: slowerNode(parking) }];
    return { parking, burns, labels: [...burns, parkingLabel(parking, 'Parking orbit')] };
  }
  if (design.spacecraft.thrustMillinewtons !== null) {
    const parking = orbitWith(circular);
    const onSpiral = (angleDeg: number): Vector =>
      lerpVector(orbitPointAt(parking, angleDeg), orbitPointAt(idealPlane, angleDeg), angleDeg / SPIRAL_DEG);
    const text = `Low-thrust spiral (schematic): ${totalText()}`;
    return { parking, transfer: sweep(0, SPIRAL_DEG, onSpiral), labels: [{ text, at: onSpiral(420) }] };
  }
  const { burnsMps, path, firstBurnDeg } = parkingTransfer(design, start, full.orbit);
  const raanDeg = idealPlane.elements.raanDeg + path.raanDeg;
  const [parking, ellipse] = [orbitWith({ ...circular, raanDeg }), orbitWith({ ...path, raanDeg })];
  const onTransfer = (angleDeg: number): Vector => orbitPointAt(ellipse, firstBurnDeg + angleDeg);
  const burns = burnsMps.map((burnMps, index) => ({
    text: `Burn ${index + 1}: ${formatMps(burnMps)}`,
    at: index < 2 ? onTransfer(180 * index) : slowerNode(idealPlane),
  }));
  const labels = [
    ...burns,
    parkingLabel(parking, `Parking orbit ${km(radiusKm - EARTH_RADIUS_KM)}`),
    { text: 'Transfer orbit', ...anchorsFrom([50, 130, 90].map(onTransfer)) },
  ];
  return { parking, transfer: sweep(0, 180, onTransfer), burns, labels };
}

function parkingPaths(state: SceneState): Path[] {
  const { parking } = computeTransfer(state);
  return parking ? [ellipsePath(parking)] : [];
}

/** Draws the parking orbit and the transfer to the mission orbit. */
export function Transfer(): ReactNode {
  return (
    <Layer name="transfer" colour="burn">
      <Stroke name="parking orbit" dashed paths={parkingPaths} />
      <Stroke
        name="transfer orbit"
        widthPx={2.2}
        paths={(state) => [computeTransfer(state).transfer ?? []]}
      />
      <Markers shape="dot" sizePx={11} marks={(state) => computeTransfer(state).burns ?? []} />
      <Labels items={(state) => computeTransfer(state).labels ?? []} />
    </Layer>
  );
}
