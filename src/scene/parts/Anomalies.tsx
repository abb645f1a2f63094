import type { ReactNode } from 'react';
import { wrap } from '../../base/math';
import { ORIGIN, type Vector } from '../../engine/astro/vector';
import { formatBearing } from '../../wording/format';
import { arcPath, onArc, type Arc, type Path } from '../curves';
import { Angle } from '../draw/Angle';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { isEllipse, type SceneState } from '../sceneState';
import { focalRadius } from './EllipseGeometry';

/** A circular orbit has no perigee, so the argument of latitude is drawn instead of the true anomaly. */
function trueArc(state: SceneState): Arc {
  const { orbit, point } = state;
  if (isEllipse(state))
    return {
      from: orbit.major,
      toward: orbit.minor,
      spanDeg: point.trueAnomalyDeg,
      radius: focalRadius(state, 2),
    };
  const spanDeg = wrap(point.trueAnomalyDeg + orbit.elements.argumentOfPerigeeDeg);
  return { from: orbit.node, toward: orbit.apex, spanDeg, radius: focalRadius(state, 1) };
}

const endOf = (arc: Arc): Vector => onArc(arc, arc.spanDeg);

const auxiliaryCircle = ({ orbit }: SceneState): Arc => ({
  centre: orbit.centre,
  from: orbit.major,
  toward: orbit.minor,
  spanDeg: 360,
  radius: orbit.a,
});

const eccentricArc = (state: SceneState): Arc => ({
  ...auxiliaryCircle(state),
  spanDeg: state.point.eccentricAnomalyDeg,
  radius: 0.24 * state.orbit.a,
});

/** Returns the satellite's projection onto the auxiliary circle. */
const onAuxiliaryCircle = (state: SceneState): Vector =>
  onArc(auxiliaryCircle(state), state.point.eccentricAnomalyDeg);

function constructionLines(state: SceneState): Path[] {
  const onCircle = onAuxiliaryCircle(state);
  const onMajorAxis = onArc({ ...auxiliaryCircle(state), toward: ORIGIN }, state.point.eccentricAnomalyDeg);
  return [state.orbit.centre, onMajorAxis].map((end) => [end, onCircle]);
}

/** Draws the true and eccentric anomalies. They are hidden while the clock sweeps, because the satellite is then frozen. */
export function Anomalies(): ReactNode {
  return (
    <Layer when={({ sweeping }) => !sweeping}>
      <Layer name="trueAnomaly" colour="anomaly">
        <Angle
          name="true anomaly arc"
          arc={trueArc}
          text={(state) => `${isEllipse(state) ? 'ν' : 'u'} ${formatBearing(trueArc(state).spanDeg)}`}
        />
        <Layer throughGlobe>
          <Stroke
            widthPx={1.2}
            paths={(state) => [state.satellite, endOf(trueArc(state))].map((end) => [ORIGIN, end])}
          />
        </Layer>
      </Layer>
      <Layer name="eccentricAnomaly" colour="ideal">
        <Stroke
          name="auxiliary circle"
          dashed
          widthPx={1.2}
          paths={(state) => [arcPath(auxiliaryCircle(state))]}
        />
        <Markers shape="ring" sizePx={9} marks={(state) => [{ at: onAuxiliaryCircle(state) }]} />
        <Labels
          items={(state) => [
            { text: 'Auxiliary circle', at: onArc(auxiliaryCircle(state), 245), from: state.orbit.centre },
          ]}
        />
        <Layer throughGlobe>
          <Stroke widthPx={1.2} paths={constructionLines} />
          <Angle
            name="eccentric anomaly arc"
            arc={eccentricArc}
            text={({ now }) => `E ${formatBearing(now.eccentricAnomalyDeg)}`}
          />
        </Layer>
      </Layer>
    </Layer>
  );
}
