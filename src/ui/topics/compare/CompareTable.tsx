import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../../base/format';
import type { Design } from '../../../design/design';
import { leastPowerOf } from '../../../engine/analyses/power/power';
import type { Compared, Result } from '../../../engine/assessment/parts';
import { resolutionM } from '../../../engine/assessment/requirements';
import {
  altitudeKmAt,
  extremeOf,
  followsSun,
  nodeTimeShiftMinAt,
  utcMsAt,
  type Timeline,
} from '../../../engine/models/timeline';
import { pinLabel, usePins, type Pin } from '../../../store/pinStore';
import { formatDecay, formatKg, formatMps } from '../../../wording/budget';
import { formatShift, formatSigned, planeNote } from '../../../wording/format';
import { ESSENTIAL_INPUTS, inputRows } from '../../../wording/inputRows';
import { labelOf, limitText, marginText } from '../../../wording/requirements';
import { formatGigabytes, formatWait, formatWatts } from '../../../wording/topics';
import { cssColour } from '../../theme';
import { PassMark, standingOf, type Standing } from '../requirements/Verdicts';
import { useCompared } from './useCompared';

interface Entry {
  readonly text: string;
  readonly standing?: Standing;
  /** Shown after the text, and not compared. */
  readonly note?: string;
}
type Column = Map<string, Entry>;

type Row = [label: string, text: string, note?: string];

const columnOf = (rows: Row[]): Column => new Map(rows.map(([label, text, note]) => [label, { text, note }]));

/** Only the topics that a design uses. */
function topicRows(
  { power }: Design,
  planes: readonly Timeline[],
  topics: Compared['topics'] | undefined,
): [string, string][] {
  const { contact, waits } = topics ?? {};
  const rows: ([string, string] | null | undefined)[] = [
    power && ['Least power', formatWatts(leastPowerOf(power, planes).value)],
    contact && [
      'Contact a day',
      `${formatNumber(contact.total.minutesPerDay, 1)} min${contact.total.gigabytesPerDay === null ? '' : `, ${formatGigabytes(contact.total.gigabytesPerDay)}`}`,
    ],
    waits && ['Longest wait', formatWait(Math.max(...waits.map(({ worst }) => worst.hours)))],
  ];
  return rows.flatMap((row) => (row ? [row] : []));
}

function resultRows(
  { design, orbit, timeline, planeTimelines }: Result,
  review: Compared | undefined,
): Row[] {
  const { endDay, reentryDay } = timeline;
  const budget = review?.budget;
  const ofFirstPlane: [string, string][] = [
    [
      'Inclination',
      `${formatNumber(orbit.inclinationDeg, 3)}°${design.orbit.inclinationBiasDeg === 0 ? '' : ', biased'}`,
    ],
    followsSun(timeline)
      ? ['Node-time shift', formatShift(nodeTimeShiftMinAt(timeline, endDay))]
      : ['RAAN rate', `${formatSigned(orbit.nodalRateDegPerDay, 3)}° a day`],
    [
      'Final altitude',
      reentryDay === null
        ? `${formatNumber(altitudeKmAt(timeline, endDay), 1)} km`
        : `re-enters ${formatDate(utcMsAt(timeline, endDay))}`,
    ],
    ['Natural decay', budget ? formatDecay(review.naturalDecayDays) : '–'],
    ['Δv, propellant', budget ? `${formatMps(budget.totalMps)}, ${formatKg(budget.propellantKg)}` : '–'],
    ['Longest eclipse', review ? `${formatNumber(review.longestEclipse.minutes, 1)} min` : '–'],
    ['Worst ground sample', `${formatNumber(extremeOf(timeline, resolutionM(design), true).value, 2)} m`],
  ];
  const note = planeTimelines.length > 1 ? planeNote(0) : undefined;
  return [
    ...ofFirstPlane.map(([label, text]): Row => [label, text, note]),
    ...topicRows(design, planeTimelines, review?.topics),
  ];
}

function Section({
  title,
  columns,
  alwaysShown,
}: {
  title: string;
  columns: Column[];
  alwaysShown: number;
}): ReactNode {
  const differs = (column: Column, label: string): boolean =>
    column.get(label)?.text !== columns[0]?.get(label)?.text;
  const labels = [...new Set(columns.flatMap((column) => [...column.keys()]))].filter(
    (label, index) => index < alwaysShown || columns.some((column) => differs(column, label)),
  );
  return (
    labels.length > 0 && (
      <tbody>
        {labels.map((label, row) => (
          <tr key={label}>
            {row === 0 && (
              <th scope="rowgroup" rowSpan={labels.length}>
                {title}
              </th>
            )}
            <th scope="row">{label}</th>
            {columns.map((column, index) => {
              const { text = 'not set', standing, note } = column.get(label) ?? {};
              return (
                <td key={index}>
                  {standing && <PassMark standing={standing} />}{' '}
                  {differs(column, label) ? <mark>{text}</mark> : text}
                  {note}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    )
  );
}

/** The design beside the pinned ones. What differs from it is marked, and minor inputs show only when they differ. */
export function CompareTable({ actions }: { actions?: (pin: Pin) => ReactNode }): ReactNode {
  const pins = usePins((state) => state.pins);
  const { results, reviewed, isBusy } = useCompared();
  const verdicts = (one: Result): Column =>
    new Map(
      reviewed.get(one)?.verdicts.map((verdict) => [
        labelOf(verdict.key),
        {
          text: `${limitText(verdict)}: ${marginText(verdict, one.timeline)}`,
          standing: standingOf(verdict, reviewed.get(one)?.chances),
        },
      ]),
    );
  return (
    <table className="compare" aria-label="Comparison" aria-busy={isBusy}>
      <thead>
        <tr>
          <td colSpan={2} />
          <th scope="col" className="orbit">
            Current design
          </th>
          {pins.map((pin) => (
            <th key={pin.letter} scope="col" style={{ color: cssColour(pin.colour) }}>
              {pinLabel(pin)} {actions?.(pin)}
            </th>
          ))}
        </tr>
      </thead>
      <Section
        title="Inputs"
        columns={results.map((one) => columnOf(inputRows(one)))}
        alwaysShown={ESSENTIAL_INPUTS}
      />
      <Section
        title="Results"
        columns={results.map((one) => columnOf(resultRows(one, reviewed.get(one))))}
        alwaysShown={Infinity}
      />
      <Section title="Requirements" columns={results.map(verdicts)} alwaysShown={Infinity} />
    </table>
  );
}
