import { formatNumber, shorten } from '../../../base/format';
import { at } from '../../../base/math';
import { gigabytesIn, type Contact, type StationContact } from '../../../engine/analyses/contact/contact';
import type { Forecast } from '../../../engine/assessment/parts';
import type { Colour } from '../../../store/palette';
import { formatGigabytes } from '../../../wording/contact';
import { formatHours } from '../../../wording/format';
import { byPeriod, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import type { Cell, TableSpec } from '../../widgets/DataTable';

const COLOURS: Colour[] = ['orbit', 'sun', 'raan', 'perigee', 'drift', 'pinA'];

export function contactCharts(
  { design: { downlinkMbps, requirements }, trajectory }: Forecast,
  { total, stations, monthDays }: Contact,
): ChartSpec[] {
  const curves = (
    valuesOf: (link: StationContact) => readonly (number | null)[],
    withStations = true,
  ): Curve[] => [
    { label: total.name, colour: 'good', ...byPeriod(valuesOf(total), monthDays) },
    ...(withStations && stations.length > 1 && stations.length <= COLOURS.length ? stations : []).map(
      (link, index): Curve => ({
        label: `${index + 1}. ${shorten(link.name, 20)}`,
        colour: at(COLOURS, index),
        isThin: true,
        ...byPeriod(valuesOf(link), monthDays),
      }),
    ),
  ];
  const common = { epochMs: trajectory.epochMs, endDay: trajectory.endDay, decimals: 1 };
  const limit = (value: number | null): number[] => (value === null ? [] : [value]);
  return [
    downlinkMbps === null
      ? {
          ...common,
          title: 'Contact a day',
          unit: 'min',
          minSpan: 0.1 * total.minutesPerDay || 1,
          curves: curves(({ monthly }) => monthly.minutesPerDay),
        }
      : {
          ...common,
          title: 'Data a day',
          unit: 'GB',
          decimals: (total.gigabytesPerDay ?? 0) < 10 ? 2 : 1,
          minSpan: 0.1 * (total.gigabytesPerDay ?? 0) || 1,
          limits: limit(requirements.gigabytesPerDay),
          curves: curves(({ monthly }) =>
            monthly.minutesPerDay.map((minutes) => gigabytesIn(minutes, downlinkMbps)),
          ),
        },
    {
      ...common,
      title: 'Longest gap',
      unit: 'hours',
      minSpan: 2,
      startsAtZero: true,
      limits: limit(requirements.contactGapHours),
      curves: curves(({ gaps }) => gaps.longestHours, false),
    },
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
    head: ['A day', 'Passes', 'min', ...(hasData ? ['GB'] : []), 'Gap'],
    rows: [...(stations.length > 1 ? [total] : []), ...stations].map(row),
  };
}
