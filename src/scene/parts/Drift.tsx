import type { ReactNode } from 'react';
import { at, lerp } from '../../base/math';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { onEquator, scale, type Vector } from '../../engine/astro/vector';
import type { Instant } from '../../engine/models/instant';
import { driftDegAt } from '../../engine/models/trajectory';
import { isLayerOn } from '../../store/viewStore';
import { formatShift, formatSigned } from '../../wording/format';
import { edgesOf, sweep, type Path } from '../curves';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { headOf, Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, panelOf, type Panel } from '../ellipse';
import { drawnTimes, driftGain, type Figure } from '../figure';

const TRAIL_PLANES = 8;
/** Below this, two sheets would read as one blurred sheet. The close-up shows the rest. */
const CLEAR_APART_DEG = 5;

/** The wedge at the daylight node, at true size or magnified. Past a whole turn, only the part turn is filled. */
function wedgeArc({ idealPlane, now, dayNodeDeg }: Figure, radius: number, gain = 1): Path {
  const startDeg = idealPlane.elements.raanDeg + dayNodeDeg;
  return sweep(startDeg, startDeg + ((gain * now.driftDeg) % 360), (angleDeg) => onEquator(angleDeg, radius));
}

/** It stops short of the dial, on which it would read wrong. */
const magnifiedArc = (figure: Figure, share = 0.88): Path =>
  wedgeArc(figure, lerp(1, figure.rim, share), driftGain(figure));

const isLarge = ({ now, view }: Figure): boolean =>
  isLayerOn(view, 'plane') && Math.abs(now.driftDeg) >= CLEAR_APART_DEG;

/** Where the plane stood, against the Sun, at even steps of the life so far. */
function pastPanels({ forecast: { trajectory }, now, idealPlane, orbit }: Figure): Panel[] {
  const panels: Panel[] = [];
  let lastDeg = 0;
  for (let step = 1; step < TRAIL_PLANES; step++) {
    const day = (trajectory.endDay * step) / TRAIL_PLANES;
    const driftDeg = driftDegAt(trajectory, day);
    if (day >= now.day || Math.abs(driftDeg - lastDeg) < CLEAR_APART_DEG / 2) continue;
    lastDeg = driftDeg;
    panels.push(
      panelOf(
        ellipseOf(
          { ...orbit.elements, raanDeg: idealPlane.elements.raanDeg + driftDeg },
          trajectory.earth.radiusKm,
        ),
      ),
    );
  }
  return panels;
}

export const driftText = ({ driftDeg }: Instant): string =>
  `${formatSigned(driftDeg, Math.abs(driftDeg) < 20 ? 2 : 1)}° = ${formatShift(LOCAL_MINUTES_PER_DEG * driftDeg)}`;

const middleOf = (path: Path): Vector => at(path, path.length >> 1);

/** How far the plane has left the ideal sun-synchronous one. */
export function Drift(): ReactNode {
  return (
    <>
      <Layer name="trail" colour="drift" when={isLarge}>
        <Stroke
          name="past planes"
          widthPx={1}
          opacity={0.42}
          paths={(figure) => pastPanels(figure).flatMap(edgesOf)}
        />
      </Layer>
      <Layer name="drift" colour="drift">
        <Fill
          edged
          name="drift wedge"
          opacity={0.45}
          strips={(figure) => [[wedgeArc(figure, 1), wedgeArc(figure, figure.rim)]]}
        />
        <Layer colour="ideal">
          <Stroke
            name="ghost node line"
            dashed
            widthPx={1.2}
            paths={(figure) => [[at(wedgeArc(figure, 1), 0), at(wedgeArc(figure, figure.rim), 0)]]}
          />
          <Layer when={isLarge}>
            <Stroke
              name="ghost plane"
              dashed
              widthPx={1.1}
              opacity={0.7}
              paths={({ idealPlane }) => edgesOf(panelOf(idealPlane))}
            />
          </Layer>
        </Layer>
        <Layer when={(figure) => !isLayerOn(figure.view, 'closeUp')}>
          <Labels
            items={(figure) => [
              {
                text: `Drift ${driftText(figure.now)}`,
                at: middleOf(wedgeArc(figure, figure.rim)),
                strong: true,
              },
            ]}
          />
        </Layer>
        <Layer when={(figure) => driftGain(figure) > 1}>
          <Fill
            name="magnified wedge"
            opacity={0.22}
            strips={(figure) => [[magnifiedArc(figure, 0), magnifiedArc(figure)]]}
          />
          <Stroke dashed widthPx={2} paths={(figure) => [magnifiedArc(figure)]} />
          <Markers shape="arrow" sizePx={15} marks={(figure) => headOf(magnifiedArc(figure))} />
          <Labels
            items={(figure) => [
              {
                text: `Drift${drawnTimes(driftGain(figure))}`,
                at: middleOf(magnifiedArc(figure)),
              },
            ]}
          />
        </Layer>
      </Layer>
      <Layer name="closeUp" colour="drift">
        <Markers
          name="loupe"
          shape="loupe"
          sizePx={34}
          // It marks the end of the line of nodes, and means nothing without it.
          marks={({ orbit, rim, dayNodeDeg, view }) =>
            isLayerOn(view, 'nodes') ? [{ at: scale(orbit.node, dayNodeDeg ? -rim : rim) }] : []
          }
        />
      </Layer>
    </>
  );
}
