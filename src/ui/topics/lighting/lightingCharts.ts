import { shorten } from '../../../base/format';
import { at, wrapSigned } from '../../../base/math';
import { targetsOf } from '../../../design/uses';
import { betaDegAt, eclipseMinAt, trueLtanHoursAt } from '../../../engine/analyses/lighting/lighting';
import { dailySunElevationDeg, OUT_OF_REACH_DEG } from '../../../engine/analyses/lighting/targetLight';
import type { Forecast } from '../../../engine/assessment/parts';
import { atNode, type NodeName } from '../../../engine/astro/time';
import { nodeHoursAt, type Quantity, type Trajectory } from '../../../engine/models/trajectory';
import type { Colour } from '../../../store/palette';
import type { Pin } from '../../../store/pinStore';
import { REQUIREMENT_TEXT } from '../../../wording/requirements';
import { trajectoryCurve, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import { lastDayOf, pinCurves } from '../../widgets/charts/pinCurves';
import { atLeast, atMost, timeChart } from '../timeChart';

const withPins = (
  trajectory: Trajectory,
  pins: readonly Pin[],
  look: Pick<Curve, 'label' | 'colour'>,
  quantity: Quantity,
): Curve[] => [{ ...look, ...trajectoryCurve(trajectory, quantity) }, ...pinCurves(pins, quantity)];

export function eclipseCharts({ design, trajectory }: Forecast, pins: readonly Pin[]): ChartSpec[] {
  const endDay = Math.max(trajectory.endDay, lastDayOf(pins));
  return [
    {
      title: 'Beta angle',
      help: 'The beta angle is the angle between the Sun and the orbit plane. The larger it is, the shorter the eclipses.',
      unit: '°',
      curves: withPins(trajectory, pins, { label: 'Current design', colour: 'sun' }, betaDegAt),
    },
    {
      title: 'Eclipse per orbit',
      help: REQUIREMENT_TEXT.eclipseMin.explanation,
      unit: 'min',
      limits: atMost(design.requirements.eclipseMin),
      curves: withPins(trajectory, pins, { label: 'Current design', colour: 'shadow' }, eclipseMinAt),
    },
  ].map((chart) => timeChart(trajectory, { endDay, minSpan: 2, ...chart }));
}

export function solarTimeChart({ trajectory }: Forecast, node: NodeName, pins: readonly Pin[]): ChartSpec {
  const meanHours = nodeHoursAt(node);
  const trueHours: Quantity = (one, day) =>
    meanHours(one, day) + wrapSigned(atNode(trueLtanHoursAt(one, day), node) - meanHours(one, day), 24);
  return timeChart(trajectory, {
    title: `Solar time at the ${node} node`,
    help: 'True solar time follows the real Sun, and differs from mean solar time by up to 16 minutes through the year.',
    unit: 'h',
    minSpan: 0.2,
    endDay: Math.max(trajectory.endDay, lastDayOf(pins)),
    curves: withPins(trajectory, pins, { label: 'Mean solar time', colour: 'drift' }, meanHours).toSpliced(
      1,
      0,
      {
        label: 'True solar time',
        colour: 'ideal',
        style: 'dashed',
        ...trajectoryCurve(trajectory, trueHours),
      },
    ),
  });
}

const COLOURS: Colour[] = ['sun', 'orbit', 'good', 'perigee'];

/** Charts the quantity of the Sun elevation requirement, for the targets that are furthest from the equator. */
export function sunElevationChart(forecast: Forecast): ChartSpec {
  const { design, trajectory } = forecast;
  const targets = targetsOf(design).sort((a, b) => Math.abs(b.latitudeDeg) - Math.abs(a.latitudeDeg));
  const shown = targets.length > 0 ? targets.slice(0, COLOURS.length) : [null];
  const curves = shown.map((target, index): Curve => {
    const { valueAt, endDay } = trajectoryCurve(trajectory, dailySunElevationDeg(design.camera, target));
    return {
      label: shorten(target?.name ?? 'the equator', 20),
      colour: at(COLOURS, index),
      endDay,
      valueAt: (day) => (valueAt(day) === OUT_OF_REACH_DEG ? null : valueAt(day)),
    };
  });
  return timeChart(trajectory, {
    title: `Sun elevation at ${curves.length > 1 ? 'the targets' : at(curves, 0).label}`,
    help: REQUIREMENT_TEXT.sunElevationDeg.explanation,
    unit: '°',
    minSpan: 5,
    limits: atLeast(design.requirements.sunElevationDeg),
    curves,
  });
}
