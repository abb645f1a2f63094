import { formatNumber, shorten } from '../../../base/format';
import { at } from '../../../base/math';
import {
  AVERAGING_DAYS,
  gigabytesIn,
  type Contact,
  type StationContact,
} from '../../../engine/analyses/contact/contact';
import type { Forecast } from '../../../engine/assessment/parts';
import type { Colour } from '../../../store/palette';
import { formatGigabytes } from '../../../wording/contact';
import { formatHours, formatMinutes } from '../../../wording/format';
import { periodCurve, trajectoryCurve, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import type { Cell, TableSpec } from '../../widgets/DataTable';
import { atLeast, atMost, timeChart } from '../timeChart';

const COLOURS: Colour[] = ['orbit', 'sun', 'raan', 'perigee', 'drift', 'pinA'];

export function contactCharts(
  { design: { downlinkMbps, requirements }, trajectory }: Forecast,
  { total, stations, monthDays }: Contact,
): ChartSpec[] {
  if (total.passesPerDay === 0) return [];
  const charted = stations.length > 1 && stations.length <= COLOURS.length ? stations : [];
  const hasRate = downlinkMbps !== null;
  const fromMinutes = (minutes: number): number => (hasRate ? gigabytesIn(minutes, downlinkMbps) : minutes);
  // This is the running mean that the requirement uses, so the curve's lowest point is the verdict's worst case.
  const runningCurve = ({
    runningMinutesPerDay: running,
  }: StationContact): Pick<Curve, 'valueAt' | 'endDay'> =>
    trajectoryCurve(trajectory, (_, day) =>
      fromMinutes(at(running, Math.min(running.length - 1, Math.round(day)))),
    );
  const mean = fromMinutes(total.minutesPerDay);
  return [
    timeChart(trajectory, {
      title: hasRate ? 'Daily data volume' : 'Daily contact time',
      help: `Each value is the daily mean over the next ${AVERAGING_DAYS} days, or over the last ${AVERAGING_DAYS} days of the mission.`,
      unit: hasRate ? 'GB' : 'min',
      decimals: hasRate && mean < 10 ? 2 : 1,
      minSpan: 0.1 * mean || 1,
      limits: atLeast(hasRate ? requirements.gigabytesPerDay : null),
      curves: [
        { label: total.name, colour: 'good', ...runningCurve(total) },
        ...charted.map((station, index) => ({
          label: `${index + 1}. ${shorten(station.name, 20)}`,
          colour: at(COLOURS, index),
          isThin: true,
          ...runningCurve(station),
        })),
      ],
    }),
    timeChart(trajectory, {
      title: 'Longest contact gap',
      unit: 'hours',
      minSpan: 2,
      startsAtZero: true,
      limits: atMost(requirements.contactGapHours),
      curves: [{ label: total.name, colour: 'good', ...periodCurve(total.gaps.longestHours, monthDays) }],
    }),
  ];
}

export function contactTable({ total, stations }: Contact): TableSpec {
  const hasData = total.gigabytesPerDay !== null;
  const row = ({ name, passesPerDay, minutesPerDay, gigabytesPerDay, gaps }: StationContact): Cell[] => [
    shorten(name, 24),
    formatNumber(passesPerDay, 1),
    formatNumber(minutesPerDay, 1),
    ...(hasData ? [formatGigabytes(gigabytesPerDay ?? 0).replace(' GB', '')] : []),
    passesPerDay === 0 ? '–' : formatHours(gaps.worst.hours),
  ];
  return {
    label: 'Contact',
    head: ['Per day', 'Passes', 'Minutes', ...(hasData ? ['GB'] : []), 'Longest gap'],
    rows: [...(stations.length > 1 ? [total] : []), ...stations].map(row),
  };
}

const durationText = (minutes: number): string =>
  minutes < 1 ? `${formatNumber(60 * minutes)} s` : formatMinutes(minutes);

export const passDurationTable = ({ stations }: Contact): TableSpec => ({
  label: 'Pass duration',
  head: ['Pass duration', 'Shortest', 'Mean', 'Longest'],
  rows: stations.map(({ name, passMin }) => [
    shorten(name, 24),
    ...(['shortest', 'mean', 'longest'] as const).map((key) => (passMin ? durationText(passMin[key]) : '–')),
  ]),
});
