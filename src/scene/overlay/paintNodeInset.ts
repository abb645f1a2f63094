import { clockToHours, formatClock, formatNumber } from '../../base/format';
import { clamp, cosDeg, lerp, sinDeg, wrapSigned } from '../../base/math';
import { percentileAt } from '../../engine/assessment/monteCarlo/percentileBands';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { isSunSynchronous, nodeTimeDriftMinAt, type Trajectory } from '../../engine/models/trajectory';
import type { Colour } from '../../store/palette';
import { isLayerOn } from '../../store/viewStore';
import { formatTimeDrift } from '../../wording/format';
import type { SceneLayout } from '../sceneState';
import type { Box } from './placeLabels';
import { paintCard, paintText, type Overlay } from './text';

/** The inset shows this much of the dial to either side of its middle. */
const HALF_FAN_DEG = 21;
const TICK_STEPS_MIN = [
  [1, 0.25],
  [2, 0.5],
  [5, 1],
  [10, 1],
  [15, 5],
  [30, 5],
  [60, 10],
  [120, 30],
  [360, 60],
] as const;

interface Pointer {
  readonly driftMin: number;
  readonly colour: Colour;
}

/** Returns the node times of the uncontrolled orbit and of the pinned designs that are within two hours. */
function otherPointers(
  { forecast: { design, uncontrolled }, pins, view }: SceneLayout,
  day: number,
): Pointer[] {
  const driftOn = (trajectory: Trajectory): number =>
    nodeTimeDriftMinAt(trajectory, Math.min(day, trajectory.endDay));
  const pinned = (isLayerOn(view, 'pins') ? pins : []).flatMap(({ colour, forecast }) => {
    const offsetMin =
      60 * wrapSigned(clockToHours(forecast.design.orbit.ltan) - clockToHours(design.orbit.ltan), 24);
    return isSunSynchronous(forecast.trajectory) && Math.abs(offsetMin) <= 120
      ? { colour, driftMin: offsetMin + driftOn(forecast.trajectory) }
      : [];
  });
  const showsUncontrolled = uncontrolled && design.model === 'full' && isLayerOn(view, 'free');
  return showsUncontrolled ? [{ colour: 'free', driftMin: driftOn(uncontrolled) }, ...pinned] : pinned;
}

/** Returns the 90% interval of the drift, if the Monte Carlo runs apply. */
function intervalMin({ monteCarlo, forecast: { design } }: SceneLayout, day: number): number[] {
  if (!monteCarlo || design.model !== 'full') return [];
  return [0, 4].map((edge) => percentileAt(monteCarlo.percentileBands.nodeTimeShiftMin, design, day, edge));
}

/** Returns the drifts at the two ends of the inset. They cover the whole mission, so they stay fixed during playback. */
function extentMin(state: SceneLayout, windowMin: number): [number, number] {
  const { trajectory } = state.forecast;
  const drifts = [0, 0.25, 0.5, 0.75, 1].flatMap((share) => {
    const day = share * trajectory.endDay;
    return [
      nodeTimeDriftMinAt(trajectory, day),
      ...intervalMin(state, day),
      ...otherPointers(state, day).map(({ driftMin }) => driftMin),
    ];
  });
  const nowMin = LOCAL_MINUTES_PER_DEG * state.now.driftDeg;
  const [low, high] = [Math.min(-windowMin, nowMin, ...drifts), Math.max(windowMin, nowMin, ...drifts)];
  const padding = Math.max(1.5, 0.08 * (high - low));
  return [low - padding, high + padding];
}

/** Paints the part of the local-time dial around the circled node, at a magnified angular scale. */
export function paintNodeInset(overlay: Overlay, state: SceneLayout, box: Box): void {
  const { context, palette } = overlay;
  const { now, forecast, dayNodeDeg, view } = state;
  const { orbit, requirements } = forecast.design;
  const windowMin = isLayerOn(view, 'limits') ? (requirements.nodeTimeWindowMin ?? 0) : 0;
  const [lowMin, highMin] = extentMin(state, windowMin);
  const nowMin = LOCAL_MINUTES_PER_DEG * now.driftDeg;
  const idealMin = 60 * clockToHours(orbit.ltan) + LOCAL_MINUTES_PER_DEG * dayNodeDeg;

  // The dial's centre is far above the inset, so later times are to the right, as on the near side of the globe.
  const radius = (box.width / 2 - 20) / sinDeg(HALF_FAN_DEG);
  const [centreX, centreY] = [box.x + box.width / 2, box.y + box.height - 25 - radius];
  const angleDeg = (driftMin: number): number =>
    lerp(-HALF_FAN_DEG, HALF_FAN_DEG, (driftMin - lowMin) / (highMin - lowMin));
  const pointAt = (driftMin: number, inwardPx: number): [number, number] => [
    centreX + (radius - inwardPx) * sinDeg(angleDeg(driftMin)),
    centreY + (radius - inwardPx) * cosDeg(angleDeg(driftMin)),
  ];
  const along = (fromMin: number, toMin: number, inwardPx: number): string =>
    Array.from({ length: 17 }, (_, step) =>
      pointAt(lerp(fromMin, toMin, step / 16), inwardPx).join(' '),
    ).join('L');
  const band = (fromMin: number, toMin: number, outerPx: number, innerPx: number, fillStyle: string): void =>
    Object.assign(context, { fillStyle }).fill(
      new Path2D(`M${along(fromMin, toMin, outerPx)}L${along(toMin, fromMin, innerPx)}Z`),
    );
  const stroke = (path: string, colour: Colour, lineWidth: number, dashes: number[] = []): void => {
    context.setLineDash(dashes);
    Object.assign(context, { strokeStyle: palette[colour], lineWidth }).stroke(new Path2D(path));
    context.setLineDash([]);
  };
  const spoke = (driftMin: number, lengthPx: number): string =>
    `M${pointAt(driftMin, 0).join(' ')}L${pointAt(driftMin, lengthPx).join(' ')}`;
  const label = (text: string, [x, y]: [number, number], colour?: Colour): void =>
    paintText(overlay, text, clamp(x, box.x + 22, box.x + box.width - 22), y, {
      sizePx: 10.5,
      colour,
      align: 'center',
    });

  paintCard(overlay, box, `${palette.drift}${state.highlighted === 'closeUp' ? 'ff' : '70'}`);
  const magnification = (2 * HALF_FAN_DEG * LOCAL_MINUTES_PER_DEG) / (highMin - lowMin);
  const title = `${dayNodeDeg ? 'LTDN' : 'LTAN'}, angles ×${formatNumber(magnification, magnification < 10 ? 1 : 0)}`;
  paintText(overlay, title, box.x + 12, box.y + 17, { sizePx: 11.5 });
  paintText(overlay, formatTimeDrift(nowMin), box.x + box.width - 12, box.y + 17, {
    sizePx: 17,
    weight: 650,
    colour: 'drift',
    align: 'right',
  });

  band(0, nowMin, 0, 34, `${palette.drift}66`);
  if (windowMin > 0) band(-windowMin, windowMin, -2.5, 2.5, palette.good);
  const [labelStep, tickStep] = TICK_STEPS_MIN.find(([step]) => (highMin - lowMin) / step <= 5.5) ?? [
    highMin - lowMin,
    highMin - lowMin,
  ];
  for (let tick = Math.ceil((idealMin + lowMin) / tickStep); tick * tickStep <= idealMin + highMin; tick++) {
    const [driftMin, isLabelled] = [tick * tickStep - idealMin, (tick * tickStep) % labelStep === 0];
    stroke(spoke(driftMin, isLabelled ? 10 : 5), 'muted', 1);
    if (isLabelled) label(formatClock((tick * tickStep) / 60), pointAt(driftMin, -12));
  }
  stroke(`M${along(lowMin, highMin, 0)}`, 'muted', 1);
  const [earliestMin, latestMin] = intervalMin(state, now.day);
  if (earliestMin !== undefined && latestMin !== undefined)
    band(earliestMin, latestMin, 15, 23, `${palette.orbit}80`);
  for (const { driftMin, colour } of otherPointers(state, now.day)) stroke(spoke(driftMin, 30), colour, 1.8);
  stroke(spoke(0, 38), 'ideal', 1.3, [4, 3]);
  stroke(spoke(nowMin, 38), 'orbit', 2.6);
  label(
    windowMin > 0 ? `Ideal ±${windowMin} min` : 'Ideal',
    pointAt(0, 46),
    windowMin > 0 ? 'good' : 'ideal',
  );
  if (Math.abs(pointAt(nowMin, 46)[0] - pointAt(0, 46)[0]) > (windowMin > 0 ? 58 : 34))
    label(formatClock((idealMin + nowMin) / 60), pointAt(nowMin, 46), 'orbit');
}
