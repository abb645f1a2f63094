import type { ReactNode } from 'react';
import type { ComparisonData, Forecast } from '../../../engine/assessment/parts';
import type { Verdict } from '../../../engine/assessment/verdict';
import { pinLabel, usePins, type Pin } from '../../../store/pinStore';
import { verdictStatus, type VerdictStatus } from '../../../wording/compliance';
import { keepUnitsWithNumbers, planeNote } from '../../../wording/format';
import { ESSENTIAL_INPUTS, inputRows } from '../../../wording/inputRows';
import { marginText, requirementLabel, worstAndLimitText } from '../../../wording/requirements';
import { TOPIC_SUMMARIES } from '../../../wording/topicSummaries';
import { cssColour } from '../../theme';
import { Table } from '../../widgets/Table';
import { PassMark } from '../requirements/Verdicts';
import { useCompared } from './useCompared';

interface Entry {
  readonly text: string;
  readonly status?: VerdictStatus;
  readonly help?: string;
  /** The note follows the text, and is not compared. */
  readonly note?: string;
}
type Column = Map<string, Entry>;

const inputColumn = (forecast: Forecast): Column =>
  new Map(inputRows(forecast).map(([label, text]) => [label, { text }]));

function resultColumn(forecast: Forecast, data: ComparisonData | undefined): Column {
  const column: Column = new Map();
  for (const { comparisonRows, coversAllPlanes } of TOPIC_SUMMARIES) {
    const note = forecast.planeTrajectories.length > 1 && !coversAllPlanes ? planeNote(0) : '';
    for (const [label, text] of comparisonRows?.(forecast, data) ?? []) column.set(label, { text, note });
  }
  return column;
}

function verdictColumn({ trajectory }: Forecast, data: ComparisonData | undefined): Column {
  const entry = (verdict: Verdict): Entry => ({
    text: worstAndLimitText(verdict),
    help: `${marginText(verdict, trajectory)}.`,
    status: verdictStatus(verdict, data?.passProbabilities),
  });
  return new Map(data?.verdicts.map((verdict) => [requirementLabel(verdict.key), entry(verdict)]));
}

interface SectionProps {
  readonly title: string;
  readonly columns: Column[];
  /** Rows after this many are shown only if they differ between designs. */
  readonly alwaysShown?: number;
  /** For each column whose results have not arrived, the text that stands in for them. */
  readonly placeholders?: readonly (string | undefined)[];
}

function Section({ title, columns, alwaysShown = Infinity, placeholders = [] }: SectionProps): ReactNode {
  const isAwaited = (index: number, label: string): boolean =>
    placeholders[index] !== undefined && (columns[index]?.get(label)?.text ?? '–') === '–';
  const differs = (column: Column, label: string): boolean =>
    column.get(label)?.text !== columns[0]?.get(label)?.text;
  const labels = [...new Set(columns.flatMap((column) => [...column.keys()]))].filter(
    (label, index) => index < alwaysShown || columns.some((column) => differs(column, label)),
  );
  return (
    labels.length > 0 && (
      <tbody>
        <tr>
          <th scope="rowgroup" colSpan={columns.length + 1}>
            {title}
          </th>
        </tr>
        {labels.map((label) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {columns.map((column, index) => {
              if (isAwaited(index, label))
                return (
                  <td key={index} className="muted">
                    {placeholders[index]}
                  </td>
                );
              const { text = 'not set', status, note, help } = column.get(label) ?? {};
              const unbroken = keepUnitsWithNumbers(text);
              return (
                <td key={index} data-help={help}>
                  {status && <PassMark status={status} />}{' '}
                  {differs(column, label) && !isAwaited(0, label) ? <mark>{unbroken}</mark> : unbroken}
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

/** Shows the current design beside the pinned designs, and marks the values that differ from it. */
export function CompareTable({ actions }: { actions?: (pin: Pin) => ReactNode }): ReactNode {
  const pins = usePins((state) => state.pins);
  const { results, comparisonData, isBusy } = useCompared();
  const columns = (columnOf: typeof resultColumn): Column[] =>
    results.map((forecast) => columnOf(forecast, comparisonData.get(forecast)));
  const placeholders = results.map((forecast) =>
    comparisonData.get(forecast) ? undefined : isBusy ? 'Computing…' : 'unknown',
  );
  return (
    <Table className="compare" aria-label="Comparison" aria-busy={isBusy}>
      <thead>
        <tr>
          <td />
          <th scope="col" className="orbit">
            Current design
          </th>
          {pins.map((pin) => (
            <th key={pin.letter} scope="col" style={{ color: cssColour(pin.colour) }}>
              {pinLabel(pin)}{' '}
              {actions && (
                <span className="pin-actions" data-not-copied>
                  {actions(pin)}
                </span>
              )}
            </th>
          ))}
        </tr>
      </thead>
      <Section title="Inputs" columns={columns(inputColumn)} alwaysShown={ESSENTIAL_INPUTS} />
      <Section title="Requirements" columns={columns(verdictColumn)} placeholders={placeholders} />
      <Section title="Results" columns={columns(resultColumn)} placeholders={placeholders} />
    </Table>
  );
}
