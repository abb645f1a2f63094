import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { atan2Deg, lerp } from '../../base/math';
import { betaDeg, findEclipse } from '../../engine/analyses/lighting/eclipse';
import {
  add,
  cross,
  dot,
  NORTH,
  ORIGIN,
  scale,
  rotateToward,
  unit,
  type Vector,
} from '../../engine/astro/vector';
import { onArc, sweep, type Arc, type Path } from '../curves';
import { Angle } from '../draw/Angle';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import { fromNode } from '../ellipse';
import type { Figure } from '../figure';
import type { LabelText } from '../overlay/labels';

const shadowLength = ({ rim }: Figure): number => 1.04 * rim;

/** A circle of the Earth's radius, some way behind it. */
function shadowRing({ now: { sunDirection } }: Figure, behind: number): Path {
  const east = unit(cross(NORTH, sunDirection));
  return sweep(
    0,
    360,
    (angleDeg) =>
      add(scale(sunDirection, -behind), rotateToward(east, cross(sunDirection, east), angleDeg, 1.002)),
    6,
  );
}

function eclipseArc({ forecast, now, orbit }: Figure): { paths: Path[]; labels: LabelText[] } {
  const { earth } = forecast.trajectory;
  const eclipse = findEclipse(earth, now.elements, now.sunDirection);
  const onOrbit = (argumentOfLatitudeDeg: number): Vector => fromNode(orbit, argumentOfLatitudeDeg);
  if (!eclipse)
    return {
      paths: [],
      labels: [{ text: 'No eclipse', at: onOrbit(250), otherwise: [onOrbit(70)], strong: true }],
    };
  const { entryDeg, exitDeg, durationMin } = eclipse;
  const [at = ORIGIN, ...otherwise] = [0.5, 0.25, 0.75, 0, 1].map((share) =>
    onOrbit(lerp(entryDeg, exitDeg, share)),
  );
  return {
    paths: [sweep(entryDeg, exitDeg, onOrbit)],
    labels: [{ text: `Eclipse ${formatNumber(durationMin, 1)} min`, at, otherwise, strong: true }],
  };
}

/** From the orbit plane up to the Sun. */
export function betaArc({ orbit, now: { sunDirection }, rim }: Figure): Arc {
  const noonDeg = atan2Deg(dot(sunDirection, orbit.apex), dot(sunDirection, orbit.node));
  return {
    from: rotateToward(orbit.node, orbit.apex, noonDeg),
    toward: orbit.normal,
    spanDeg: betaDeg(orbit.elements, sunDirection),
    radius: 0.92 * rim,
  };
}

/** The Earth's shadow, the part of the orbit inside it, and the beta angle. */
export function Lighting(): ReactNode {
  return (
    <>
      <Layer name="shadow" colour="shadow">
        <Fill
          name="shadow"
          opacity={0.07}
          isBackdrop
          strips={(figure) => [[shadowRing(figure, 0), shadowRing(figure, shadowLength(figure))]]}
        />
        <Stroke widthPx={1} opacity={0.6} paths={(figure) => [shadowRing(figure, shadowLength(figure))]} />
        <Stroke cased name="eclipsed arc" widthPx={5} paths={(figure) => eclipseArc(figure).paths} />
        <Labels
          items={(figure) => [
            ...eclipseArc(figure).labels,
            { text: 'Earth’s shadow', at: scale(figure.now.sunDirection, -shadowLength(figure)) },
          ]}
        />
      </Layer>
      <Layer name="beta" colour="sun">
        <Stroke
          widthPx={1.2}
          paths={(figure) =>
            [0, betaArc(figure).spanDeg].map((angleDeg) => [ORIGIN, onArc(betaArc(figure), angleDeg)])
          }
        />
        <Angle
          filled
          name="beta arc"
          arc={betaArc}
          text={({ now }) => `β ${formatNumber(betaDeg(now.elements, now.sunDirection), 1)}°`}
        />
      </Layer>
    </>
  );
}
