import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { sum } from '../../base/math';
import { burnsOfKind } from '../../engine/analyses/budget/budget';
import { finalOrbit } from '../../engine/analyses/lifetime/decay';
import { lowered, type DisposalBurn } from '../../engine/analyses/lifetime/disposal';
import type { Forecast } from '../../engine/assessment/parts';
import { EARTH_RADIUS_KM, NEAR_CIRCULAR_BELOW } from '../../engine/astro/constants';
import { scale } from '../../engine/astro/vector';
import { formatMps } from '../../wording/budget';
import { ellipsePath, type Path } from '../curves';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, fromNode, onEllipse, type Ellipse } from '../ellipse';
import type { Figure } from '../figure';
import type { LabelText } from '../overlay/labels';

interface Drawn {
  readonly paths: Path[];
  readonly marks: (Mark & LabelText)[];
  readonly labels: LabelText[];
}

/** The orbit that the disposal leaves, laid in the plane on show. */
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
      : lowered(design.spacecraft, last, radiusKm).start;
  // A circle's burn may be anywhere, and is drawn at the top.
  const argumentOfPerigeeDeg =
    last.eccentricity < NEAR_CIRCULAR_BELOW ? 300 : orbit.elements.argumentOfPerigeeDeg;
  const after = ellipseOf(
    { ...orbit.elements, semiMajorAxisKm, eccentricity, argumentOfPerigeeDeg },
    EARTH_RADIUS_KM,
  );
  const text =
    burn.kind === 'graveyard'
      ? `Graveyard, ${formatNumber(burn.perigeeKm)} km`
      : `Perigee down to ${formatNumber(burn.perigeeKm)} km`;
  return { after, text };
}

function disposal({ forecast, analyses, orbit }: Figure): Drawn {
  const burn = analyses?.disposal;
  const left = burn && afterDisposal(forecast, burn, orbit);
  if (!left) return { paths: [], marks: [], labels: [] };
  const { after, text } = left;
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

/** Altitude is kept along the track, and inclination across it at a node. */
function keeping({ forecast: { full }, orbit, analyses }: Figure): (Mark & LabelText)[] {
  const requiredCorrectionMps = analyses?.budget?.injectionCorrectionMps ?? 0;
  const trim =
    requiredCorrectionMps > 0
      ? [
          {
            text: `Launch errors: ${formatMps(requiredCorrectionMps)}`,
            at: fromNode(orbit, 40),
            clearancePx: 4,
          },
        ]
      : [];
  const kept = (['altitude', 'inclination'] as const).flatMap((kind) => {
    const burns = burnsOfKind(full?.burns ?? [], kind);
    const text = `${burns.length} ${kind} burn${burns.length === 1 ? '' : 's'}: ${formatMps(sum(burns.map(({ deltaVMps }) => deltaVMps)))}`;
    return burns.length > 0
      ? [{ text, at: fromNode(orbit, kind === 'altitude' ? 235 : 180), strong: true, clearancePx: 4 }]
      : [];
  });
  return [...kept, ...trim];
}

/** The burns of the budget that come after the transfer. */
export function Burns(): ReactNode {
  return (
    <Layer name="burns" colour="burn">
      <Stroke name="disposal orbit" cased widthPx={2} paths={(figure) => disposal(figure).paths} />
      <Markers shape="arrow" sizePx={24} marks={(figure) => disposal(figure).marks} />
      <Markers shape="dot" sizePx={11} marks={keeping} />
      <Labels
        items={(figure) => [...disposal(figure).marks, ...disposal(figure).labels, ...keeping(figure)]}
      />
    </Layer>
  );
}
