import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { atan2Deg, lerp } from '../../base/math';
import { betaDeg, findEclipse } from '../../engine/analyses/lighting/eclipse';
import { cross, dot, NORTH, ORIGIN, rotateToward, scale, unit } from '../../engine/astro/vector';
import { onArc, sweep, type Arc, type Path } from '../curves';
import { Angle } from '../draw/Angle';
import type { LabelText } from '../draw/drawPass';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import { orbitPointAt, anchorsOn } from '../ellipse';
import type { SceneState } from '../sceneState';

const shadowLength = ({ dialRadius }: SceneState): number => 1.04 * dialRadius;

/** Returns a cross-section of the cylindrical shadow, at a distance behind the Earth. */
function shadowRing({ now: { sunDirection } }: SceneState, behind: number): Path {
  const east = unit(cross(NORTH, sunDirection));
  const [north, centre] = [cross(sunDirection, east), scale(sunDirection, -behind)];
  return sweep(
    0,
    360,
    (angleDeg) => onArc({ centre, from: east, toward: north, spanDeg: 360, radius: 1.002 }, angleDeg),
    6,
  );
}

function eclipseArc({ forecast, now, orbit }: SceneState): { paths: Path[]; labels: LabelText[] } {
  const eclipse = findEclipse(forecast.trajectory.earth, now.elements, now.sunDirection);
  if (!eclipse)
    return { paths: [], labels: [{ text: 'No eclipse', ...anchorsOn(orbit, [250, 70]), strong: true }] };
  const { entryDeg, exitDeg, durationMin } = eclipse;
  const anchorsDeg = [0.5, 0.25, 0.75, 0, 1].map((share) => lerp(entryDeg, exitDeg, share));
  return {
    paths: [sweep(entryDeg, exitDeg, (angleDeg) => orbitPointAt(orbit, angleDeg))],
    labels: [
      { text: `Eclipse ${formatNumber(durationMin, 1)} min`, ...anchorsOn(orbit, anchorsDeg), strong: true },
    ],
  };
}

/** Returns the arc from the orbit plane to the Sun's direction. */
export function betaArc({ orbit, now: { sunDirection }, dialRadius }: SceneState): Arc {
  const noonDeg = atan2Deg(dot(sunDirection, orbit.apex), dot(sunDirection, orbit.node));
  return {
    from: rotateToward(orbit.node, orbit.apex, noonDeg),
    toward: orbit.normal,
    spanDeg: betaDeg(orbit.elements, sunDirection),
    radius: 0.92 * dialRadius,
  };
}

/** Draws the Earth's shadow, the eclipsed part of the orbit and the beta angle. */
export function Lighting(): ReactNode {
  return (
    <>
      <Layer name="shadow" colour="shadow">
        <Fill
          name="shadow"
          opacity={0.07}
          isBackdrop
          strips={(state) => [[shadowRing(state, 0), shadowRing(state, shadowLength(state))]]}
        />
        <Stroke widthPx={1} opacity={0.6} paths={(state) => [shadowRing(state, shadowLength(state))]} />
        <Stroke outlined name="eclipsed arc" widthPx={5} paths={(state) => eclipseArc(state).paths} />
        <Labels
          items={(state) => [
            ...eclipseArc(state).labels,
            { text: 'Earth’s shadow', at: scale(state.now.sunDirection, -shadowLength(state)) },
          ]}
        />
      </Layer>
      <Layer name="beta" colour="sun">
        <Stroke
          widthPx={1.2}
          paths={(state) =>
            [0, betaArc(state).spanDeg].map((angleDeg) => [ORIGIN, onArc(betaArc(state), angleDeg)])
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
