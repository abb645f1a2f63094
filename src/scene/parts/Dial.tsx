import type { ReactNode } from 'react';
import { clockToHours, formatClock } from '../../base/format';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { onEquator, unit, type Vector } from '../../engine/astro/vector';
import { sweep, type Path } from '../curves';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import type { SceneState, SceneLayout } from '../sceneState';

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

/** Returns the point on the dial for a mean local time. `share` scales the radius. */
export const onDial = ({ now, dialRadius }: SceneLayout, hours: number, share = 1): Vector =>
  onEquator(now.meanSunRightAscensionDeg + 15 * (hours - 12), share * dialRadius);

/** Returns the arc of the node time window, at the daylight node. */
function windowArcs(state: SceneState): Path[] {
  const { orbit, requirements } = state.forecast.design;
  const halfDeg = (requirements.nodeTimeWindowMin ?? 0) / LOCAL_MINUTES_PER_DEG;
  const middleHours = clockToHours(orbit.ltan) + state.dayNodeDeg / 15;
  return [sweep(-halfDeg, halfDeg, (angleDeg) => onDial(state, middleHours + angleDeg / 15), 1)];
}

/** Draws the dial of mean local time around the equator, and the node time window. */
export function Dial(): ReactNode {
  return (
    <>
      <Layer name="dial" colour="muted">
        <Stroke
          name="dial ticks"
          widthPx={1.2}
          opacity={0.8}
          paths={(state) =>
            HOURS.map((hour) => [onDial(state, hour, hour % 3 ? 0.975 : 0.94), onDial(state, hour)])
          }
        />
        <Labels
          items={(state) =>
            // The hours are hidden when the dial is edge-on, because they would overlap.
            HOURS.filter((hour) => hour % 3 === 0 && Math.abs(unit(state.eye)[2]) > 0.1).map((hour) => ({
              text: formatClock(hour),
              at: onDial(state, hour, 1.1),
              isFixed: true,
              ...(hour === 12 && { colour: 'sun' }),
            }))
          }
        />
      </Layer>
      <Layer
        name="limits"
        colour="good"
        when={({ forecast }) => forecast.design.requirements.nodeTimeWindowMin !== null}
      >
        <Stroke name="node-time window" widthPx={4} opacity={0.8} paths={windowArcs} />
      </Layer>
    </>
  );
}
