import type { ReactNode } from 'react';
import { altitudeKmAt } from '../../engine/models/trajectory';
import { ellipsePath, type Path } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Fill } from '../draw/Fill';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import { ellipseOf, anchorsOn } from '../ellipse';
import { magnifiedNote, magnificationOf, type SceneState, type SceneLayout } from '../sceneState';
import { km } from '../formatKm';

export const decayKm = ({ forecast, now }: SceneLayout): number =>
  altitudeKmAt(forecast.trajectory, 0) - now.altitudeKm;

/** Returns the orbit at its launch altitude. Magnifying the decay moves this line, and not the current orbit. */
function launchOrbit(state: SceneState): Path {
  const { elements } = state.orbit;
  const { radiusKm } = state.forecast.trajectory.earth;
  const raisedKm =
    elements.semiMajorAxisKm + magnificationOf(state.view.sinkingMagnification) * decayKm(state);
  // The perigee is never drawn below the ground.
  const semiMajorAxisKm = Math.max(raisedKm, radiusKm / (1 - elements.eccentricity));
  return ellipsePath(ellipseOf({ ...elements, semiMajorAxisKm }, radiusKm));
}

function decayLabel(state: SceneState): LabelText[] {
  const text = `Decay ${km(decayKm(state), 1)}${magnifiedNote(state.view.sinkingMagnification)}`;
  return [{ text, ...anchorsOn(state.orbit, [130, 50, 240]) }];
}

export function AltitudeDecay(): ReactNode {
  return (
    <Layer name="sinking" colour="orbit" when={(state) => decayKm(state) >= 0.05}>
      <Fill opacity={0.28} strips={(state) => [[ellipsePath(state.orbit), launchOrbit(state)]]} />
      <Stroke name="launch orbit" dashed widthPx={1} paths={(state) => [launchOrbit(state)]} />
      <Labels items={decayLabel} />
    </Layer>
  );
}
