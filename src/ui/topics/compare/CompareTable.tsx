import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../../base/format';
import type { Design } from '../../../design/design';
import { worstGsdM } from '../../../engine/analyses/coverage/coverageRequirements';
import { minPowerDay } from '../../../engine/analyses/power/power';
import type { ComparisonData, Forecast } from '../../../engine/assessment/parts';
import {
  altitudeKmAt,
  extremeOf,
  isSunSynchronous,
  nodeTimeShiftMinAt,
  utcMsAt,
  type Trajectory,
} from '../../../engine/models/trajectory';
import { pinLabel, usePins, type Pin } from '../../../store/pinStore';
import { formatDecay, formatKg, formatMps } from '../../../wording/budget';
import { formatGigabytes } from '../../../wording/contact';
import { formatHours, formatShift, formatSigned, planeNote } from '../../../wording/format';
import { ESSENTIAL_INPUTS, inputRows } from '../../../wording/inputRows';
import { formatWatts } from '../../../wording/power';
import { labelOf, limitText, marginText } from '../../../wording/requirements';
import { cssColour } from '../../theme';
import { PassMark, verdictStatus, type VerdictStatus } from '../requirements/Verdicts';
import { useCompared } from './useCompared';

interface Entry {
  readonly text: string;
  readonly status?: VerdictStatus;
  /** Shown after the text, and not compared. */
  readonly note?: string;
}
type Column = Map<string, Entry>;

type Row = [label: string, text: string, note?: string];

const columnOf = (rows: Row[]): Column => new Map(rows.map(([label, text, note]) => [label, { text, note }]));

/** Only the topics that a design uses. */
function topicRows(
  { power }: Design,
  planes: readonly Trajectory[],
  topics: ComparisonData['topics'] | undefined,
): [string, string][] {
  const { contact, targetRevisits } = topics ?? {};
  const rows: ([string, string] | null | undefined)[] = [
    power && ['Least power', formatWatts(minPowerDay(power, planes).value)],
    contact && [
      'Contact a day',
      `${formatNumber(contact.total.minutesPerDay, 1)} min${contact.total.gigabytesPerDay === null ? '' : `, ${formatGigabytes(contact.total.gigabytesPerDay)}`}`,
    ],
    targetRevisits && [
      'Longest wait',
      formatHours(Math.max(...targetRevisits.map(({ worst }) => worst.hours))),
    ],
  ];
  return rows.flatMap((row) => (row ? [row] : []));
}

function resultRows(
  { design, orbit, trajectory, planeTrajectories }: Forecast,
  review: ComparisonData | undefined,
): Row[] {
  const { endDay, reentryDay } = trajectory;
  const budget = review?.budget;
  const ofFirstPlane: [string, string][] = [
    [
      'Inclination',
      `${formatNumber(orbit.inclinationDeg, 3)}°${design.orbit.inclinationBiasDeg === 0 ? '' : ', biased'}`,
    ],
    isSunSynchronous(trajectory)
      ? ['Node-time shift', formatShift(nodeTimeShiftMinAt(trajectory, endDay))]
      : ['RAAN rate', `${formatSigned(orbit.nodalRateDegPerDay, 3)}° a day`],
    [
      'Final altitude',
      reentryDay === null
        ? `${formatNumber(altitudeKmAt(trajectory, endDay), 1)} km`
        : `re-enters ${formatDate(utcMsAt(trajectory, endDay))}`,
    ],
    ['Natural decay', budget ? formatDecay(review.naturalDecayDays) : '–'],
    ['Δv, propellant', budget ? `${formatMps(budget.totalMps)}, ${formatKg(budget.propellantKg)}` : '–'],
    ['Longest eclipse', review ? `${formatNumber(review.longestEclipse.minutes, 1)} min` : '–'],
    ['Worst ground sample', `${formatNumber(extremeOf(trajectory, worstGsdM(design), true).value, 2)} m`],
  ];
  const note = planeTrajectories.length > 1 ? planeNote(0) : undefined;
  return [
    ...ofFirstPlane.map(([label, text]): Row => [label, text, note]),
    ...topicRows(design, planeTrajectories, review?.topics),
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
              const { text = 'not set', status, note } = column.get(label) ?? {};
              return (
                <td key={index}>
                  {status && <PassMark status={status} />}{' '}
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
  const verdicts = (one: Forecast): Column =>
    new Map(
      reviewed.get(one)?.verdicts.map((verdict) => [
        labelOf(verdict.key),
        {
          text: `${limitText(verdict)}: ${marginText(verdict, one.trajectory)}`,
          status: verdictStatus(verdict, reviewed.get(one)?.passProbabilities),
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
