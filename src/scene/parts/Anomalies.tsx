import type { ReactNode } from 'react';
import { wrap } from '../../base/math';
import { ORIGIN } from '../../engine/astro/vector';
import { formatBearing } from '../../wording/format';
import { arcPath, onArc, type Arc } from '../curves';
import { Angle } from '../draw/Angle';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import type { Figure } from '../figure';
import { focalRadius, isEllipse } from './EllipseGeometry';

/** A circle has no perigee, so its angle is the argument of latitude, from the node. */
function trueArc(figure: Figure): Arc {
  const { orbit, point } = figure;
  const radius = focalRadius(figure, isEllipse(figure) ? 2 : 1);
  return isEllipse(figure)
    ? { from: orbit.major, toward: orbit.minor, spanDeg: point.trueAnomalyDeg, radius }
    : {
        from: orbit.node,
        toward: orbit.apex,
        spanDeg: wrap(point.trueAnomalyDeg + orbit.elements.argumentOfPerigeeDeg),
        radius,
      };
}

const circumscribed = ({ orbit }: Figure): Arc => ({
  centre: orbit.centre,
  from: orbit.major,
  toward: orbit.minor,
  spanDeg: 360,
  radius: orbit.a,
});

const eccentricArc = (figure: Figure): Arc => ({
  ...circumscribed(figure),
  spanDeg: figure.point.eccentricAnomalyDeg,
  radius: 0.24 * figure.orbit.a,
});

/** Where the satellite is along the orbit. Hidden while the clock sweeps, when its place is not shown. */
export function Anomalies(): ReactNode {
  return (
    <Layer when={({ sweeping }) => !sweeping}>
      <Layer name="trueAnomaly" colour="anomaly">
        <Angle
          name="true anomaly arc"
          arc={trueArc}
          text={(figure) => `${isEllipse(figure) ? 'ν' : 'u'} ${formatBearing(trueArc(figure).spanDeg)}`}
        />
        <Layer throughGlobe>
          <Stroke
            widthPx={1.2}
            paths={(figure) => [
              [ORIGIN, figure.satellite],
              [ORIGIN, onArc(trueArc(figure), trueArc(figure).spanDeg)],
            ]}
          />
        </Layer>
      </Layer>
      <Layer name="eccentricAnomaly" colour="ideal">
        <Stroke
          name="circumscribing circle"
          dashed
          widthPx={1.2}
          paths={(figure) => [arcPath(circumscribed(figure))]}
        />
        <Markers
          shape="ring"
          sizePx={9}
          marks={(figure) => [{ at: onArc(circumscribed(figure), figure.point.eccentricAnomalyDeg) }]}
        />
        <Labels
          items={(figure) => [
            {
              text: 'Circumscribing circle',
              at: onArc(circumscribed(figure), 245),
              from: figure.orbit.centre,
            },
          ]}
        />
        <Layer throughGlobe>
          <Stroke
            widthPx={1.2}
            paths={(figure) => {
              const above = onArc(circumscribed(figure), figure.point.eccentricAnomalyDeg);
              const foot = onArc(
                { ...circumscribed(figure), toward: ORIGIN },
                figure.point.eccentricAnomalyDeg,
              );
              return [
                [figure.orbit.centre, above],
                [above, foot],
              ];
            }}
          />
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
