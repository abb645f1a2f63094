import type { ReactNode } from 'react';
import { sum } from '../../base/math';
import { burnsOfKind } from '../../engine/analyses/budget/budget';
import { finalOrbit } from '../../engine/analyses/lifetime/decay';
import { lowerOrbit, type DisposalBurn } from '../../engine/analyses/lifetime/disposal';
import type { Forecast } from '../../engine/assessment/parts';
import { EARTH_RADIUS_KM, NEAR_CIRCULAR_BELOW } from '../../engine/astro/constants';
import { scale } from '../../engine/astro/vector';
import { formatMps } from '../../wording/budget';
import { ellipsePath, type Path } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, orbitPointAt, onEllipse, type Ellipse } from '../ellipse';
import type { SceneState } from '../sceneState';
import { km } from '../formatKm';

interface Drawn {
  readonly paths: Path[];
  readonly marks: (Mark & LabelText)[];
  readonly labels: LabelText[];
}

/** Returns the orbit after the disposal burn, drawn in the current orbit plane. */
export function afterDisposal(
  { design, full }: Forecast,
  burn: DisposalBurn,
  orbit: Ellipse,
): { after: Ellipse; text: string } | null {
  if (!full || burn.perigeeKm === null) return null;
  const last = finalOrbit(full.trajectory);
  const radiusKm = EARTH_RADIUS_KM + burn.perigeeKm;
  const { semiMajorAxisKm, eccentricity } =
    burn.kind === 'graveyard'
      ? { semiMajorAxisKm: radiusKm, eccentricity: 0 }
      : lowerOrbit(design.spacecraft, last, radiusKm).start;
  // On a circular orbit the burn can be anywhere, so it is drawn at the top.
  const argumentOfPerigeeDeg =
    last.eccentricity < NEAR_CIRCULAR_BELOW ? 300 : orbit.elements.argumentOfPerigeeDeg;
  const elements = { ...orbit.elements, semiMajorAxisKm, eccentricity, argumentOfPerigeeDeg };
  const name = burn.kind === 'graveyard' ? 'Graveyard orbit at' : 'Perigee lowered to';
  return { after: ellipseOf(elements, EARTH_RADIUS_KM), text: `${name} ${km(burn.perigeeKm)}` };
}

function disposal({ forecast, analyses, orbit }: SceneState): Drawn {
  const burn = analyses?.disposal;
  const disposed = burn && afterDisposal(forecast, burn, orbit);
  if (!disposed) return { paths: [], marks: [], labels: [] };
  const { after, text } = disposed;
  return {
    paths: [ellipsePath(after)],
    marks: [
      {
        text: `Disposal: ${formatMps(burn.deltaVMps)}`,
        at: onEllipse(after, 180),
        heading: scale(after.minor, burn.kind === 'graveyard' ? -1 : 1),
        strong: true,
        clearancePx: 6,
      },
    ],
    labels: [{ text, at: onEllipse(after, 0), clearancePx: 8 }],
  };
}

/** Returns markers for the station-keeping and injection burns. Inclination burns are made at a node. */
function stationKeepingMarks({ forecast: { full }, orbit, analyses }: SceneState): (Mark & LabelText)[] {
  const marks: (Mark & LabelText)[] = (['altitude', 'inclination'] as const).flatMap((kind) => {
    const burns = burnsOfKind(full?.burns ?? [], kind);
    const text = `${burns.length} ${kind} burn${burns.length === 1 ? '' : 's'}: ${formatMps(sum(burns.map(({ deltaVMps }) => deltaVMps)))}`;
    return burns.length > 0
      ? [{ text, at: orbitPointAt(orbit, kind === 'altitude' ? 235 : 180), strong: true, clearancePx: 4 }]
      : [];
  });
  const correctionMps = analyses?.budget?.injectionCorrectionMps ?? 0;
  const text = `Injection correction: ${formatMps(correctionMps)}`;
  return correctionMps > 0 ? [...marks, { text, at: orbitPointAt(orbit, 40), clearancePx: 4 }] : marks;
}

/** Draws the burns of the Δv budget that follow the transfer. */
export function Burns(): ReactNode {
  return (
    <Layer name="burns" colour="burn">
      <Stroke name="disposal orbit" outlined widthPx={2} paths={(state) => disposal(state).paths} />
      <Markers shape="arrow" sizePx={24} marks={(state) => disposal(state).marks} />
      <Markers shape="dot" sizePx={11} marks={stationKeepingMarks} />
      <Labels
        items={(state) => [
          ...disposal(state).marks,
          ...disposal(state).labels,
          ...stationKeepingMarks(state),
        ]}
      />
    </Layer>
  );
}
