import type { Power } from '../../../design/design';
import {
  batteryDepthPercentAt,
  maxDischargeDay,
  minPowerDay,
  powerOverOrbit,
  powerWAt,
} from '../../../engine/analyses/power/power';
import type { Forecast } from '../../../engine/assessment/parts';
import { instantAt } from '../../../engine/models/instant';
import { pinLabel, type Pin } from '../../../store/pinStore';
import { trajectoryCurve, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import { atLeast, atMost, timeChart } from '../timeChart';

const STEPS = 180;

/** For a constellation, each chart shows the worst plane. */
export function powerCharts(
  { design: { requirements }, trajectory, planeTrajectories }: Forecast,
  power: Power,
  pins: readonly Pin[],
): ChartSpec[] {
  const pinned = (worstOf: typeof minPowerDay, quantityOf: typeof powerWAt): Curve[] =>
    pins.flatMap((pin) => {
      const own = pin.forecast.design.power;
      if (!own) return [];
      const plane = worstOf(own, pin.forecast.planeTrajectories).trajectory;
      return { label: pinLabel(pin), colour: pin.colour, ...trajectoryCurve(plane, quantityOf(own)) };
    });
  const hasPlanes = planeTrajectories.length > 1;
  const load: Curve = { label: 'Load', colour: 'ideal', style: 'dashed', valueAt: () => power.loadW };
  const minPower = minPowerDay(power, planeTrajectories);
  const maxDepth = maxDischargeDay(power, planeTrajectories);
  const powerWAtPhase = powerOverOrbit(minPower.trajectory, power, minPower.day);
  const { periodMin } = instantAt(minPower.trajectory, minPower.day);
  const { powerMarginPercent: marginPercent, batteryDepthPercent } = requirements;
  return [
    timeChart(trajectory, {
      title: hasPlanes ? `Power, plane ${minPower.plane + 1}` : 'Orbit-average power',
      unit: 'W',
      decimals: power.loadW < 100 ? 1 : 0,
      minSpan: 0.1 * power.loadW,
      limits: atLeast(marginPercent === null ? null : power.loadW * (1 + marginPercent / 100)),
      curves: [
        { label: 'Solar array', colour: 'sun', ...trajectoryCurve(minPower.trajectory, powerWAt(power)) },
        load,
        ...pinned(minPowerDay, powerWAt),
      ],
    }),
    timeChart(trajectory, {
      title: hasPlanes ? `Discharge, plane ${maxDepth.plane + 1}` : 'Depth of discharge',
      unit: '%',
      minSpan: 2,
      limits: atMost(batteryDepthPercent),
      curves: [
        {
          label: 'Battery',
          colour: 'orbit',
          ...trajectoryCurve(maxDepth.trajectory, batteryDepthPercentAt(power)),
        },
        ...pinned(maxDischargeDay, batteryDepthPercentAt),
      ],
    }),
    timeChart(trajectory, {
      title: 'Worst-case orbit',
      unit: 'W',
      endDay: STEPS,
      minSpan: power.loadW,
      startsAtZero: true,
      axis: { label: 'minutes into the orbit', xOf: (step) => (periodMin * step) / STEPS },
      curves: [{ label: 'Solar array', colour: 'sun', valueAt: (step) => powerWAtPhase(step / STEPS) }, load],
    }),
  ];
}
