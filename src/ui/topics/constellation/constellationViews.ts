import { formatClock, formatNumber } from '../../../base/format';
import { at } from '../../../base/math';
import type { Analyses, Forecast } from '../../../engine/assessment/parts';
import { atNode, type NodeName } from '../../../engine/astro/time';
import { instantAt } from '../../../engine/models/instant';
import {
  altitudeKmAt,
  driftDegAt,
  isSunSynchronous,
  nodeTimeShiftMinAt,
  type Quantity,
  type Trajectory,
} from '../../../engine/models/trajectory';
import type { Colour } from '../../../store/palette';
import { formatKg } from '../../../wording/budget';
import { PHASING_SENTENCE, spreadSentence } from '../../../wording/constellation';
import { formatMinutes } from '../../../wording/format';
import { along, type ChartSpec } from '../../widgets/charts/chartSpec';
import type { TableSpec } from '../../widgets/DataTable';

const COLOURS: Colour[] = ['drift', 'orbit', 'sun', 'good', 'raan', 'perigee', 'pinA', 'pinC'];

/** Up to eight of the planes, evenly chosen. */
const somePlanes = <Value>(all: readonly Value[]): [Value, number][] =>
  all
    .map((one, plane): [Value, number] => [one, plane])
    .filter(([, plane]) => plane % Math.ceil(all.length / COLOURS.length) === 0);

const nodeText = (own: Trajectory, node: NodeName): string =>
  formatClock(atNode(instantAt(own, 0).ltanHours, node));

/** Where the planes follow the Sun, each one's shift. Otherwise, each against the first. */
export function planesChart({ trajectory, planeTrajectories, design }: Forecast, node: NodeName): ChartSpec {
  const isSynchronous = isSunSynchronous(trajectory);
  const apartDeg: Quantity = (own, day) =>
    driftDegAt(own, day) - driftDegAt(trajectory, Math.min(day, trajectory.endDay));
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
    minSpan: 1,
    epochMs: trajectory.epochMs,
    endDay: trajectory.endDay,
    curves: somePlanes(planeTrajectories).map(([own, plane], index) => ({
      label: `Plane ${plane + 1}: ${nodeText(own, node)}`,
      colour: at(COLOURS, index),
      ...along(own, isSynchronous ? nodeTimeShiftMinAt : apartDeg),
    })),
  };
}

export const planesTable = (
  { planeTrajectories }: Forecast,
  budgets: Analyses['planeBudgets'] | undefined,
  node: NodeName,
): TableSpec => ({
  label: 'Planes',
  head: ['Plane', 'Node', 'Ends at', 'Each needs'],
  rows: planeTrajectories.map((own, plane) => [
    String(plane + 1),
    nodeText(own, node),
    own.reentryDay === null ? `${formatNumber(altitudeKmAt(own, own.endDay))} km` : 're-entry',
    budgets?.[plane] ? formatKg(budgets[plane].propellantKg) : '–',
  ]),
});

export const constellationSentences = ({
  planeTrajectories,
  design: { constellation },
  orbit,
}: Forecast): string[] => [
  planeTrajectories.length > 1
    ? spreadSentence(planeTrajectories)
    : `They fly ${formatMinutes(orbit.periodMin / constellation.satellites)} apart in one plane, and drift together.`,
  PHASING_SENTENCE,
];
