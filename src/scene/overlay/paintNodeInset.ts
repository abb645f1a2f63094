import { clockToHours, formatClock, formatNumber } from '../../base/format';
import { clamp, lerp } from '../../base/math';
import { percentileAt, type BandQuantity } from '../../engine/assessment/monteCarlo/percentileBands';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { nodeTimeDriftMinAt } from '../../engine/models/trajectory';
import type { Colour } from '../../store/palette';
import { isLayerOn } from '../../store/viewStore';
import { formatSigned, formatTimeDrift } from '../../wording/format';
import type { SceneLayout } from '../sceneState';
import { plotsPerigee, STEPS, type InsetData, type PlotPoint } from './nodeInsetData';
import type { Box } from './placeLabels';
import { paintText, type Overlay } from './text';

function paintHeader(
  overlay: Overlay,
  state: SceneLayout,
  map: InsetData,
  { x, y, width, height }: Box,
): void {
  const { context, palette } = overlay;
  const { now, forecast, dayNodeDeg } = state;
  const border = `${palette.drift}${state.highlighted === 'closeUp' ? 'ff' : '70'}`;
  context.beginPath();
  context.roundRect(x, y, width, height, 9);
  Object.assign(context, { fillStyle: `${palette.surface}f0`, strokeStyle: border, lineWidth: 1 });
  context.fill();
  context.stroke();
  Object.assign(context, { strokeStyle: palette.drift, lineWidth: 1.4 }).stroke(circle(x + 18, y + 17, 5.5));
  const title = `${dayNodeDeg ? 'Descending' : 'Ascending'} node drift`;
  paintText(overlay, title, x + 30, y + 17.5, { sizePx: 11.5 });
  const drift = formatTimeDrift(LOCAL_MINUTES_PER_DEG * now.driftDeg);
  paintText(overlay, drift, x + 12, y + 42, { sizePx: 22, weight: 650, colour: 'drift' });
  const right = x + width - 12;
  if (plotsPerigee(state)) paintText(overlay, 'perigee', right, y + 30, { sizePx: 10, align: 'right' });
  const changeKm = map.heightKmAt(forecast.trajectory, now.day) - map.heightKmAt(forecast.trajectory, 0);
  const change = `${formatSigned(changeKm, Math.abs(changeKm) < 100 ? 1 : 0)} km`;
  paintText(overlay, change, right, y + 44, { sizePx: 16, weight: 600, colour: 'orbit', align: 'right' });
}

const circle = (x: number, y: number, radius: number): Path2D =>
  new Path2D(
    `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`,
  );

/** Paints the node inset, a plot of altitude against node time over the mission. */
export function paintNodeInset(overlay: Overlay, state: SceneLayout, map: InsetData, box: Box): void {
  const { context, palette } = overlay;
  const { now, monteCarlo } = state;
  const { design, trajectory } = state.forecast;
  const [left, right] = [box.x + 54, box.x + box.width - 14];
  const [top, bottom] = [box.y + 68, box.y + box.height - 24];
  const write = (text: string, x: number, y: number, align: CanvasTextAlign, colour?: Colour): void =>
    paintText(overlay, text, x, y, { sizePx: 10.5, align, colour });
  const toX = (shiftMin: number): number =>
    lerp(left, right, (shiftMin - map.time.low) / (map.time.high - map.time.low));
  const toY = (heightKm: number): number =>
    lerp(bottom, top, (heightKm - map.height.low) / (map.height.high - map.height.low));
  const stroke = (path: string, colour: string, lineWidth = 1, dashes: number[] = []): void => {
    context.setLineDash(dashes);
    Object.assign(context, { strokeStyle: colour, lineWidth }).stroke(new Path2D(path));
    context.setLineDash([]);
  };
  const through = (points: readonly PlotPoint[]): string =>
    `M${points.map(([shiftMin, heightKm]) => `${toX(shiftMin).toFixed(1)} ${toY(heightKm).toFixed(1)}`).join('L')}`;

  paintHeader(overlay, state, map, box);
  const idealHours = clockToHours(design.orbit.ltan) + state.dayNodeDeg / 15;
  const decimals = map.height.ticks.some((tick) => Math.abs(tick - Math.round(tick)) > 0.01) ? 1 : 0;
  stroke(map.time.ticks.map((tick) => `M${toX(tick)} ${top}V${bottom + 3}`).join(''), palette.line);
  stroke(map.height.ticks.map((tick) => `M${left} ${toY(tick)}H${right}`).join(''), palette.line);
  for (const tick of map.time.ticks)
    write(formatClock(idealHours + tick / 60), Math.min(toX(tick), right - 6), bottom + 12, 'center');
  for (const tick of map.height.ticks)
    write(
      `${formatNumber(tick, decimals)}${decimals || tick > 9999 ? '' : ' km'}`,
      left - 5,
      toY(tick),
      'right',
    );

  const { nodeTimeWindowMin: windowMin, lowestAltitudeKm: lowestKm } = design.requirements;
  const limits = [
    ...(windowMin === null ? [] : [-windowMin, windowMin])
      .filter((limit) => limit > map.time.low && limit < map.time.high)
      .map((limit) => `M${toX(limit)} ${top}V${bottom}`),
    lowestKm !== null && plotsPerigee(state) && lowestKm > map.height.low && lowestKm < map.height.high
      ? `M${left} ${toY(lowestKm)}H${right}`
      : '',
  ];
  if (isLayerOn(state.view, 'limits')) stroke(limits.join(''), palette.bad, 1.3, [1.5, 3]);
  stroke(`M${toX(0)} ${top - 2}V${bottom}`, palette.ideal, 1.2, [4, 3]);
  write('ideal', clamp(toX(0), left, right - 10), top - 8, 'center', 'ideal');

  if (monteCarlo && design.model === 'full') {
    const edge = (name: BandQuantity, index: number): number =>
      percentileAt(monteCarlo.percentileBands[name], design, now.day, index);
    context.fillStyle = `${palette.orbit}30`;
    // These are the indices of the 90% interval and of the inner band.
    for (const low of [0, 1]) {
      const high = 4 - low;
      const [x, y] = [toX(edge('nodeTimeShiftMin', low)), toY(edge(map.heightQuantity, high))];
      context.beginPath();
      context.roundRect(
        x,
        y,
        toX(edge('nodeTimeShiftMin', high)) - x,
        toY(edge(map.heightQuantity, low)) - y,
        5,
      );
      context.fill();
    }
    write('90%', box.x + box.width - 12, box.y + 17.5, 'right', 'orbit');
    context.fillStyle = `${palette.orbit}40`;
    context.fillRect(box.x + box.width - 50, box.y + 13, 11, 9);
  }
  for (const { trajectory: plotted, colour, points, offsetMin } of map.curves.toReversed()) {
    const day = Math.min(now.day, plotted.endDay);
    const here: PlotPoint = [offsetMin + nodeTimeDriftMinAt(plotted, day), map.heightKmAt(plotted, day)];
    const lastStep = Math.floor((STEPS * day) / Math.min(map.untilDay, plotted.endDay));
    const past = [...points.slice(0, lastStep + 1), here];
    const isOwn = plotted === trajectory;
    context.fillStyle = `${palette.drift}40`;
    if (isOwn) context.fill(new Path2D(`${through(past)}H${toX(0)}Z`));
    stroke(through(points), `${palette[colour]}50`);
    stroke(through(past), palette[colour], isOwn ? 2.2 : 1.4, isOwn ? [] : [4, 3]);
    const dot = circle(toX(here[0]), toY(here[1]), isOwn ? 4.5 : 3);
    context.fillStyle = palette[isOwn ? 'ink' : colour];
    Object.assign(context, { strokeStyle: palette.surface, lineWidth: 3 }).stroke(dot);
    context.fill(dot);
  }
}
