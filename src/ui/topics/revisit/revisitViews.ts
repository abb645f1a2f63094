import { shorten } from '../../../base/format';
import { at } from '../../../base/math';
import { REVISIT_DAYS, type Revisit, type TargetRevisit } from '../../../engine/analyses/revisit/revisit';
import type { Forecast } from '../../../engine/assessment/parts';
import type { Colour } from '../../../store/palette';
import { formatHours } from '../../../wording/format';
import { byPeriod, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import type { TableSpec } from '../../widgets/DataTable';

const COLOURS: Colour[] = ['track', 'orbit', 'sun', 'good', 'perigee', 'drift'];

/** Hours, or days where the waits are long. */
const unitFor = (hours: readonly (number | null)[]): [name: string, hours: number] =>
  Math.max(...hours.map(Number)) > 96 ? ['days', 24] : ['hours', 1];

export function latitudeChart({ trajectory }: Forecast, { latitudes }: Revisit): ChartSpec {
  const [unit, unitHours] = unitFor(latitudes.map(({ longestHours }) => longestHours));
  const read =
    (key: 'longestHours' | 'meanHours') =>
    (row: number): number | null => {
      const hours = latitudes[Math.round(row)]?.[key] ?? null;
      return hours === null ? null : hours / unitHours;
    };
  return {
    title: 'Wait',
    unit,
    decimals: 1,
    minSpan: 1,
    startsAtZero: true,
    epochMs: trajectory.epochMs,
    endDay: latitudes.length - 1,
    axis: { label: 'latitude', xOf: (row) => at(latitudes, Math.round(row)).latitudeDeg },
    curves: [
      { label: 'Longest', colour: 'track', valueAt: read('longestHours') },
      { label: 'Mean', colour: 'ideal', style: 'dashed', valueAt: read('meanHours') },
    ],
  };
}

/** The places that wait longest, through the life. One place has its mean beside it. */
export function lifeChart(
  { design, trajectory }: Forecast,
  targetRevisits: readonly TargetRevisit[],
): ChartSpec {
  const shown = targetRevisits.toSorted((a, b) => b.worst.hours - a.worst.hours).slice(0, COLOURS.length);
  const [unit, unitHours] = unitFor(shown.flatMap(({ longestHours }) => longestHours));
  const curve = (hours: readonly (number | null)[], periodDays: number): Pick<Curve, 'valueAt'> =>
    byPeriod(
      hours.map((one) => one && one / unitHours),
      periodDays,
    );
  const first = at(shown, 0);
  const { revisitHours } = design.requirements;
  return {
    title: shown.length > 1 ? 'Longest wait' : `Wait at ${shorten(first.name, 24)}`,
    unit,
    decimals: 1,
    minSpan: 1,
    startsAtZero: true,
    epochMs: trajectory.epochMs,
    endDay: trajectory.endDay,
    limits: revisitHours === null ? [] : [revisitHours / unitHours],
    curves: [
      ...shown.map(({ name, longestHours, periodDays }, index): Curve => ({
        label: shown.length > 1 ? `${index + 1}. ${shorten(name, 20)}` : 'Longest',
        colour: at(COLOURS, index),
        ...curve(longestHours, periodDays),
      })),
      ...(shown.length > 1
        ? []
        : [
            {
              label: 'Mean',
              colour: 'ideal',
              style: 'dashed',
              ...curve(first.meanHours, first.periodDays),
            } as const,
          ]),
    ],
  };
}

/** Each place in the two months that hold a day, and at its worst. */
export function waitTable(targetRevisits: readonly TargetRevisit[], day: number, when: string): TableSpec {
  const rows = targetRevisits.map(({ name, longestHours, meanHours, periodDays, worst }) => {
    const period = Math.min(longestHours.length - 1, Math.floor(day / periodDays));
    const text = (hours: number | null = null): string =>
      hours === null ? 'no revisit' : formatHours(hours);
    return [
      shorten(name, 24),
      text(meanHours[period]),
      text(longestHours[period]),
      worst.hours > 24 * periodDays * longestHours.length - 1e-3 ? 'never seen' : formatHours(worst.hours),
    ];
  });
  return { label: 'Waits', head: [when, 'Mean', 'Longest', 'In the life'], rows };
}

/** What the gaps in the chart by latitude are. */
export function unseenSentence({ latitudes }: Revisit): string {
  const seen = latitudes
    .filter(({ longestHours }) => longestHours !== null)
    .map(({ latitudeDeg }) => latitudeDeg);
  if (seen.length === latitudes.length) return '';
  if (seen.length === 0)
    return `On every latitude, some places wait over ${REVISIT_DAYS} days or are never seen.`;
  return `Where the line is missing, some places wait over ${REVISIT_DAYS} days or are never seen.`;
}
