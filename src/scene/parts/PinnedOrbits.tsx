import type { ReactNode } from 'react';
import { formatClock } from '../../base/format';
import { atNode } from '../../engine/astro/time';
import { instantAt } from '../../engine/models/instant';
import { SLOTS, type Pin } from '../../store/pinStore';
import { PREVIEW } from '../../store/proposalStore';
import { lowerCaseLabel } from '../../wording/format';
import { ellipsePath, type Path } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import { anchorsOn, type Ellipse } from '../ellipse';
import { companionOrbit, nodeLine, type SceneState } from '../sceneState';
import { km } from '../formatKm';
import { afterDisposal } from './Burns';

/** Returns the orbit and label of a pinned design, at the same time since launch as the current design. */
function pinnedOrbit(state: SceneState, pin: Pin, slot: number): { ellipse: Ellipse; label: LabelText } {
  const { letter, forecast, disposal } = pin;
  const disposed = disposal && afterDisposal(forecast, disposal, state.orbit);
  if (disposed) {
    const { after: ellipse, text } = disposed;
    const anchorsDeg = [0, -40, 40].map((angleDeg) => ellipse.elements.argumentOfPerigeeDeg + angleDeg);
    return {
      ellipse,
      label: { text: `${letter}: ${lowerCaseLabel(text)}`, ...anchorsOn(ellipse, anchorsDeg) },
    };
  }
  const { trajectory } = forecast;
  const then = instantAt(trajectory, Math.min(state.now.day, trajectory.endDay));
  const nodeTime = formatClock(atNode(then.ltanHours, state.dayNodeDeg ? 'descending' : 'ascending'));
  const outcome = then.day === trajectory.reentryDay ? 're-entered' : `${km(then.altitudeKm)}, ${nodeTime}`;
  const note = state.now.day > trajectory.endDay && trajectory.reentryDay === null ? ' at end of life' : '';
  const ellipse = companionOrbit(state, trajectory, then);
  const anchorsDeg = [-25, 25, 90].map((angleDeg) => state.dayNodeDeg + angleDeg * (1 + 0.5 * slot));
  return { ellipse, label: { text: `${letter}: ${outcome}${note}`, ...anchorsOn(ellipse, anchorsDeg) } };
}

export function PinnedOrbits(): ReactNode {
  return [...SLOTS, PREVIEW].map(({ colour }, slot) => {
    const pinsOf = ({ pins }: SceneState): Pin[] => pins.filter((pin) => pin.colour === colour);
    const orbits = (state: SceneState): ReturnType<typeof pinnedOrbit>[] =>
      pinsOf(state).map((pin) => pinnedOrbit(state, pin, slot));
    const paths = (state: SceneState): Path[] => orbits(state).map(({ ellipse }) => ellipsePath(ellipse));
    const nodeLines = (state: SceneState): Path[] =>
      orbits(state).map(({ ellipse }) => nodeLine(state, ellipse));
    return (
      <Layer key={colour} name="pins" colour={colour} when={(state) => pinsOf(state).length > 0}>
        <Stroke widthPx={1} opacity={0.7} paths={nodeLines} />
        <Stroke outlined name={`${colour} orbit`} widthPx={2} paths={paths} />
        <Labels items={(state) => orbits(state).map(({ label }) => label)} />
      </Layer>
    );
  });
}
