import { formatDate, formatNumber } from '../base/format';
import type { Power } from '../design/design';
import { maxDischargeDay, minPowerDay, type WorstDay } from '../engine/analyses/power/power';
import { utcMsAt, type Trajectory } from '../engine/models/trajectory';
import { planeNote } from './format';
import { roundedToward, type RequirementText } from './requirementText';

export const formatWatts = (powerW: number): string =>
  `${formatNumber(powerW, powerW < 1 ? 2 : powerW < 100 ? 1 : 0)} W`;

/** The worst days for the panels and for the battery. */
export function powerSentences(power: Power, planes: readonly Trajectory[]): [string, string] {
  const when = ({ trajectory, day, plane }: WorstDay): string =>
    `${formatDate(utcMsAt(trajectory, day))}${planes.length > 1 ? planeNote(plane) : ''}`;
  const [least, deepest] = [minPowerDay(power, planes), maxDischargeDay(power, planes)];
  const marginPercent = 100 * (least.value / power.loadW - 1);
  return [
    `The worst day is ${when(least)}: ${formatWatts(least.value)}, ${formatNumber(Math.abs(marginPercent))}% ${marginPercent < 0 ? 'short of' : 'above'} the load.`,
    deepest.value === 0
      ? 'With no eclipse, the battery is never drawn on.'
      : `The battery is drawn ${formatNumber(deepest.value, 1)}% deep at most, on ${when(deepest)}${deepest.value > 100 ? ': it runs flat' : ''}.`,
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
    fieldLabel: 'Maximum depth of discharge',
    explanation:
      'The depth of discharge is the share of the battery’s capacity that is used during one orbit.',
    trade: { label: 'Maximum depth of discharge', format: formatPercent },
    describe: ({ note, passes }) =>
      passes && note === 'notRefilled'
        ? 'Met only from a full battery, which the array cannot recharge'
        : undefined,
    advice: ({ worst, limit }, { power }) =>
      power &&
      limit > 0 &&
      `A battery of ${roundedToward((power.batteryWh * worst) / limit, Math.ceil)} Wh would meet the limit on depth of discharge.`,
  },
} satisfies Record<string, RequirementText>;
