import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { NEAR_CIRCULAR_BELOW } from '../../engine/astro/constants';
import { add, ORIGIN, scale, type Vector } from '../../engine/astro/vector';
import { formatBearing } from '../../wording/format';
import type { Arc } from '../curves';
import { Angle } from '../draw/Angle';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { fromNode, onEllipse } from '../ellipse';
import type { Figure, Layout } from '../figure';

const between = (a: Vector, b: Vector, share = 0.5): Vector => add(scale(a, 1 - share), scale(b, share));
export const isEllipse = ({ forecast }: Layout): boolean =>
  forecast.orbit.eccentricity >= NEAR_CIRCULAR_BELOW;
const km = (valueKm: number): string => `${formatNumber(valueKm)} km`;

/** Angles at the Earth's centre are drawn just outside the globe. `ring` keeps two of them apart. */
export const focalRadius = ({ idealPlane }: Figure, ring: number): number =>
  Math.max(1.08, 0.2 * idealPlane.a) + 0.075 * ring * idealPlane.a;

const perigeeArc = (figure: Figure): Arc => ({
  from: figure.orbit.node,
  toward: figure.orbit.apex,
  spanDeg: figure.orbit.elements.argumentOfPerigeeDeg,
  radius: focalRadius(figure, 1),
});

/** The ellipse's own measures: ω, the apsides, and a, b and ae. */
export function EllipseGeometry(): ReactNode {
  return (
    <Layer colour="perigee">
      <Layer name="perigee">
        <Stroke
          widthPx={1.2}
          paths={(figure) => [[ORIGIN, scale(figure.orbit.major, focalRadius(figure, 1.5))]]}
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
          paths={(figure) =>
            isEllipse(figure)
              ? [180, 90].map((eccentricDeg) => [figure.orbit.centre, onEllipse(figure.orbit, eccentricDeg)])
              : [[ORIGIN, fromNode(figure.orbit, 225)]]
          }
        />
        <Markers shape="dot" sizePx={6} marks={({ orbit }) => [{ at: orbit.centre }, { at: ORIGIN }]} />
        <Labels
          items={(figure) => {
            const {
              orbit,
              now: { elements },
            } = figure;
            const a = {
              text: `a ${km(elements.semiMajorAxisKm)}`,
              at: between(orbit.centre, onEllipse(orbit, 180)),
              from: onEllipse(orbit, 120),
            };
            const b = {
              text: `b ${km((elements.semiMajorAxisKm * orbit.b) / orbit.a)}`,
              at: between(orbit.centre, onEllipse(orbit, 90)),
              from: onEllipse(orbit, 150),
            };
            return isEllipse(figure) ? [a, b] : [{ ...a, at: fromNode({ ...orbit, a: orbit.a / 2 }, 225) }];
          }}
        />
        <Layer colour="perigee" when={isEllipse}>
          {' '}
          <Stroke name="focal distance" widthPx={3} paths={({ orbit }) => [[orbit.centre, ORIGIN]]} />
          <Labels
            items={({ orbit, now: { elements } }) => [
              {
                text: `ae ${km(elements.semiMajorAxisKm * elements.eccentricity)}`,
                at: between(orbit.centre, ORIGIN),
                from: onEllipse(orbit, 90),
              },
            ]}
          />
        </Layer>
      </Layer>
    </Layer>
  );
}
