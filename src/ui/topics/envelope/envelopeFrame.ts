import { clockToHours } from '../../../base/format';
import { wrapSigned } from '../../../base/math';
import { findEnvelopeConflict, type EnvelopeBox } from '../../../engine/assessment/envelope/box';
import type { EnvelopeColumn } from '../../../engine/assessment/envelope/column';
import { HALF_SPAN_MIN } from '../../../engine/assessment/envelope/envelope';
import { contains, SEARCHED } from '../../../engine/assessment/envelope/intervals';
import type { Forecast } from '../../../engine/assessment/parts';
import { isSunSynchronous } from '../../../engine/models/trajectory';
import { plotArea } from '../../widgets/figures/axes';
import type { Canvas, Point, Rect } from '../../widgets/figures/figure';
import type { Offer } from './offers';
import type { EnvelopeView } from './useEnvelope';

/** The node times and altitudes that the chart shows. The times are minutes after the origin's node time. */
export type EnvelopeFrame = EnvelopeBox;

const offsetMinOf = ({ ltanHours }: Pick<Offer, 'ltanHours'>, { design }: Forecast): number =>
  60 * wrapSigned(ltanHours - clockToHours(design.orbit.ltan), 24);

/** An envelope of one node time is drawn this wide on each side. */
const SINGLE_HALF_WIDTH_MIN = 60;

export const isSingleNodeTime = ({ origin }: EnvelopeView): boolean => !isSunSynchronous(origin.trajectory);

/** Returns the columns to draw. A single node time is stretched across the chart. */
export const drawnColumns = (envelope: EnvelopeView): readonly EnvelopeColumn[] =>
  isSingleNodeTime(envelope)
    ? envelope.columns.flatMap((column) =>
        [-1, 1].map((side) => ({ ...column, offsetMin: side * SINGLE_HALF_WIDTH_MIN })),
      )
    : envelope.columns;

/** Zooms to the region and the offers near it or, if the region is empty, to the boundaries that cross. */
export function envelopeFrame(envelope: EnvelopeView): EnvelopeFrame {
  const { columns, offers, origin } = envelope;
  const conflict = columns.every(({ ranges }) => ranges.length === 0)
    ? findEnvelopeConflict(columns)
    : undefined;
  const crossing = (conflict?.column.requirements ?? [])
    .filter(({ key }) => conflict?.keys.includes(key))
    .flatMap(({ passing }) => passing.flatMap(({ fromKm, toKm }) => [fromKm, toKm]))
    .filter((km) => km > SEARCHED.fromKm && km < SEARCHED.toKm);
  const points: Point[] = [
    ...columns.flatMap(({ offsetMin, ranges }) =>
      ranges.flatMap(({ fromKm, toKm }): Point[] => [
        [offsetMin, fromKm],
        [offsetMin, toKm],
      ]),
    ),
    ...crossing.flatMap((km) =>
      [-120, 120].map((sideMin): Point => [(conflict?.column.offsetMin ?? 0) + sideMin, km]),
    ),
  ];
  if (points.length === 0) points.push([-HALF_SPAN_MIN, SEARCHED.fromKm], [HALF_SPAN_MIN, SEARCHED.toKm]);
  for (const offer of offers)
    if (contains(SEARCHED, offer.altitudeKm) && Math.abs(offsetMinOf(offer, origin)) <= HALF_SPAN_MIN)
      points.push([offsetMinOf(offer, origin), offer.altitudeKm]);
  const padded = (
    axis: 0 | 1,
    minPadding: number,
    step: number,
    min: number,
    max: number,
  ): [number, number] => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const padding = Math.max(minPadding, 0.3 * (high - low));
    return [
      Math.max(min, step * Math.floor((low - padding) / step)),
      Math.min(max, step * Math.ceil((high + padding) / step)),
    ];
  };
  const halfWidthMin = isSingleNodeTime(envelope) ? SINGLE_HALF_WIDTH_MIN : HALF_SPAN_MIN;
  const [fromMin, toMin] = isSingleNodeTime(envelope)
    ? [-halfWidthMin, halfWidthMin]
    : padded(0, 60, 30, -halfWidthMin, halfWidthMin);
  const [fromKm, toKm] = padded(1, 25, 10, SEARCHED.fromKm, SEARCHED.toKm);
  return { fromMin, toMin, fromKm, toKm };
}

/** Converts between a frame's minutes and kilometres and the figure's coordinates. */
export interface FrameScale {
  readonly area: Rect;
  readonly toCanvas: (point: Point) => Point;
  readonly fromCanvas: (point: Point) => Point;
}

export function frameScale(
  { fromMin, toMin, fromKm, toKm }: EnvelopeFrame,
  canvas: Canvas,
  hasColourKey: boolean,
): FrameScale {
  const area = plotArea(canvas, hasColourKey ? 3 : 1, 2.6 * canvas.fontSize);
  const [perMin, perKm] = [area.width / (toMin - fromMin), area.height / (toKm - fromKm)];
  return {
    area,
    toCanvas: ([offsetMin, km]) => [area.x + perMin * (offsetMin - fromMin), area.y + perKm * (toKm - km)],
    fromCanvas: ([x, y]) => [fromMin + (x - area.x) / perMin, toKm - (y - area.y) / perKm],
  };
}

/** Returns where an offer is marked. With a single node time, every offer is marked by its altitude alone. */
export const offerPoint = (offer: Offer, envelope: EnvelopeView): Point => [
  isSingleNodeTime(envelope) ? 0 : offsetMinOf(offer, envelope.origin),
  offer.altitudeKm,
];
