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
import { along, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';

const STEPS = 180;

/** Of several planes, each chart shows the worst. */
export function powerCharts(
  { design: { requirements }, trajectory, planeTrajectories }: Forecast,
  power: Power,
  pins: readonly Pin[],
): ChartSpec[] {
  const common = { epochMs: trajectory.epochMs, endDay: trajectory.endDay };
  const others = (worstOf: typeof minPowerDay, quantityOf: typeof powerWAt): Curve[] =>
    pins.flatMap((pin) => {
      const own = pin.forecast.design.power;
      if (!own) return [];
      const plane = worstOf(own, pin.forecast.planeTrajectories).trajectory;
      return { label: pinLabel(pin), colour: pin.colour, ...along(plane, quantityOf(own)) };
    });
  const isPattern = planeTrajectories.length > 1;
  const load: Curve = { label: 'Load', colour: 'ideal', style: 'dashed', valueAt: () => power.loadW };
  const [least, deepest] = [minPowerDay(power, planeTrajectories), maxDischargeDay(power, planeTrajectories)];
  const [roundW, orbitMin] = [
    powerOverOrbit(least.trajectory, power, least.day),
    instantAt(least.trajectory, least.day).periodMin,
  ];
  return [
    {
      ...common,
      title: isPattern ? `Power, plane ${least.plane + 1}` : 'Orbit-average power',
      unit: 'W',
      decimals: power.loadW < 100 ? 1 : 0,
      minSpan: 0.1 * power.loadW,
      limits:
        requirements.powerMarginPercent === null
          ? []
          : [power.loadW * (1 + requirements.powerMarginPercent / 100)],
      curves: [
        { label: 'From the panels', colour: 'sun', ...along(least.trajectory, powerWAt(power)) },
        load,
        ...others(minPowerDay, powerWAt),
      ],
    },
    {
      ...common,
      title: isPattern ? `Discharge, plane ${deepest.plane + 1}` : 'Depth of discharge',
      unit: '%',
      decimals: 1,
      minSpan: 2,
      limits: requirements.batteryDepthPercent === null ? [] : [requirements.batteryDepthPercent],
      curves: [
        { label: 'Battery', colour: 'orbit', ...along(deepest.trajectory, batteryDepthPercentAt(power)) },
        ...others(maxDischargeDay, batteryDepthPercentAt),
      ],
    },
    {
      ...common,
      endDay: STEPS,
      title: 'Worst orbit',
      unit: 'W',
      decimals: 1,
      minSpan: power.loadW,
      startsAtZero: true,
      axis: { label: 'minute', xOf: (step) => (orbitMin * step) / STEPS },
      curves: [{ label: 'From the panels', colour: 'sun', valueAt: (step) => roundW(step / STEPS) }, load],
    },
  ];
}
