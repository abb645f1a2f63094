import { formatNumber } from '../base/format';
import type { Power } from '../design/design';
import type { Facing } from '../design/inputs/power';
import { firstFlatDay, maxDischargeDay, minPowerDay, type WorstDay } from '../engine/analyses/power/power';
import type { Trajectory } from '../engine/models/trajectory';
import { formatMissionDate, planeNote } from './format';
import { roundedToward, type RequirementText } from './requirementText';
import type { TopicSummary } from './topicSummary';

export const FACING_NAMES: Record<Facing, string> = {
  zenith: 'Zenith (up)',
  nadir: 'Nadir (down)',
  forward: 'Forward',
  aft: 'Aft',
  normal: 'Orbit normal',
  antinormal: 'Anti-normal',
  sun: 'Sun-tracking',
  tumbling: 'Tumbling',
};

export const formatWatts = (powerW: number): string =>
  `${formatNumber(powerW, powerW < 1 ? 2 : powerW < 100 ? 1 : 0)} W`;

/** Describes the worst day for the solar array and the worst day for the battery. */
export function powerSentences(power: Power, planes: readonly Trajectory[]): [string, string] {
  const when = ({ trajectory, day, plane }: WorstDay): string =>
    `${formatMissionDate(trajectory, day)}${planes.length > 1 ? planeNote(plane) : ''}`;
  const [minPower, maxDischarge] = [minPowerDay(power, planes), maxDischargeDay(power, planes)];
  const marginPercent = 100 * (minPower.value / power.loadW - 1);
  return [
    `The minimum orbit-average power is ${formatWatts(minPower.value)}, on ${when(minPower)}, which is ${formatNumber(Math.abs(marginPercent))}% ${marginPercent < 0 ? 'below' : 'above'} the load.`,
    maxDischarge.value === 0
      ? 'The array always exceeds the load, so the battery is never discharged.'
      : maxDischarge.value >= 100
        ? `The battery runs flat, first on ${when(firstFlatDay(power, planes))}.`
        : `The maximum depth of discharge is ${formatNumber(maxDischarge.value, 1)}%, on ${when(maxDischarge)}.`,
  ];
}

const formatPercent = (value: number): string => `${formatNumber(value)}%`;

export const POWER_TEXT = {
  powerMarginPercent: {
    label: 'Power margin',
    fieldLabel: 'Minimum power margin',
    explanation: 'The orbit-average array power must exceed the load by this percentage on every day.',
    trade: { label: 'Minimum power margin', format: formatPercent },
    advice({ worst, limit }, { power }) {
      if (!power || worst <= -100) return null;
      const shortfall = (100 + limit) / (100 + worst);
      return `A load of ${roundedToward(power.loadW / shortfall, Math.floor)} W, or ${roundedToward(shortfall, Math.ceil)} times the cell area, would meet the power margin.`;
    },
  },
  batteryDepthPercent: {
    label: 'Depth of discharge',
    shortLabel: 'Discharge',
    fieldLabel: 'Maximum depth of discharge',
    explanation:
      'The depth of discharge is the share of the battery’s capacity that is used during one orbit: in eclipse, and in sunlight while the array gives less than the load.',
    trade: { label: 'Maximum depth of discharge', format: formatPercent },
    describe: ({ note }) =>
      note === 'notRefilled' ? 'The solar array cannot recharge the battery, which runs flat' : undefined,
    advice: ({ worst, limit, note }, { power }) =>
      power &&
      note !== 'notRefilled' &&
      limit > 0 &&
      `A battery of ${roundedToward((power.batteryWh * worst) / limit, Math.ceil)} Wh would meet the limit on depth of discharge.`,
  },
} satisfies Record<string, RequirementText>;

export const POWER_SUMMARY: TopicSummary = {
  coversAllPlanes: true,
  paragraph: ({ design: { power }, planeTrajectories }) =>
    power && `Power: ${powerSentences(power, planeTrajectories).join(' ')}`,
  comparisonRows: ({ design: { power }, planeTrajectories }) =>
    power ? [['Minimum array power', formatWatts(minPowerDay(power, planeTrajectories).value)]] : [],
};
