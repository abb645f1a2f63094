import type { Result } from '../../engine/analyse';
import { betaDegAt, eclipseMinAt, trueLtanHoursAt } from '../../engine/imaging/lighting';
import { wrapSigned } from '../../engine/math';
import { atNode, clockToHours, type NodeName } from '../../engine/time';
import { nodeTimeShiftMinAt, type Quantity } from '../../engine/timeline';
import { along, type ChartSpec } from './chartSpec';

export function lightingCharts({ design, timeline }: Result, node: NodeName): ChartSpec[] {
  const common = { epochMs: timeline.epochMs, endDay: timeline.endDay, decimals: 1, leastSpan: 2 };
  const launchHours = atNode(clockToHours(design.orbit.ltan), node);
  // Hours that run on past midnight, so that the curves have no jump.
  const meanHours: Quantity = (flight, day) => launchHours + nodeTimeShiftMinAt(flight, day) / 60;
  const trueHours: Quantity = (flight, day) =>
    meanHours(flight, day) +
    wrapSigned(atNode(trueLtanHoursAt(flight, day), node) - meanHours(flight, day), 24);
  const { eclipseMin } = design.requirements;
  return [
    {
      ...common,
      title: 'Beta angle',
      unit: '°',
      curves: [{ label: 'Beta angle', colour: 'sun', ...along(timeline, betaDegAt) }],
    },
    {
      ...common,
      title: 'Eclipse per orbit',
      unit: 'min',
      limits: eclipseMin === null ? [] : [eclipseMin],
      curves: [{ label: 'Eclipse', colour: 'shadow', ...along(timeline, eclipseMinAt) }],
    },
    {
      ...common,
      title: 'Node time',
      unit: 'h',
      leastSpan: 0.2,
      curves: [
        { label: 'Mean node time', colour: 'drift', ...along(timeline, meanHours) },
        { label: 'True node time', colour: 'ideal', style: 'dashed', ...along(timeline, trueHours) },
      ],
    },
  ];
}
