import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../base/format';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { scale } from '../../engine/astro/vector';
import { instantAt } from '../../engine/models/instant';
import { isSunSynchronous } from '../../engine/models/trajectory';
import { formatTimeDrift } from '../../wording/format';
import { ellipsePath, type Path } from '../curves';
import type { LabelText } from '../draw/drawPass';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import { anchorsFrom, orbitPointAt } from '../ellipse';
import { companionOrbit, nodeLine, type SceneState } from '../sceneState';
import { km } from '../formatKm';

function uncontrolledOrbit(state: SceneState): { paths: Path[]; labels: LabelText[] } {
  const { now, dialRadius, dayNodeDeg } = state;
  const { uncontrolled } = state.forecast;
  if (!uncontrolled) return { paths: [], labels: [] };
  const then = instantAt(uncontrolled, Math.min(now.day, uncontrolled.endDay));
  const ellipse = companionOrbit(state, uncontrolled, then);
  const planeText = isSunSynchronous(uncontrolled)
    ? formatTimeDrift(LOCAL_MINUTES_PER_DEG * then.driftDeg)
    : `i ${formatNumber(then.elements.inclinationDeg, 2)}°`;
  const outcome =
    then.day === uncontrolled.reentryDay
      ? `re-entry ${formatDate(then.utcMs)}`
      : `${planeText}, ${km(then.altitudeKm)}`;
  const anchors = anchorsFrom([
    scale(ellipse.node, dayNodeDeg ? -dialRadius : dialRadius),
    orbitPointAt(ellipse, 60),
  ]);
  return {
    paths: [ellipsePath(ellipse), nodeLine(state, ellipse)],
    labels: [{ text: `Without station-keeping: ${outcome}`, ...anchors }],
  };
}

/** Draws the orbit as it would be without station-keeping. */
export function UncontrolledOrbit(): ReactNode {
  return (
    <Layer
      name="free"
      colour="free"
      when={({ forecast, now }) => forecast.design.model === 'full' && now.day >= 1}
    >
      <Stroke
        name="uncontrolled orbit"
        dashed
        widthPx={2}
        paths={(state) => uncontrolledOrbit(state).paths}
      />
      <Labels items={(state) => uncontrolledOrbit(state).labels} />
    </Layer>
  );
}
