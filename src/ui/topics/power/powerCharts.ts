import type { Power } from '../../../design/design';
import {
  batteryDepthPercentAt,
  deepestDischargeOf,
  leastPowerOf,
  powerRoundOrbit,
  powerWAt,
} from '../../../engine/analyses/power/power';
import type { Result } from '../../../engine/assessment/parts';
import { instantAt } from '../../../engine/models/instant';
import { pinLabel, type Pin } from '../../../store/pinStore';
import { along, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';

const STEPS = 180;

/** Of several planes, each chart shows the worst. */
export function powerCharts(
  { design: { requirements }, timeline, planeTimelines }: Result,
  power: Power,
  pins: readonly Pin[],
): ChartSpec[] {
  const common = { epochMs: timeline.epochMs, endDay: timeline.endDay };
  const others = (worstOf: typeof leastPowerOf, quantityOf: typeof powerWAt): Curve[] =>
    pins.flatMap((pin) => {
      const own = pin.result.design.power;
      if (!own) return [];
      const plane = worstOf(own, pin.result.planeTimelines).timeline;
      return { label: pinLabel(pin), colour: pin.colour, ...along(plane, quantityOf(own)) };
    });
  const isPattern = planeTimelines.length > 1;
  const load: Curve = { label: 'Load', colour: 'ideal', style: 'dashed', valueAt: () => power.loadW };
  const [least, deepest] = [leastPowerOf(power, planeTimelines), deepestDischargeOf(power, planeTimelines)];
  const [roundW, orbitMin] = [
    powerRoundOrbit(least.timeline, power, least.day),
    instantAt(least.timeline, least.day).periodMin,
  ];
  return [
    {
      ...common,
      title: isPattern ? `Power, plane ${least.plane + 1}` : 'Orbit-average power',
      unit: 'W',
      decimals: power.loadW < 100 ? 1 : 0,
      leastSpan: 0.1 * power.loadW,
      limits:
        requirements.powerMarginPercent === null
          ? []
          : [power.loadW * (1 + requirements.powerMarginPercent / 100)],
      curves: [
        { label: 'From the panels', colour: 'sun', ...along(least.timeline, powerWAt(power)) },
        load,
        ...others(leastPowerOf, powerWAt),
      ],
    },
    {
      ...common,
      title: isPattern ? `Discharge, plane ${deepest.plane + 1}` : 'Depth of discharge',
      unit: '%',
      decimals: 1,
      leastSpan: 2,
      limits: requirements.batteryDepthPercent === null ? [] : [requirements.batteryDepthPercent],
      curves: [
        { label: 'Battery', colour: 'orbit', ...along(deepest.timeline, batteryDepthPercentAt(power)) },
        ...others(deepestDischargeOf, batteryDepthPercentAt),
      ],
    },
    {
      ...common,
      endDay: STEPS,
      title: 'Worst orbit',
      unit: 'W',
      decimals: 1,
      leastSpan: power.loadW,
      startsAtZero: true,
      axis: { label: 'minute', xOf: (step) => (orbitMin * step) / STEPS },
      curves: [{ label: 'From the panels', colour: 'sun', valueAt: (step) => roundW(step / STEPS) }, load],
    },
  ];
}
