import type { Power } from '../../../design/design';
import { batteryDepthPercentAt, powerRoundOrbit, powerWAt } from '../../../engine/analyses/power/power';
import type { Result } from '../../../engine/assessment/parts';
import { instantAt } from '../../../engine/models/instant';
import { extremeOf, type Quantity } from '../../../engine/models/timeline';
import type { Pin } from '../../../store/pinStore';
import { along, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import { pinCurves } from '../../widgets/charts/pinCurves';

const STEPS = 180;

export function powerCharts(
  { design: { requirements }, timeline }: Result,
  power: Power,
  pins: readonly Pin[],
): ChartSpec[] {
  const common = { epochMs: timeline.epochMs, endDay: timeline.endDay };
  const others = (quantityOf: (own: Power) => Quantity): Curve[] =>
    pins.flatMap((pin) =>
      pin.result.design.power ? pinCurves([pin], quantityOf(pin.result.design.power)) : [],
    );
  const load: Curve = { label: 'Load', colour: 'ideal', style: 'dashed', valueAt: () => power.loadW };
  const worstDay = extremeOf(timeline, powerWAt(power), false).day;
  const [roundW, orbitMin] = [
    powerRoundOrbit(timeline, power, worstDay),
    instantAt(timeline, worstDay).periodMin,
  ];
  return [
    {
      ...common,
      title: 'Orbit-average power',
      unit: 'W',
      decimals: power.loadW < 100 ? 1 : 0,
      leastSpan: 0.1 * power.loadW,
      limits:
        requirements.powerMarginPercent === null
          ? []
          : [power.loadW * (1 + requirements.powerMarginPercent / 100)],
      curves: [
        { label: 'From the panels', colour: 'sun', ...along(timeline, powerWAt(power)) },
        load,
        ...others(powerWAt),
      ],
    },
    {
      ...common,
      title: 'Depth of discharge',
      unit: '%',
      decimals: 1,
      leastSpan: 2,
      limits: requirements.batteryDepthPercent === null ? [] : [requirements.batteryDepthPercent],
      curves: [
        { label: 'Battery', colour: 'shadow', ...along(timeline, batteryDepthPercentAt(power)) },
        ...others(batteryDepthPercentAt),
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
