import type { ReactNode } from 'react';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { formatClock } from '../../base/format';
import { localTimeHours } from '../../engine/astro/time';
import { onEquator } from '../../engine/astro/vector';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import type { Figure } from '../figure';

interface Tick {
  readonly angleDeg: number;
  readonly hours: number;
  readonly isNumbered: boolean;
}

/** Minutes between ticks, and between numbers. */
const STEPS_MIN = [
  [0.5, 1],
  [1, 2],
  [1, 5],
  [1, 10],
  [10, 30],
  [15, 60],
  [60, 180],
] as const;
const OVERHANG_DEG = 26;

/** The whole day, or, when the drift is magnified, the minutes round each node stretched by as much, so that the node still reads true. */
function ticks({ ghost, now, gains }: Figure): Tick[] {
  const degPerMin = gains.drift / LOCAL_MINUTES_PER_DEG;
  const [tickMin, numberMin] = STEPS_MIN.find(
    ([, step]) => step * degPerMin >= (gains.drift > 1 ? 20 : 40),
  ) ?? [60, 180];
  const [westDeg, eastDeg] = gains.driftRangeDeg;
  const [fromDeg, toDeg] =
    gains.drift > 1
      ? [Math.max(-80, westDeg - OVERHANG_DEG), Math.min(80, eastDeg + OVERHANG_DEG)]
      : [-90.01, 89.99];
  return [0, 180].flatMap((sideDeg) => {
    const nodeDeg = ghost.elements.raanDeg + sideDeg;
    const nodeMin = 60 * localTimeHours(nodeDeg, now.utcMs);
    const first = Math.ceil((nodeMin + fromDeg / degPerMin) / tickMin);
    return Array.from(
      { length: Math.floor((nodeMin + toDeg / degPerMin) / tickMin) - first + 1 },
      (_, index) => {
        const minutes = (first + index) * tickMin;
        return {
          angleDeg: nodeDeg + (minutes - nodeMin) * degPerMin,
          hours: minutes / 60,
          isNumbered: minutes % numberMin === 0,
        };
      },
    );
  });
}

/** Mean local time round the equator. */
export function Dial(): ReactNode {
  return (
    <Layer name="dial" colour="muted">
      <Stroke
        widthPx={1.3}
        paths={(figure) =>
          ticks(figure).map(({ angleDeg, isNumbered }) => [
            onEquator(angleDeg, figure.rim * (isNumbered ? 0.95 : 0.975)),
            onEquator(angleDeg, figure.rim * (isNumbered ? 1.025 : 1)),
          ])
        }
      />
      <Labels
        items={(figure) =>
          ticks(figure)
            .filter(({ isNumbered }) => isNumbered)
            .map(({ angleDeg, hours }) => ({
              text: formatClock(hours),
              at: onEquator(angleDeg, 1.11 * figure.rim),
              pinned: true,
            }))
        }
      />
    </Layer>
  );
}
