import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../base/format';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { scale } from '../../engine/astro/vector';
import { instantAt } from '../../engine/models/instant';
import { isSunSynchronous } from '../../engine/models/trajectory';
import { formatShift } from '../../wording/format';
import { ellipsePath, type Path } from '../curves';
import { Labels } from '../draw/Labels';
import { Layer } from '../draw/Layer';
import { Stroke } from '../draw/Stroke';
import { spotsOn } from '../ellipse';
import { companionOrbit, type Figure } from '../figure';
import type { LabelText } from '../overlay/labels';

function freeOrbit(figure: Figure): { paths: Path[]; labels: LabelText[] } {
  const {
    forecast: { uncontrolled },
    now,
    rim,
    dayNodeDeg,
  } = figure;
  if (!uncontrolled) return { paths: [], labels: [] };
  const then = instantAt(uncontrolled, Math.min(now.day, uncontrolled.endDay));
  const ellipse = companionOrbit(figure, uncontrolled, then);
  const fate =
    then.day === uncontrolled.reentryDay
      ? `down on ${formatDate(then.utcMs)}`
      : `${isSunSynchronous(uncontrolled) ? formatShift(LOCAL_MINUTES_PER_DEG * then.driftDeg) : `i ${formatNumber(then.elements.inclinationDeg, 2)}°`}, ${formatNumber(then.altitudeKm)} km`;
  return {
    paths: [ellipsePath(ellipse), [scale(ellipse.node, -rim), scale(ellipse.node, rim)]],
    labels: [
      {
        text: `No burns: ${fate}`,
        at: scale(ellipse.node, dayNodeDeg ? -rim : rim),
        otherwise: [spotsOn(ellipse, [60]).at],
      },
    ],
  };
}

/** Where the orbit would be with no station keeping. */
export function FreeOrbit(): ReactNode {
  return (
    <Layer
      name="free"
      colour="free"
      when={({ forecast, now }) => forecast.design.model === 'full' && now.day >= 1}
    >
      <Stroke name="free orbit" dashed widthPx={2} paths={(figure) => freeOrbit(figure).paths} />
      <Labels items={(figure) => freeOrbit(figure).labels} />
    </Layer>
  );
}
