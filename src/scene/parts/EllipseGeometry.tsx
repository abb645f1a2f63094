import type { ReactNode } from 'react';
import { ORIGIN, scale, type Vector } from '../../engine/astro/vector';
import { formatBearing } from '../../wording/format';
import { lerpVector, type Arc } from '../curves';
import { Angle } from '../draw/Angle';
import type { LabelText } from '../draw/drawPass';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { orbitPointAt, onEllipse } from '../ellipse';
import { isEllipse, type SceneState } from '../sceneState';
import { km } from '../formatKm';

/** Returns the radius of an arc centred on the Earth, just outside the globe. `ring` separates concentric arcs. */
export const focalRadius = ({ idealPlane }: SceneState, ring: number): number =>
  Math.max(1.08, 0.2 * idealPlane.a) + 0.075 * ring * idealPlane.a;

const perigeeArc = (state: SceneState): Arc => ({
  from: state.orbit.node,
  toward: state.orbit.apex,
  spanDeg: state.orbit.elements.argumentOfPerigeeDeg,
  radius: focalRadius(state, 1),
});

function axisLabels(state: SceneState): LabelText[] {
  const { orbit } = state;
  const { semiMajorAxisKm: aKm, eccentricity } = state.now.elements;
  const halfway = (end: Vector): Vector => lerpVector(orbit.centre, end, 0.5);
  const a = { text: `a ${km(aKm)}`, at: halfway(onEllipse(orbit, 180)), from: onEllipse(orbit, 120) };
  if (!isEllipse(state)) return [{ ...a, at: scale(orbitPointAt(orbit, 225), 0.5) }];
  const bKm = (aKm * orbit.b) / orbit.a;
  return [
    a,
    { text: `b ${km(bKm)}`, at: halfway(onEllipse(orbit, 90)), from: onEllipse(orbit, 150) },
    {
      text: `ae ${km(aKm * eccentricity)}`,
      at: halfway(ORIGIN),
      from: onEllipse(orbit, 90),
      colour: 'perigee',
    },
  ];
}

/** Draws the argument of perigee ω, the apsides, the semi-axes a and b, and the focal distance ae. */
export function EllipseGeometry(): ReactNode {
  return (
    <Layer colour="perigee">
      <Layer name="perigee">
        <Stroke
          widthPx={1.2}
          paths={(state) => [[ORIGIN, scale(state.orbit.major, focalRadius(state, 1.5))]]}
        />
        <Angle
          name="perigee arc"
          arc={perigeeArc}
          text={({ now }) => `ω ${formatBearing(now.elements.argumentOfPerigeeDeg)}`}
        />
      </Layer>
      <Layer name="apsides" throughGlobe when={({ view }) => view.preset === 'face'}>
        <Stroke
          name="line of apsides"
          dashed
          widthPx={1.2}
          paths={({ orbit }) => [[onEllipse(orbit, 0), onEllipse(orbit, 180)]]}
        />
      </Layer>
      <Layer name="apsides">
        <Markers
          name="apsides"
          shape="dot"
          sizePx={9}
          marks={({ orbit }) => [{ at: onEllipse(orbit, 0) }, { at: onEllipse(orbit, 180) }]}
        />
        <Labels
          items={({ orbit, now }) => [
            { text: `Perigee ${km(now.perigeeAltitudeKm)}`, at: onEllipse(orbit, 0) },
            { text: `Apogee ${km(now.apogeeAltitudeKm)}`, at: onEllipse(orbit, 180) },
          ]}
        />
      </Layer>
      <Layer name="axes" colour="ink" throughGlobe>
        <Stroke
          name="semi-axes"
          paths={(state) =>
            isEllipse(state)
              ? [180, 90].map((eccentricDeg) => [state.orbit.centre, onEllipse(state.orbit, eccentricDeg)])
              : [[ORIGIN, orbitPointAt(state.orbit, 225)]]
          }
        />
        <Markers shape="dot" sizePx={6} marks={({ orbit }) => [{ at: orbit.centre }, { at: ORIGIN }]} />
        <Labels items={axisLabels} />
        <Layer colour="perigee" when={isEllipse}>
          <Stroke name="focal distance" widthPx={3} paths={({ orbit }) => [[orbit.centre, ORIGIN]]} />
        </Layer>
      </Layer>
    </Layer>
  );
}
