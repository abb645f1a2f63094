import type { ReactNode } from 'react';
import { formatClock, formatNumber } from '../../base/format';
import { lerp, wrap } from '../../base/math';
import {
  cross,
  dot,
  EAST_OF_EQUINOX,
  EQUINOX,
  NORTH,
  ORIGIN,
  scale,
  subtract,
} from '../../engine/astro/vector';
import { isLayerOn } from '../../store/viewStore';
import { formatBearing } from '../../wording/format';
import { arcPath, onArc, type Arc, type Path } from '../curves';
import { Angle, WHOLE_TURN_DEG } from '../draw/Angle';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { fromNode, panelOf } from '../ellipse';
import type { Figure } from '../figure';
import type { LabelText } from '../overlay/labels';
import { isBehindGlobe } from '../project';

const raanArc = ({ orbit, rim }: Figure): Arc => ({
  from: EQUINOX,
  toward: EAST_OF_EQUINOX,
  spanDeg: wrap(orbit.elements.raanDeg),
  radius: lerp(1, rim, 0.76),
});

/** The angle between the two planes is the same all along the line of nodes. It is drawn at the near edge of the sheet. */
function inclinationArc({ orbit, rim, view, nearNodeDeg }: Figure): Arc {
  const { centre, halfLength } = panelOf(orbit);
  return {
    centre: scale(orbit.node, dot(centre, orbit.node) + (nearNodeDeg ? -halfLength : halfLength)),
    from: cross(NORTH, orbit.node),
    toward: NORTH,
    spanDeg: orbit.elements.inclinationDeg,
    radius: view.preset === 'node' ? 0.38 * Math.max(rim, orbit.a) : 0.19 * Math.max(rim, orbit.a),
  };
}

const sidesOf = (arc: Arc): Path[] =>
  [0, arc.spanDeg].map((angleDeg) => [
    onArc({ ...arc, radius: 0 }, 0),
    onArc({ ...arc, radius: 1.15 * arc.radius }, angleDeg),
  ]);

const showsBothNodes = ({ view }: Figure): boolean =>
  !view.angles && (view.preset === 'face' || view.preset === 'pole');

const raanText = (figure: Figure): string =>
  `RAAN Ω ${formatBearing(figure.now.elements.raanDeg)}${figure.lit === 'raan' && isBehindGlobe(fromNode(figure.orbit, 0), figure.eye) ? ', to the far node' : ''}`;

/** Its corner is at the Earth's centre, so the sector shows through the globe where Ω is the subject. */
const spellsOutRaan = ({ lit, view }: Figure): boolean =>
  lit === 'raan' || view.preset === 'pole' || !isLayerOn(view, 'sun');

/** The near node is named, and the far one too where both are in plain view. */
function nodeLabels(figure: Figure): LabelText[] {
  const { orbit, now, view, nearNodeDeg } = figure;
  const showsBoth = showsBothNodes(figure);
  return (showsBoth ? [0, 180] : [nearNodeDeg]).map((sideDeg) => ({
    text: `${sideDeg ? 'Descending' : 'Ascending'} node ${formatClock(now.ltanHours + sideDeg / 15)}`,
    at: fromNode(orbit, sideDeg),
    strong: true,
    // From the pole, the arc of Ω comes in from the west.
    ...(showsBoth &&
      view.preset === 'pole' && {
        from: subtract(fromNode(orbit, sideDeg), cross(NORTH, fromNode(orbit, sideDeg))),
        clearancePx: 10,
      }),
    // Outside it lies the wedge of the drift, which must stay in sight.
    ...(!showsBoth && orbit.a < 1.5 && { from: scale(fromNode(orbit, sideDeg), 1.5), staysOnGlobe: true }),
  }));
}

/** How the plane lies: its nodes, Ω and i. */
export function Orientation(): ReactNode {
  return (
    <>
      <Layer name="raan" colour="raan">
        <Angle name="raan arc" arc={raanArc} text={raanText} />
        <Layer throughGlobe when={spellsOutRaan}>
          <Fill
            opacity={0.2}
            strips={(figure) =>
              wrap(figure.now.elements.raanDeg) < WHOLE_TURN_DEG ? [[[ORIGIN], arcPath(raanArc(figure))]] : []
            }
          />
          <Stroke dashed widthPx={1.2} paths={(figure) => sidesOf(raanArc(figure))} />
        </Layer>
      </Layer>
      <Layer name="inclination" colour="inclination">
        <Stroke name="inclination sides" widthPx={1.2} paths={(figure) => sidesOf(inclinationArc(figure))} />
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
          widthPx={1.4}
          paths={({ orbit, rim }) => [[scale(orbit.node, -rim), scale(orbit.node, rim)]]}
        />
        <Layer colour="ink">
          <Markers
            name="ascending node"
            shape="dot"
            sizePx={9}
            marks={({ orbit }) => [{ at: fromNode(orbit, 0) }]}
          />
          <Markers
            name="descending node"
            shape="ring"
            sizePx={10}
            marks={({ orbit }) => [{ at: fromNode(orbit, 180) }]}
          />
          <Labels items={nodeLabels} />
        </Layer>
      </Layer>
    </>
  );
}
