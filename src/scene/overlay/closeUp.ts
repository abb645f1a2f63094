import { clockToHours, formatClock, formatNumber } from '../../base/format';
import { clamp, lerp } from '../../base/math';
import type { BandQuantity } from '../../engine/assessment/monteCarlo/percentileBands';
import { percentileAt } from '../../engine/assessment/monteCarlo/statistics';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { nodeTimeShiftMinAt } from '../../engine/models/trajectory';
import type { Colour } from '../../store/palette';
import { isLayerOn } from '../../store/viewStore';
import { formatShift, formatSigned } from '../../wording/format';
import type { Layout } from '../figure';
import { followsPerigee, STEPS, type CloseUpMap, type Spot } from './closeUpMap';
import { fontOf, type Overlay } from './labels';
import type { Box } from './placeLabels';

function write(
  { context, palette }: Overlay,
  text: string,
  x: number,
  y: number,
  font: string,
  colour: Colour,
  textAlign: CanvasTextAlign = 'left',
): void {
  Object.assign(context, { font, textAlign, fillStyle: palette[colour] }).fillText(text, x, y);
}

function paintHead(overlay: Overlay, figure: Layout, map: CloseUpMap, { x, y, width, height }: Box): void {
  const { context, palette } = overlay;
  const {
    now,
    forecast: { trajectory },
  } = figure;
  context.beginPath();
  context.roundRect(x, y, width, height, 9);
  Object.assign(context, {
    fillStyle: `${palette.surface}f0`,
    strokeStyle: `${palette.drift}${figure.lit === 'closeUp' ? 'ff' : '70'}`,
    lineWidth: 1,
  });
  context.fill();
  context.stroke();
  Object.assign(context, { strokeStyle: palette.drift, lineWidth: 1.4 }).stroke(circle(x + 18, y + 17, 5.5));
  write(
    overlay,
    `${figure.dayNodeDeg ? 'Descending' : 'Ascending'} node, close up`,
    x + 30,
    y + 17.5,
    fontOf(11.5),
    'muted',
  );
  write(overlay, formatShift(LOCAL_MINUTES_PER_DEG * now.driftDeg), x + 12, y + 42, fontOf(22, 650), 'drift');
  const changeKm = map.heightKmAt(trajectory, now.day) - map.heightKmAt(trajectory, 0);
  if (followsPerigee(figure)) write(overlay, 'perigee', x + width - 12, y + 30, fontOf(10), 'muted', 'right');
  write(
    overlay,
    `${formatSigned(changeKm, Math.abs(changeKm) < 100 ? 1 : 0)} km`,
    x + width - 12,
    y + 44,
    fontOf(16, 600),
    'orbit',
    'right',
  );
}

const circle = (x: number, y: number, radius: number): Path2D =>
  new Path2D(
    `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`,
  );

/** The node's path from the ideal, on real scales of local time and height. */
export function paintCloseUp(overlay: Overlay, figure: Layout, map: CloseUpMap, box: Box): void {
  const { context, palette } = overlay;
  const {
    now,
    monteCarlo,
    forecast: { design, trajectory },
  } = figure;
  const [left, right, top, bottom] = [
    box.x + 54,
    box.x + box.width - 14,
    box.y + 68,
    box.y + box.height - 24,
  ];
  const toX = (shiftMin: number): number =>
    lerp(left, right, (shiftMin - map.time.low) / (map.time.high - map.time.low));
  const toY = (heightKm: number): number =>
    lerp(bottom, top, (heightKm - map.height.low) / (map.height.high - map.height.low));
  const stroke = (path: string, colour: string, lineWidth = 1, dashes: number[] = []): void => {
    context.setLineDash(dashes);
    Object.assign(context, { strokeStyle: colour, lineWidth }).stroke(new Path2D(path));
    context.setLineDash([]);
  };
  const through = (spots: readonly Spot[]): string =>
    `M${spots.map(([shiftMin, heightKm]) => `${toX(shiftMin).toFixed(1)} ${toY(heightKm).toFixed(1)}`).join('L')}`;

  paintHead(overlay, figure, map, box);
  const idealHours = clockToHours(design.orbit.ltan) + figure.dayNodeDeg / 15;
  const decimals = map.height.ticks.some((tick) => Math.abs(tick - Math.round(tick)) > 0.01) ? 1 : 0;
  stroke(
    [
      ...map.time.ticks.map((tick) => `M${toX(tick)} ${top}V${bottom + 3}`),
      ...map.height.ticks.map((tick) => `M${left} ${toY(tick)}H${right}`),
    ].join(''),
    palette.line,
  );
  for (const tick of map.time.ticks)
    write(
      overlay,
      formatClock(idealHours + tick / 60),
      Math.min(toX(tick), right - 6),
      bottom + 12,
      fontOf(10.5),
      'muted',
      'center',
    );
  for (const tick of map.height.ticks)
    write(
      overlay,
      `${formatNumber(tick, decimals)}${decimals || tick > 9999 ? '' : ' km'}`,
      left - 5,
      toY(tick),
      fontOf(10.5),
      'muted',
      'right',
    );

  const { nodeTimeWindowMin: windowMin, lowestAltitudeKm: lowestKm } = design.requirements;
  const limits = [
    ...(windowMin === null ? [] : [-windowMin, windowMin])
      .filter((limit) => limit > map.time.low && limit < map.time.high)
      .map((limit) => `M${toX(limit)} ${top}V${bottom}`),
    lowestKm !== null && followsPerigee(figure) && lowestKm > map.height.low && lowestKm < map.height.high
      ? `M${left} ${toY(lowestKm)}H${right}`
      : '',
  ];
  if (isLayerOn(figure.view, 'limits')) stroke(limits.join(''), palette.bad, 1.3, [1.5, 3]);
  stroke(`M${toX(0)} ${top - 2}V${bottom}`, palette.ideal, 1.2, [4, 3]);
  write(overlay, 'ideal', clamp(toX(0), left, right - 10), top - 8, fontOf(10.5), 'ideal', 'center');

  if (monteCarlo && design.model === 'full') {
    const edge = (name: BandQuantity, index: number): number =>
      percentileAt(monteCarlo.percentileBands[name], design, now.day, index);
    context.fillStyle = `${palette.orbit}30`;
    for (const [low, high] of [
      [0, 4],
      [1, 3],
    ] as const) {
      const [x, y] = [toX(edge('nodeTimeShiftMin', low)), toY(edge(map.heightFan, high))];
      context.beginPath();
      context.roundRect(x, y, toX(edge('nodeTimeShiftMin', high)) - x, toY(edge(map.heightFan, low)) - y, 5);
      context.fill();
    }
    write(overlay, '90%', box.x + box.width - 12, box.y + 17.5, fontOf(10.5), 'orbit', 'right');
    context.fillStyle = `${palette.orbit}40`;
    context.fillRect(box.x + box.width - 50, box.y + 13, 11, 9);
  }
  for (const { trajectory: flight, colour, spots, leadMin } of map.runCount.toReversed()) {
    const day = Math.min(now.day, flight.endDay);
    const here: Spot = [leadMin + nodeTimeShiftMinAt(flight, day), map.heightKmAt(flight, day)];
    const past = [
      ...spots.slice(0, Math.floor((STEPS * day) / Math.min(map.untilDay, flight.endDay)) + 1),
      here,
    ];
    const isOwn = flight === trajectory;
    if (isOwn)
      Object.assign(context, { fillStyle: `${palette.drift}40` }).fill(
        new Path2D(`${through(past)}H${toX(0)}Z`),
      );
    stroke(through(spots), `${palette[colour]}50`);
    stroke(through(past), palette[colour], isOwn ? 2.2 : 1.4, isOwn ? [] : [4, 3]);
    const dot = circle(toX(here[0]), toY(here[1]), isOwn ? 4.5 : 3);
    Object.assign(context, {
      strokeStyle: palette.surface,
      lineWidth: 3,
      fillStyle: palette[isOwn ? 'ink' : colour],
    }).stroke(dot);
    context.fill(dot);
  }
}
