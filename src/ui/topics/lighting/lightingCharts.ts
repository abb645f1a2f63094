import type { Forecast } from '../../../engine/assessment/parts';
import { betaDegAt, eclipseMinAt, trueLtanHoursAt } from '../../../engine/analyses/lighting/lighting';
import { wrapSigned } from '../../../base/math';
import { atNode, localTimeHours, type NodeName } from '../../../engine/astro/time';
import { nodeTimeShiftMinAt, valueAt, type Quantity } from '../../../engine/models/trajectory';
import type { Pin } from '../../../store/pinStore';
import { along, type ChartSpec } from '../../widgets/charts/chartSpec';
import { lastDayOf, pinCurves } from '../../widgets/charts/pinCurves';

export function lightingCharts(
  { design, trajectory }: Forecast,
  node: NodeName,
  pins: readonly Pin[],
): ChartSpec[] {
  const common = {
    epochMs: trajectory.epochMs,
    endDay: Math.max(trajectory.endDay, lastDayOf(pins)),
    decimals: 1,
    minSpan: 2,
  };
  // Hours that run on past midnight, so that the curves have no jump.
  const meanHours: Quantity = (flight, day) =>
    atNode(localTimeHours(valueAt(flight, 'raanDeg', 0), flight.epochMs) + 1e-9, node) +
    nodeTimeShiftMinAt(flight, day) / 60;
  const trueHours: Quantity = (flight, day) =>
    meanHours(flight, day) +
    wrapSigned(atNode(trueLtanHoursAt(flight, day), node) - meanHours(flight, day), 24);
  const { eclipseMin } = design.requirements;
  return [
    {
      ...common,
      title: 'Beta angle',
      unit: '°',
      curves: [
        { label: 'Beta angle', colour: 'sun', ...along(trajectory, betaDegAt) },
        ...pinCurves(pins, betaDegAt),
      ],
    },
    {
      ...common,
      title: 'Eclipse per orbit',
      unit: 'min',
      limits: eclipseMin === null ? [] : [eclipseMin],
      curves: [
        { label: 'Eclipse', colour: 'shadow', ...along(trajectory, eclipseMinAt) },
        ...pinCurves(pins, eclipseMinAt),
      ],
    },
    {
      ...common,
      title: 'Node time',
      unit: 'h',
      minSpan: 0.2,
      curves: [
        { label: 'Mean node time', colour: 'drift', ...along(trajectory, meanHours) },
        { label: 'True node time', colour: 'ideal', style: 'dashed', ...along(trajectory, trueHours) },
        ...pinCurves(pins, meanHours),
      ],
    },
  ];
}
