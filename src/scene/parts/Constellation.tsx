import type { ReactNode } from 'react';
import { usesConstellation } from '../../design/uses';
import { phaseOffsetDeg, planeShapeAt } from '../../engine/analyses/constellation/constellation';
import { eccentricAnomalyDeg } from '../../engine/astro/kepler';
import { dot } from '../../engine/astro/vector';
import { sampleAt } from '../../engine/models/trajectory';
import { ellipsePath } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, onEllipse, anchorsOn, type Ellipse } from '../ellipse';
import { isFollowing, type SceneState } from '../sceneState';

/** Returns each plane that has not re-entered, with its own orientation and the first plane's size and phase. */
function planesOf({ forecast, orbit, now }: SceneState): { plane: number; ellipse: Ellipse }[] {
  return forecast.planeTrajectories.flatMap((own, plane) => {
    if (now.day > own.endDay) return [];
    const { raanDeg, inclinationDeg } = sampleAt(own, now.day);
    const shape = planeShapeAt(own, orbit.elements, now.day);
    const meanAnomalyDeg =
      orbit.elements.meanAnomalyDeg + orbit.elements.argumentOfPerigeeDeg - shape.argumentOfPerigeeDeg;
    const elements = { ...orbit.elements, ...shape, meanAnomalyDeg, raanDeg, inclinationDeg };
    return [{ plane, ellipse: ellipseOf(elements, forecast.trajectory.earth.radiusKm) }];
  });
}

function satellites(state: SceneState): Mark[] {
  const { design } = state.forecast;
  const perPlane = design.constellation.satellites / design.constellation.planes;
  const marks = planesOf(state).flatMap(({ plane, ellipse }) =>
    Array.from({ length: perPlane }, (_, slot) => {
      const { meanAnomalyDeg, eccentricity } = ellipse.elements;
      const anomalyDeg = eccentricAnomalyDeg(
        meanAnomalyDeg + phaseOffsetDeg(design, plane, slot),
        eccentricity,
      );
      return { at: onEllipse(ellipse, anomalyDeg) };
    }),
  );
  // The first satellite has a model instead of a marker. The constellation view marks it too, because the model can be too dark to find.
  return marks.slice(state.view.preset === 'fleet' ? 0 : 1);
}

const MAX_LABELS = 8;

function names(state: SceneState): LabelText[] {
  const planes = planesOf(state);
  if (state.view.preset !== 'fleet' || planes.length > MAX_LABELS) return [];
  if (state.forecast.design.constellation.planes === 1) {
    const marks = satellites(state);
    return marks.length > MAX_LABELS
      ? []
      : marks.map(({ at }, index) => ({ text: `Satellite ${index + 1}`, at, clearancePx: 6 }));
  }
  return planes.map(({ plane, ellipse }) => ({
    text: `Plane ${plane + 1}`,
    ...anchorsOn(ellipse, dot(ellipse.node, state.eye) < 0 ? [180, 150, 210] : [0, 30, 330]),
  }));
}

/** Draws the other planes and satellites of a Walker constellation. */
export function Constellation(): ReactNode {
  return (
    <Layer name="fleet" colour="orbit" when={({ forecast }) => usesConstellation(forecast.design)}>
      <Stroke
        name="other planes"
        outlined
        widthPx={1.4}
        opacity={0.75}
        paths={(state) =>
          planesOf(state)
            .slice(1)
            .map(({ ellipse }) => ellipsePath(ellipse, isFollowing(state) ? 1 : 3))
        }
      />
      <Layer colour="wake">
        <Markers name="other satellites" shape="dot" sizePx={9} marks={satellites} />
      </Layer>
      <Layer colour="ink">
        <Labels items={names} />
      </Layer>
    </Layer>
  );
}
