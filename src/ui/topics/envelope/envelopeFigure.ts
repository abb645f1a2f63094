import { formatClock, formatNumber } from '../../../base/format';
import { at, clamp, lerp, sum } from '../../../base/math';
import { hasRequirements } from '../../../design/design';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { largestBox } from '../../../engine/assessment/envelope/box';
import { contains } from '../../../engine/assessment/envelope/intervals';
import type { NodeName } from '../../../engine/astro/time';
import type { Colour } from '../../../store/palette';
import type { VerdictStatus } from '../../../wording/compliance';
import { boundaryLabel, nodeAbbreviation, nodeHoursAfter, rangeText } from '../../../wording/envelope';
import { cellsImage, colourKeyShapes, type ColourScale } from '../../widgets/charts/gridFigure';
import type { Grid } from '../../widgets/charts/Heatmap';
import {
  gridShape,
  roundStep,
  tickShapes,
  ticksWithin,
  titleShape,
  type Axes,
} from '../../widgets/figures/axes';
import {
  circleAt,
  isInRect,
  type Canvas,
  type Figure,
  type Point,
  type Shape,
} from '../../widgets/figures/figure';
import { LabelPlacer, type Anchor } from '../../widgets/figures/LabelPlacer';
import { clipLine, stepsAlong } from '../../widgets/figures/lines';
import { boundariesOf, regionOutlines } from './boundaries';
import {
  drawnColumns,
  frameScale,
  isSingleNodeTime,
  offerPoint,
  type EnvelopeFrame,
  type FrameScale,
} from './envelopeFrame';
import { offerName } from './offers';
import type { EnvelopeView } from './useEnvelope';

/** Each boundary takes the colour that its quantity has elsewhere. */
const BOUNDARY_COLOURS: Partial<Record<RequirementKey, Colour>> = {
  lifetimeYears: 'orbit',
  lowestAltitudeKm: 'perigee',
  nodeTimeWindowMin: 'drift',
  disposalYears: 'free',
  propellantKg: 'burn',
  resolutionM: 'track',
  sunElevationDeg: 'sun',
  eclipseMin: 'shadow',
  powerMarginPercent: 'anomaly',
  batteryDepthPercent: 'raan',
};

/** A heat map stays pale, so that the lines and labels over it can be read. */
const BACKGROUND_OPACITY = 0.42;
const AROUND: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [0.7, -0.7],
  [-0.7, -0.7],
  [0.7, 0.7],
  [-0.7, 0.7],
];

const SHORT_VERDICTS: Record<VerdictStatus, string> = {
  Pass: 'passes',
  'At risk': 'is at risk',
  Fail: 'fails',
  'Cannot be evaluated': 'cannot be evaluated',
};

export interface Background extends ColourScale {
  readonly label: string;
  readonly grid: Grid;
}

function axesOf(
  envelope: EnvelopeView,
  frame: EnvelopeFrame,
  node: NodeName,
  { area }: FrameScale,
  fontSize: number,
): Axes {
  const ownMin = 60 * nodeHoursAfter(envelope.origin.design, 0, node);
  const stepMin =
    [15, 30, 60, 120].find((step) => (area.width * step) / (frame.toMin - frame.fromMin) > 4.5 * fontSize) ??
    180;
  const stepKm = roundStep((frame.toKm - frame.fromKm) / clamp(area.height / fontSize / 2.5, 3, 10));
  return {
    xTicks: isSingleNodeTime(envelope)
      ? [{ fraction: 0.5, label: formatClock(ownMin / 60) }]
      : ticksWithin(ownMin + frame.fromMin, ownMin + frame.toMin, stepMin, (minutes) =>
          formatClock(minutes / 60),
        ),
    yTicks: ticksWithin(frame.fromKm, frame.toKm, stepKm, formatNumber),
  };
}

/** Draws the region that meets every requirement, each boundary hatched on its failing side, and the launch offers. */
export function envelopeFigure(
  envelope: EnvelopeView,
  frame: EnvelopeFrame,
  node: NodeName,
  background?: Background,
): Figure {
  const { design } = envelope.origin;
  const label = background
    ? `${background.label}, by altitude (km) and ${nodeAbbreviation(node)}`
    : `Launch altitude (km) and ${node} node time`;
  const columns = drawnColumns(envelope);
  const box = envelope.isComplete && !isSingleNodeTime(envelope) ? largestBox(columns) : null;
  const draw = (canvas: Canvas): Shape[] => {
    const { palette, fontSize } = canvas;
    const scale = frameScale(frame, canvas, background !== undefined);
    const { area, toCanvas } = scale;
    const axes = axesOf(envelope, frame, node, scale, fontSize);
    const regions = regionOutlines(columns).map((line) => line.map(toCanvas));
    const boundaries = boundariesOf(columns).flatMap(({ key, line }) =>
      clipLine(line.map(toCanvas), area).map((part) => ({
        key,
        line: part,
        colour: palette[BOUNDARY_COLOURS[key] ?? 'ideal'],
        steps: stepsAlong(part, 0.6 * fontSize),
      })),
    );
    const boxCorners: Point[] = box
      ? [
          [box.fromMin, box.fromKm],
          [box.toMin, box.fromKm],
          [box.toMin, box.toKm],
          [box.fromMin, box.toKm],
          [box.fromMin, box.fromKm],
        ]
      : [];
    const boxLine = boxCorners.map(toCanvas);
    const safeBars = (envelope.safe?.ranges ?? []).map((range) => ({
      range,
      line: [toCanvas([0, range.fromKm - 0.5]), toCanvas([0, range.toKm + 0.5])],
    }));
    const offers = envelope.offers
      .map((offer) => ({ ...offer, point: toCanvas(offerPoint(offer, envelope)) }))
      .filter(({ point }) => isInRect(area, point, 0.5));

    const obstacles = [
      ...boundaries.flatMap(({ steps }) => steps.map(({ point }) => point)),
      ...[boxLine, ...safeBars.map(({ line }) => line)].flatMap((line) =>
        stepsAlong(line, fontSize).map(({ point }) => point),
      ),
      ...offers.flatMap(({ point }) => circleAt(point, 0.4 * fontSize)),
    ];
    const placer = new LabelPlacer(area, obstacles, { fontSize, halo: palette.space });
    for (const offer of offers) {
      const { colour, point, verdict } = offer;
      const status = verdict && hasRequirements(design) ? ` ${SHORT_VERDICTS[verdict.status]}` : '';
      placer.place(
        offerName(offer) + status,
        palette[colour],
        AROUND.map((direction, rank) => ({ point, direction, cost: rank / 4 })),
      );
    }
    // A boundary is labelled once, or twice if it is in two parts, as near to the middle of the chart as there is room.
    const centre = toCanvas([(frame.fromMin + frame.toMin) / 2, (frame.fromKm + frame.toKm) / 2]);
    const staysOutOfRegion = ({ point: [x, y], direction: [dx, dy] }: Anchor): boolean =>
      [1.5, 1.5 + 3 * Math.abs(dx)].every((ems) => {
        const [offsetMin, km] = scale.fromCanvas([x + ems * fontSize * dx, y + ems * fontSize * dy]);
        return !columns
          .find((one) => one.offsetMin >= offsetMin)
          ?.ranges.some((range) => contains(range, km));
      });
    const distance = ([x, y]: Point): number => Math.hypot(x - centre[0], y - centre[1]);
    // A part that is too short to carry a label comes last.
    const meanDistance = (steps: readonly Anchor[]): number =>
      steps.length < 5 ? Number.MAX_VALUE : sum(steps.map(({ point }) => distance(point))) / steps.length;
    for (const key of new Set(boundaries.map((boundary) => boundary.key))) {
      const parts = boundaries
        .filter((boundary) => boundary.key === key)
        .sort((a, b) => meanDistance(a.steps) - meanDistance(b.steps));
      const otherLines = boundaries
        .filter((boundary) => boundary.key !== key)
        .flatMap(({ steps }) => steps.map(({ point }) => point));
      for (const [rank, { steps, colour }] of parts.slice(0, 2).entries()) {
        const anchors = steps.flatMap(({ point, direction }) => {
          const cost = distance(point) / (8 * fontSize);
          const further: Point = [
            point[0] + 2 * fontSize * direction[0],
            point[1] + 2 * fontSize * direction[1],
          ];
          const crossesLine = obstacles.some(
            ([x, y]) =>
              Math.hypot(
                x - (point[0] + 1.4 * fontSize * direction[0]),
                y - (point[1] + 1.4 * fontSize * direction[1]),
              ) <
              1.1 * fontSize,
          );
          return [
            { point, direction, cost },
            ...(crossesLine ? [] : [{ point: further, direction, cost: cost + 3 }]),
            // On the passing side, a label points across its line.
            { point, direction: [-direction[0], -direction[1]] as const, cost: cost + 8, hasArrow: true },
          ].filter(staysOutOfRegion);
        });
        placer.place(boundaryLabel(design, key), colour, anchors, rank === 0 ? Infinity : 7.5, otherLines);
      }
    }
    for (const { range, line } of safeBars)
      placer.place(
        `Not at risk: ${rangeText(range)}`,
        palette.good,
        stepsAlong(line, 1).flatMap(({ point }) =>
          AROUND.slice(0, 2).map((direction) => ({
            point,
            direction,
            cost: Math.abs(point[1] - (at(line, 0)[1] + at(line, 1)[1]) / 2) / fontSize,
          })),
        ),
      );
    if (box) {
      const fractions = [0.5, 0.3, 0.7];
      const inside = fractions.flatMap((across, first) =>
        fractions.map((up, second): Anchor => ({
          point: toCanvas([lerp(box.fromMin, box.toMin, across), lerp(box.fromKm, box.toKm, up)]),
          direction: [0, 0],
          cost: (first + second) / 2,
        })),
      );
      placer.place(hasRequirements(design) ? 'All pass' : 'Stays in orbit', palette.good, inside, 5);
    }

    const hatch = ({ point: [x, y], direction: [dx, dy] }: Anchor): Point[] => [
      [x, y],
      [x + 0.35 * fontSize * (dx + 0.6 * dy), y + 0.35 * fontSize * (dy - 0.6 * dx)],
    ];
    return [
      titleShape(label, canvas),
      ...(background
        ? [
            { image: cellsImage(background.grid, BACKGROUND_OPACITY), ...area },
            ...colourKeyShapes(background, area, canvas, BACKGROUND_OPACITY),
          ]
        : [gridShape(axes, area, canvas)]),
      ...tickShapes(axes, area, canvas),
      ...(background ? [] : [{ lines: regions, fill: palette.good, fillOpacity: 0.2 }]),
      ...boundaries.flatMap(({ line, steps, colour }) => [
        { lines: steps.map(hatch), stroke: colour, strokeWidth: fontSize / 16 },
        { lines: [line], stroke: colour, strokeWidth: fontSize / 7 },
      ]),
      {
        lines: box ? [boxLine] : [],
        stroke: palette.good,
        strokeWidth: fontSize / 9,
        dash: [0.4 * fontSize, 0.3 * fontSize],
      },
      {
        lines: safeBars.flatMap(({ line }) => clipLine(line, area)),
        stroke: palette.good,
        strokeWidth: 0.45 * fontSize,
      },
      ...offers.map(({ point, colour }) => ({
        lines: [circleAt(point, 0.38 * fontSize)],
        fill: palette[colour],
        stroke: palette.space,
        strokeWidth: fontSize / 9,
      })),
      ...placer.shapes,
    ];
  };
  return { label, draw };
}
