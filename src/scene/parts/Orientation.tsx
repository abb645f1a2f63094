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
import type { LabelText } from '../draw/drawPass';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { orbitPointAt, planeQuad } from '../ellipse';
import { nodeLine, type SceneState } from '../sceneState';
import { isBehindGlobe } from '../project';

const raanArc = ({ orbit, dialRadius }: SceneState): Arc => ({
  from: EQUINOX,
  toward: EAST_OF_EQUINOX,
  spanDeg: wrap(orbit.elements.raanDeg),
  radius: lerp(1, dialRadius, 0.76),
});

/** The inclination can be measured anywhere along the line of nodes, so it is drawn at the plane's near edge. */
function inclinationArc({ orbit, dialRadius, view, nearNodeDeg }: SceneState): Arc {
  const { centre, halfLength } = planeQuad(orbit);
  return {
    centre: scale(orbit.node, dot(centre, orbit.node) + (nearNodeDeg ? -halfLength : halfLength)),
    from: cross(NORTH, orbit.node),
    toward: NORTH,
    spanDeg: orbit.elements.inclinationDeg,
    radius: (view.preset === 'node' ? 0.42 : 0.36) * Math.max(dialRadius, orbit.a),
  };
}

const sidesOf = (arc: Arc): Path[] =>
  [0, arc.spanDeg].map((angleDeg) => [
    arc.centre ?? ORIGIN,
    onArc({ ...arc, radius: 1.15 * arc.radius }, angleDeg),
  ]);

const showsBothNodes = ({ view }: SceneState): boolean =>
  !view.angles && (view.preset === 'face' || view.preset === 'pole');

const raanText = (state: SceneState): string =>
  `RAAN Ω ${formatBearing(state.now.elements.raanDeg)}${state.highlighted === 'raan' && isBehindGlobe(orbitPointAt(state.orbit, 0), state.eye) ? ', to the hidden node' : ''}`;

/** The RAAN sector starts at the Earth's centre, so it is drawn through the globe only when RAAN is the subject. */
const showsRaanSector = ({ highlighted, view }: SceneState): boolean =>
  highlighted === 'raan' || view.preset === 'pole' || !isLayerOn(view, 'sun');

/** Labels the near node, and also the far node in views that show both. */
function nodeLabels(state: SceneState): LabelText[] {
  const { orbit, now, view, nearNodeDeg } = state;
  const showsBoth = showsBothNodes(state);
  return (showsBoth ? [0, 180] : [nearNodeDeg]).map((sideDeg) => ({
    text: `${sideDeg ? 'Descending' : 'Ascending'} node ${formatClock(now.ltanHours + sideDeg / 15)}`,
    at: orbitPointAt(orbit, sideDeg),
    strong: true,
    // In the polar view the RAAN arc arrives from the west, so the label goes to the east.
    ...(showsBoth &&
      view.preset === 'pole' && {
        from: subtract(orbitPointAt(orbit, sideDeg), cross(NORTH, orbitPointAt(orbit, sideDeg))),
        clearancePx: 10,
      }),
    // The label goes over the globe, so that it does not cover the drift wedge.
    ...(!showsBoth &&
      orbit.a < 1.5 && { from: scale(orbitPointAt(orbit, sideDeg), 1.5), staysOnGlobe: true }),
  }));
}

/** Draws the orientation of the orbit plane: the nodes, the RAAN and the inclination. */
export function Orientation(): ReactNode {
  return (
    <>
      <Layer name="raan" colour="raan">
        <Angle name="raan arc" arc={raanArc} text={raanText} />
        <Fill
          opacity={0.2}
          strips={(state) =>
            showsRaanSector(state) || raanArc(state).spanDeg >= WHOLE_TURN_DEG
              ? []
              : [
                  [
                    arcPath({ ...raanArc(state), radius: 0.88 * raanArc(state).radius }),
                    arcPath(raanArc(state)),
                  ],
                ]
          }
        />
        <Layer throughGlobe when={showsRaanSector}>
          <Fill
            opacity={0.2}
            strips={(state) =>
              wrap(state.now.elements.raanDeg) < WHOLE_TURN_DEG ? [[[ORIGIN], arcPath(raanArc(state))]] : []
            }
          />
          <Stroke dashed widthPx={1.2} paths={(state) => sidesOf(raanArc(state))} />
        </Layer>
      </Layer>
      <Layer name="inclination" colour="inclination">
        <Stroke name="inclination sides" widthPx={1.2} paths={(state) => sidesOf(inclinationArc(state))} />
        <Angle
          filled
          name="inclination arc"
          arc={inclinationArc}
          text={({ now }) => `i ${formatNumber(now.elements.inclinationDeg, 2)}°`}
        />
      </Layer>
      <Layer name="nodes" colour="orbit">
        <Stroke name="node line" widthPx={1.4} paths={(state) => [nodeLine(state, state.orbit)]} />
        <Layer colour="ink">
          <Markers
            name="ascending node"
            shape="dot"
            sizePx={9}
            marks={({ orbit }) => [{ at: orbitPointAt(orbit, 0) }]}
          />
          <Markers
            name="descending node"
            shape="ring"
            sizePx={10}
            marks={({ orbit }) => [{ at: orbitPointAt(orbit, 180) }]}
          />
          <Labels items={nodeLabels} />
        </Layer>
      </Layer>
    </>
  );
}
