import type { ReactNode } from 'react';
import { clockToHours, formatClock } from '../../base/format';
import { onEquator, unit, type Vector } from '../../engine/astro/vector';
import { sweep, type Path } from '../curves';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import type { Figure, Layout } from '../figure';

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

/** Where a mean local time lies on the equator. */
export const onDial = ({ now, rim }: Layout, hours: number, share = 1): Vector =>
  onEquator(now.meanSunRightAscensionDeg + 15 * (hours - 12), share * rim);

/** The ends of the node-time window, on both sides of the dial. */
function windowArcs(figure: Figure): Path[] {
  const { orbit, requirements } = figure.forecast.design;
  const halfHours = (requirements.nodeTimeWindowMin ?? 0) / 60;
  const middleHours = clockToHours(orbit.ltan) + figure.dayNodeDeg / 15;
  return [
    sweep(-15 * halfHours, 15 * halfHours, (angleDeg) => onDial(figure, middleHours + angleDeg / 15), 1),
  ];
}

/** Mean local time round the equator. */
export function Dial(): ReactNode {
  return (
    <>
      <Layer name="dial" colour="muted">
        <Stroke
          name="dial ticks"
          widthPx={1.2}
          opacity={0.8}
          paths={(figure) =>
            HOURS.map((hour) => [onDial(figure, hour, hour % 3 ? 0.975 : 0.94), onDial(figure, hour)])
          }
        />
        <Labels
          items={(figure) =>
            // Edge-on, the numbers would fall on each other.
            HOURS.filter((hour) => hour % 3 === 0 && Math.abs(unit(figure.eye)[2]) > 0.1).map((hour) => ({
              text: formatClock(hour),
              at: onDial(figure, hour, 1.1),
              pinned: true,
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
