import type { ReactNode } from 'react';
import { formatNumber } from '../../base/format';
import { altitudeKmAt } from '../../engine/models/trajectory';
import { ellipsePath, type Path } from '../curves';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, spotsOn } from '../ellipse';
import { drawnTimes, gainOf, type Figure, type Layout } from '../figure';

export const lossKm = ({ forecast, now }: Layout): number =>
  altitudeKmAt(forecast.trajectory, 0) - now.altitudeKm;

/** Today's orbit with another mean altitude, but never under the ground. */
function raised({ orbit, forecast }: Figure, byKm: number): Path {
  const { radiusKm } = forecast.trajectory.earth;
  const semiMajorAxisKm = Math.max(
    orbit.elements.semiMajorAxisKm + byKm,
    radiusKm / (1 - orbit.elements.eccentricity),
  );
  return ellipsePath(ellipseOf({ ...orbit.elements, semiMajorAxisKm }, radiusKm));
}

/** The height at launch. When the user magnifies the loss, this moves out and the orbit stays where it is. */
const launchOrbit = (figure: Figure): Path =>
  raised(figure, gainOf(figure.view.sinkingMagnification) * lossKm(figure));

export function Sinking(): ReactNode {
  return (
    <Layer name="sinking" colour="orbit" when={(figure) => lossKm(figure) >= 0.05}>
      <Fill opacity={0.28} strips={(figure) => [[ellipsePath(figure.orbit), launchOrbit(figure)]]} />
      <Stroke name="launch orbit" dashed widthPx={1} paths={(figure) => [launchOrbit(figure)]} />
      <Labels
        items={(figure) => [
          {
            text: `Sunk ${formatNumber(lossKm(figure), 1)} km${drawnTimes(figure.view.sinkingMagnification)}`,
            ...spotsOn(figure.orbit, [130, 50, 240]),
          },
        ]}
      />
    </Layer>
  );
}
