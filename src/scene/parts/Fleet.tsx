import type { ReactNode } from 'react';
import { usesConstellation } from '../../design/uses';
import { leadDeg, shapeAt } from '../../engine/analyses/constellation/constellation';
import { eccentricAnomalyDeg } from '../../engine/astro/kepler';
import { dot } from '../../engine/astro/vector';
import { sampleAt } from '../../engine/models/trajectory';
import { ellipsePath } from '../curves';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Markers, type Mark } from '../draw/Markers';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, onEllipse, spotsOn, type Ellipse } from '../ellipse';
import { isFollowing, type Figure } from '../figure';
import type { LabelText } from '../overlay/labels';

/** Each plane that is still up, as far from the first as it has drifted, with the first one's size and pace. */
function planesOf({
  forecast: { planeTrajectories, trajectory },
  orbit,
  now,
}: Figure): { plane: number; ellipse: Ellipse }[] {
  return planeTrajectories.flatMap((own, plane) => {
    if (now.day > own.endDay) return [];
    const { raanDeg, inclinationDeg } = sampleAt(own, now.day);
    const shape = shapeAt(own, orbit.elements, now.day);
    const meanAnomalyDeg =
      orbit.elements.meanAnomalyDeg + orbit.elements.argumentOfPerigeeDeg - shape.argumentOfPerigeeDeg;
    return [
      {
        plane,
        ellipse: ellipseOf(
          { ...orbit.elements, ...shape, meanAnomalyDeg, raanDeg, inclinationDeg },
          trajectory.earth.radiusKm,
        ),
      },
    ];
  });
}

function satellites(figure: Figure): Mark[] {
  const { design } = figure.forecast;
  const perPlane = design.constellation.satellites / design.constellation.planes;
  const marks = planesOf(figure).flatMap(({ plane, ellipse }) =>
    Array.from({ length: perPlane }, (_, place) => ({
      at: onEllipse(
        ellipse,
        eccentricAnomalyDeg(
          ellipse.elements.meanAnomalyDeg + leadDeg(design, plane, place),
          ellipse.elements.eccentricity,
        ),
      ),
    })),
  );
  // The first has its spacecraft, which can be too dark to find where the pattern is the subject.
  return marks.slice(figure.view.preset === 'fleet' ? 0 : 1);
}

const MOST_NAMED = 8;

function names(figure: Figure): LabelText[] {
  const planes = planesOf(figure);
  if (figure.view.preset !== 'fleet' || planes.length > MOST_NAMED) return [];
  if (figure.forecast.design.constellation.planes === 1) {
    const marks = satellites(figure);
    return marks.length > MOST_NAMED
      ? []
      : marks.map(({ at }, index) => ({ text: `Satellite ${index + 1}`, at, clearancePx: 6 }));
  }
  return planes.map(({ plane, ellipse }) => ({
    text: `Plane ${plane + 1}`,
    ...spotsOn(ellipse, dot(ellipse.node, figure.eye) < 0 ? [180, 150, 210] : [0, 30, 330]),
  }));
}

/** The rest of a Walker pattern. */
export function Fleet(): ReactNode {
  return (
    <Layer name="fleet" colour="orbit" when={({ forecast }) => usesConstellation(forecast.design)}>
      <Stroke
        name="other planes"
        cased
        widthPx={1.4}
        opacity={0.75}
        paths={(figure) =>
          planesOf(figure)
            .slice(1)
            .map(({ ellipse }) => ellipsePath(ellipse, isFollowing(figure) ? 1 : 3))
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
