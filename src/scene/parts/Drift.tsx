import type { ReactNode } from 'react';
import { at, lerp } from '../../base/math';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { onEquator, scale } from '../../engine/astro/vector';
import type { Instant } from '../../engine/models/instant';
import { driftDegAt } from '../../engine/models/trajectory';
import { isLayerOn } from '../../store/viewStore';
import { formatTimeDrift, formatSigned } from '../../wording/format';
import { edgesOf, middleOf, sweep, type Path } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { arrowheadOf, Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, planeQuad, type Quad } from '../ellipse';
import { magnifiedNote, driftScale, type SceneState } from '../sceneState';

const TRAIL_PLANES = 8;
/** Planes closer than this blur into one, so only the node inset shows a smaller drift. */
const MIN_SEPARATION_DEG = 5;

/** Returns the drift arc at the daylight node. Whole turns are left out. */
function wedgeArc({ idealPlane, now, dayNodeDeg }: SceneState, radius: number, gain = 1): Path {
  const startDeg = idealPlane.elements.raanDeg + dayNodeDeg;
  return sweep(startDeg, startDeg + ((gain * now.driftDeg) % 360), (angleDeg) => onEquator(angleDeg, radius));
}

/** The magnified arc stays inside the dial, where it cannot be misread as a local time. */
const magnifiedArc = (state: SceneState, share = 0.88): Path =>
  wedgeArc(state, lerp(1, state.dialRadius, share), driftScale(state));

const isLarge = ({ now, view }: SceneState): boolean =>
  isLayerOn(view, 'plane') && Math.abs(now.driftDeg) >= MIN_SEPARATION_DEG;

/** Returns the earlier orbit planes, relative to the mean Sun, at equal steps of the mission. */
function pastPlanes({ forecast: { trajectory }, now, idealPlane, orbit }: SceneState): Quad[] {
  const quads: Quad[] = [];
  let lastDeg = 0;
  for (let step = 1; step < TRAIL_PLANES; step++) {
    const day = (trajectory.endDay * step) / TRAIL_PLANES;
    const driftDeg = driftDegAt(trajectory, day);
    if (day >= now.day || Math.abs(driftDeg - lastDeg) < MIN_SEPARATION_DEG / 2) continue;
    lastDeg = driftDeg;
    const elements = { ...orbit.elements, raanDeg: idealPlane.elements.raanDeg + driftDeg };
    quads.push(planeQuad(ellipseOf(elements, trajectory.earth.radiusKm)));
  }
  return quads;
}

export const driftText = ({ driftDeg }: Instant): string =>
  `${formatSigned(driftDeg, Math.abs(driftDeg) < 20 ? 2 : 1)}° = ${formatTimeDrift(LOCAL_MINUTES_PER_DEG * driftDeg)}`;

const driftLabel = (state: SceneState): LabelText[] => [
  { text: `Drift ${driftText(state.now)}`, at: middleOf(wedgeArc(state, state.dialRadius)), strong: true },
];

const magnifiedLabel = (state: SceneState): LabelText[] => [
  { text: `Drift${magnifiedNote(driftScale(state))}`, at: middleOf(magnifiedArc(state)) },
];

/** Draws the drift of the orbit plane from the ideal sun-synchronous plane. */
export function Drift(): ReactNode {
  return (
    <>
      <Layer name="trail" colour="drift" when={isLarge}>
        <Stroke
          name="past planes"
          widthPx={1}
          opacity={0.42}
          paths={(state) => pastPlanes(state).flatMap(edgesOf)}
        />
      </Layer>
      <Layer name="drift" colour="drift">
        <Fill
          bordered
          name="drift wedge"
          opacity={0.45}
          strips={(state) => [[wedgeArc(state, 1), wedgeArc(state, state.dialRadius)]]}
        />
        <Layer colour="ideal">
          <Stroke
            name="ideal node line"
            dashed
            widthPx={1.2}
            paths={(state) => [[at(wedgeArc(state, 1), 0), at(wedgeArc(state, state.dialRadius), 0)]]}
          />
          <Layer when={isLarge}>
            <Stroke
              name="ideal plane"
              dashed
              widthPx={1.1}
              opacity={0.7}
              paths={({ idealPlane }) => edgesOf(planeQuad(idealPlane))}
            />
          </Layer>
        </Layer>
        <Layer when={(state) => !isLayerOn(state.view, 'closeUp')}>
          <Labels items={driftLabel} />
        </Layer>
        <Layer when={(state) => driftScale(state) > 1}>
          <Fill
            name="magnified wedge"
            opacity={0.22}
            strips={(state) => [[magnifiedArc(state, 0), magnifiedArc(state)]]}
          />
          <Stroke dashed widthPx={2} paths={(state) => [magnifiedArc(state)]} />
          <Markers shape="arrow" sizePx={15} marks={(state) => arrowheadOf(magnifiedArc(state))} />
          <Labels items={magnifiedLabel} />
        </Layer>
      </Layer>
      <Layer name="closeUp" colour="drift">
        <Markers
          name="inset marker"
          shape="circle"
          sizePx={34}
          // The circle marks the end of the line of nodes, so it is hidden along with that line.
          marks={({ orbit, dialRadius, dayNodeDeg, view }) =>
            isLayerOn(view, 'nodes') ? [{ at: scale(orbit.node, dayNodeDeg ? -dialRadius : dialRadius) }] : []
          }
        />
      </Layer>
    </>
  );
}
