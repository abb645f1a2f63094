import { formatClock, formatNumber } from '../../../base/format';
import { at } from '../../../base/math';
import type { Findings, Result } from '../../../engine/assessment/parts';
import { atNode, type NodeName } from '../../../engine/astro/time';
import { instantAt } from '../../../engine/models/instant';
import {
  altitudeKmAt,
  driftDegAt,
  followsSun,
  nodeTimeShiftMinAt,
  type Quantity,
  type Timeline,
} from '../../../engine/models/timeline';
import type { Colour } from '../../../store/palette';
import { formatKg } from '../../../wording/budget';
import { formatMinutes } from '../../../wording/format';
import { PHASING_SENTENCE, spreadSentence } from '../../../wording/topics';
import { along, type ChartSpec } from '../../widgets/charts/chartSpec';
import type { TableSpec } from '../../widgets/DataTable';

const COLOURS: Colour[] = ['drift', 'orbit', 'sun', 'good', 'raan', 'perigee', 'pinA', 'pinC'];

/** Up to eight of the planes, evenly chosen. */
const somePlanes = <Value>(all: readonly Value[]): [Value, number][] =>
  all
    .map((one, plane): [Value, number] => [one, plane])
    .filter(([, plane]) => plane % Math.ceil(all.length / COLOURS.length) === 0);

const nodeText = (own: Timeline, node: NodeName): string =>
  formatClock(atNode(instantAt(own, 0).ltanHours, node));

/** Where the planes follow the Sun, each one's shift. Otherwise, each against the first. */
export function planesChart({ timeline, planeTimelines, design }: Result, node: NodeName): ChartSpec {
  const isSynchronous = followsSun(timeline);
  const apartDeg: Quantity = (own, day) =>
    driftDegAt(own, day) - driftDegAt(timeline, Math.min(day, timeline.endDay));
  const { nodeTimeWindowMin: windowMin } = design.requirements;
  return {
    ...(isSynchronous
      ? {
          title: 'Node-time shift of each plane',
          unit: 'min',
          limits: windowMin === null ? [] : [-windowMin, windowMin],
        }
      : { title: 'Node against the first plane’s', unit: '°' }),
    decimals: 1,
    leastSpan: 1,
    epochMs: timeline.epochMs,
    endDay: timeline.endDay,
    curves: somePlanes(planeTimelines).map(([own, plane], index) => ({
      label: `Plane ${plane + 1}: ${nodeText(own, node)}`,
      colour: at(COLOURS, index),
      ...along(own, isSynchronous ? nodeTimeShiftMinAt : apartDeg),
    })),
  };
}

export const planesTable = (
  { planeTimelines }: Result,
  budgets: Findings['planeBudgets'] | undefined,
  node: NodeName,
): TableSpec => ({
  label: 'Planes',
  head: ['Plane', 'Node', 'Ends at', 'Each needs'],
  rows: planeTimelines.map((own, plane) => [
    String(plane + 1),
    nodeText(own, node),
    own.reentryDay === null ? `${formatNumber(altitudeKmAt(own, own.endDay))} km` : 're-entry',
    budgets?.[plane] ? formatKg(budgets[plane].propellantKg) : '–',
  ]),
});

export const fleetSentences = ({ planeTimelines, design: { constellation }, orbit }: Result): string[] => [
  planeTimelines.length > 1
    ? spreadSentence(planeTimelines)
    : `They fly ${formatMinutes(orbit.periodMin / constellation.satellites)} apart in one plane, and drift together.`,
  PHASING_SENTENCE,
];
