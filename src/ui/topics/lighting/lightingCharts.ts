import { wrapSigned } from '../../../base/math';
import { betaDegAt, eclipseMinAt, trueLtanHoursAt } from '../../../engine/analyses/lighting/lighting';
import type { Forecast } from '../../../engine/assessment/parts';
import { atNode, localTimeHours, type NodeName } from '../../../engine/astro/time';
import { nodeTimeDriftMinAt, valueAt, type Quantity } from '../../../engine/models/trajectory';
import type { Colour } from '../../../store/palette';
import type { Pin } from '../../../store/pinStore';
import { trajectoryCurve, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import { lastDayOf, pinCurves } from '../../widgets/charts/pinCurves';
import { timeChart } from '../timeChart';

export function lightingCharts(forecast: Forecast, node: NodeName, pins: readonly Pin[]): ChartSpec[] {
  const { design, trajectory } = forecast;
  const endDay = Math.max(trajectory.endDay, lastDayOf(pins));
  // The hours continue past midnight, so that the curves have no jump.
  const meanHours: Quantity = (one, day) =>
    atNode(localTimeHours(valueAt(one, 'raanDeg', 0), one.epochMs) + 1e-9, node) +
    nodeTimeDriftMinAt(one, day) / 60;
  const trueHours: Quantity = (one, day) =>
    meanHours(one, day) + wrapSigned(atNode(trueLtanHoursAt(one, day), node) - meanHours(one, day), 24);
  const withPins = (label: string, colour: Colour, quantity: Quantity): Curve[] => [
    { label, colour, ...trajectoryCurve(trajectory, quantity) },
    ...pinCurves(pins, quantity),
  ];
  const trueTime: Curve = {
    label: 'True solar time',
    colour: 'ideal',
    style: 'dashed',
    ...trajectoryCurve(trajectory, trueHours),
  };
  return [
    { title: 'Beta angle', unit: '°', curves: withPins('Beta angle', 'sun', betaDegAt) },
    {
      title: 'Eclipse per orbit',
      unit: 'min',
      limits: [design.requirements.eclipseMin],
      curves: withPins('Eclipse', 'shadow', eclipseMinAt),
    },
    {
      title: 'Node time',
      unit: 'h',
      minSpan: 0.2,
      curves: withPins('Mean solar time', 'drift', meanHours).toSpliced(1, 0, trueTime),
    },
  ].map((chart) => timeChart(trajectory, { endDay, minSpan: 2, ...chart }));
}
