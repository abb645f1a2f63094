import type { ReactNode } from 'react';
import { wrapSigned } from '../../base/math';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { onEquator, scale } from '../../engine/astro/vector';
import { instantAt } from '../../engine/models/instant';
import { formatShift, formatSigned } from '../../wording/format';
import { ellipsePath, sweep, type Path } from '../curves';
import { Fill, type Strip } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { headOf, Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, magnified, type Figure } from '../figure';

const SIDES_DEG = [0, 180];
const TRAIL_PLANES = 6;

/** The drift as drawn. Past a whole turn, only the part turn is filled. */
const wedgeDeg = ({ now, gains }: Figure): number => (gains.drift * now.driftDeg) % 360;

function wedgeArc(figure: Figure, sideDeg: number, radius: number): Path {
  const startDeg = figure.ghost.elements.raanDeg + sideDeg;
  return sweep(startDeg, startDeg + wedgeDeg(figure), (angleDeg) => onEquator(angleDeg, radius));
}

/** Both nodes have a wedge, unless the two would run into each other. */
const sides = ({ gains: { driftRangeDeg }, dayNodeDeg }: Figure): number[] =>
  driftRangeDeg[1] - driftRangeDeg[0] < 150 ? SIDES_DEG : [dayNodeDeg];

const wedges = (figure: Figure): Strip[] =>
  sides(figure).map((sideDeg) => [wedgeArc(figure, sideDeg, 1), wedgeArc(figure, sideDeg, figure.rim)]);

/** Where the plane stood, against the Sun, at even steps of the life so far. */
function trail(figure: Figure): Path[] {
  const { result, now, ghost, gains, margin, orbit } = figure;
  const stepDays = result.timeline.endDay / TRAIL_PLANES;
  return Array.from({ length: Math.max(0, Math.ceil(now.day / stepDays - 1e-9) - 1) }, (_, index) => {
    const past = instantAt(result.timeline, (index + 1) * stepDays);
    const raanDeg = ghost.elements.raanDeg + gains.drift * past.driftDeg;
    const { argumentOfPerigeeDeg } = orbit.elements;
    const elements = { ...magnified(result.timeline, past, gains), raanDeg, argumentOfPerigeeDeg };
    const ellipse = ellipseOf(elements, result.timeline.earth.radiusKm);
    return ellipsePath(ellipse, margin + ghost.a - ellipse.a);
  });
}

/** How far the plane has left the ideal sun-synchronous one. */
export function Drift(): ReactNode {
  return (
    <>
      <Layer name="drift" colour="ideal">
        <Stroke name="ghost plane" dashed paths={({ ghost, margin }) => [ellipsePath(ghost, margin)]} />
        <Stroke
          name="ghost node line"
          dashed
          paths={({ ghost, rim }) => [[scale(ghost.node, -rim), scale(ghost.node, rim)]]}
        />
        <Layer colour="drift">
          <Fill name="drift wedge" opacity={0.42} strips={wedges} />
          <Stroke
            widthPx={3}
            paths={(figure) => sides(figure).map((sideDeg) => wedgeArc(figure, sideDeg, figure.rim))}
          />
          <Markers
            shape="arrow"
            sizePx={18}
            marks={(figure) =>
              Math.abs(wrapSigned(wedgeDeg(figure))) > 3
                ? sides(figure).flatMap((sideDeg) => headOf(wedgeArc(figure, sideDeg, figure.rim)))
                : []
            }
          />
          <Labels
            items={(figure) => {
              const { now, ghost, rim, dayNodeDeg } = figure;
              const middleDeg = ghost.elements.raanDeg + dayNodeDeg + wedgeDeg(figure) / 2;
              const text = `Drift ${formatSigned(now.driftDeg, Math.abs(now.driftDeg) < 20 ? 2 : 1)}° = ${formatShift(LOCAL_MINUTES_PER_DEG * now.driftDeg)}`;
              return [
                {
                  text,
                  at: onEquator(middleDeg, rim),
                  otherwise: [onEquator(middleDeg + 180, rim)],
                  strong: true,
                },
              ];
            }}
          />
        </Layer>
      </Layer>
      <Layer name="trail" colour="drift">
        <Stroke name="past planes" widthPx={1} opacity={0.36} paths={trail} />
      </Layer>
    </>
  );
}
