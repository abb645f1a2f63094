import { shorten } from '../../../base/format';
import { at } from '../../../base/math';
import { REVISIT_DAYS, type Revisit, type TargetRevisit } from '../../../engine/analyses/revisit/revisit';
import type { Forecast } from '../../../engine/assessment/parts';
import type { Colour } from '../../../store/palette';
import { formatHours } from '../../../wording/format';
import { periodCurve, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import type { TableSpec } from '../../widgets/DataTable';
import { atMost, timeChart } from '../timeChart';

const MEAN_CURVE = { label: 'Mean', colour: 'ideal', style: 'dashed' } as const;
const COLOURS: Colour[] = ['track', 'orbit', 'sun', 'good', 'perigee', 'drift'];

/** Chooses hours as the unit, or days if the revisit times are long. */
const unitFor = (hours: readonly (number | null)[]): [name: string, hours: number] =>
  Math.max(...hours.map(Number)) > 96 ? ['days', 24] : ['hours', 1];

function latitudeChart({ trajectory }: Forecast, { latitudes }: Revisit): ChartSpec {
  const [unit, unitHours] = unitFor(latitudes.map(({ longestHours }) => longestHours));
  const read =
    (key: 'longestHours' | 'meanHours') =>
    (row: number): number | null => {
      const hours = latitudes[Math.round(row)]?.[key] ?? null;
      return hours === null ? null : hours / unitHours;
    };
  return timeChart(trajectory, {
    title: 'Revisit time by latitude',
    unit,
    startsAtZero: true,
    endDay: latitudes.length - 1,
    axis: { label: 'latitude (°)', xOf: (row) => at(latitudes, Math.round(row)).latitudeDeg },
    curves: [
      { label: 'Maximum', colour: 'track', valueAt: read('longestHours') },
      { ...MEAN_CURVE, valueAt: read('meanHours') },
    ],
  });
}

/** Charts the targets with the longest revisit times over the mission. A single target also gets its mean. */
function targetsChart({ design, trajectory }: Forecast, targetRevisits: readonly TargetRevisit[]): ChartSpec {
  const shown = targetRevisits.toSorted((a, b) => b.worst.hours - a.worst.hours).slice(0, COLOURS.length);
  const [unit, unitHours] = unitFor(shown.flatMap(({ longestHours }) => longestHours));
  const curve = (hours: readonly (number | null)[], periodDays: number): Pick<Curve, 'valueAt'> =>
    periodCurve(
      hours.map((one) => one && one / unitHours),
      periodDays,
    );
  const first = at(shown, 0);
  const { revisitHours } = design.requirements;
  const curves = shown.map(({ name, longestHours, periodDays }, index): Curve => ({
    label: shown.length > 1 ? `${index + 1}. ${shorten(name, 20)}` : 'Maximum',
    colour: at(COLOURS, index),
    ...curve(longestHours, periodDays),
  }));
  if (shown.length === 1) curves.push({ ...MEAN_CURVE, ...curve(first.meanHours, first.periodDays) });
  return timeChart(trajectory, {
    title: shown.length > 1 ? 'Maximum revisit time' : `Revisit at ${shorten(first.name, 24)}`,
    unit,
    startsAtZero: true,
    limits: atMost(revisitHours && revisitHours / unitHours),
    curves,
  });
}

export const revisitCharts = (
  forecast: Forecast,
  targets: readonly TargetRevisit[],
  map: Revisit,
): ChartSpec[] => [targetsChart(forecast, targets), latitudeChart(forecast, map)];

/** Lists each target's revisit times in the two months that contain `day`, and its maximum over the mission. */
export function revisitTable(targetRevisits: readonly TargetRevisit[], day: number, when: string): TableSpec {
  const rows = targetRevisits.map(({ name, longestHours, meanHours, periodDays, worst }) => {
    const period = Math.min(longestHours.length - 1, Math.floor(day / periodDays));
    const text = (hours: number | null = null): string =>
      hours === null ? 'no revisit' : formatHours(hours);
    return [
      shorten(name, 24),
      text(meanHours[period]),
      text(longestHours[period]),
      worst.hours > 24 * periodDays * longestHours.length - 1e-3 ? 'never imaged' : formatHours(worst.hours),
    ];
  });
  return {
    label: 'Revisit times',
    head: ['Target', `Mean, ${when}`, `Maximum, ${when}`, 'Maximum over life'],
    rows,
  };
}

/** Explains the gaps in the chart by latitude. */
export function latitudeGapsSentence({ latitudes }: Revisit): string {
  const gaps = latitudes.filter(({ longestHours }) => longestHours === null).length;
  if (gaps === 0) return '';
  return `${gaps === latitudes.length ? 'At every latitude' : 'At latitudes with no curve'}, some places are not revisited within ${REVISIT_DAYS} days.`;
}
