import { useEffect, useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clockToHours } from '../../../base/format';
import { clamp, wrap } from '../../../base/math';
import { limitsOf } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import type { Result } from '../../../engine/assessment/parts';
import {
  ALTITUDE_STEP_KM,
  cellPlace,
  cornerFor,
  LAUNCH_STEP_MS,
  NODE_STEP_HOURS,
  placeEdits,
  SIDE,
  type Cell,
  type Corner,
  type Measure,
} from '../../../engine/assessment/trade';
import { altitudeKmAt, followsSun } from '../../../engine/models/timeline';
import { editOnce } from '../../../store/designStore';
import { usePage } from '../../../store/pageStore';
import { useResult } from '../../../store/resultStore';
import { chooseAcross, chooseMeasure, mapTrade, stopTrade, useTrade } from '../../../store/tradeStore';
import { formatDays } from '../../../wording/format';
import { labelOf } from '../../../wording/requirements';
import { ColourKey, Heatmap } from '../../widgets/charts/Heatmap';
import { SaveButtons } from '../../widgets/charts/SaveButtons';
import { Progress } from '../../widgets/Pending';
import { Segmented } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';
import { columnText, MEASURE_WORDS, tradeGrid, tradeRows } from './tradeGrid';

const MEASURE_CHOICES = Object.entries(MEASURE_WORDS).map(([value, { label }]) => ({
  value: value as Measure,
  label,
}));
const ACROSS = [
  { value: 'node', label: 'By node time' },
  {
    value: 'launch',
    label: 'By launch date',
    help: 'Over a whole solar cycle: what a slip of the launch does.',
  },
] as const;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: SIDE, ArrowDown: -SIDE };

const cellStyle = (column: number, row: number): object => ({
  left: `${(100 * (column + 0.5)) / SIDE}%`,
  bottom: `${(100 * (row + 0.5)) / SIDE}%`,
});

function cellLines(cell: Cell | undefined, measure: Measure, hasRequirements: boolean): string[] {
  if (!cell) return ['Not run yet.'];
  if ('refusal' in cell) return [cell.refusal];
  const { label, show } = MEASURE_WORDS[measure];
  return [
    `${label}: ${show(cell.value)}`,
    ...(cell.reentryDay === null ? [] : [`Re-enters after ${formatDays(cell.reentryDay)}.`]),
    ...(hasRequirements
      ? [
          cell.failures.length > 0
            ? `Fails: ${cell.failures.map(labelOf).join(', ').toLowerCase()}.`
            : 'Meets every requirement.',
        ]
      : []),
  ];
}

/** Keeps the map where it is for as long as the design stays on it. */
function useCorner(
  { design, timeline }: Result,
  isByLaunch: boolean,
): { corner: Corner; column: number; row: number } {
  const [altitudeKm, ltanHours] = [altitudeKmAt(timeline, 0), clockToHours(design.orbit.ltan)];
  const fresh = (): Corner => ({
    ...cornerFor(altitudeKm, ltanHours),
    ...(isByLaunch && { ltanHours, launchMs: timeline.epochMs }),
  });
  const [corner, setCorner] = useState(fresh);
  const column =
    corner.launchMs === undefined
      ? wrap(ltanHours - corner.ltanHours, 24) / NODE_STEP_HOURS
      : (timeline.epochMs - corner.launchMs) / LAUNCH_STEP_MS;
  const row = (altitudeKm - corner.altitudeKm) / ALTITUDE_STEP_KM;
  const isOff = [column, row].some((place) => place < -0.01 || place > SIDE - 0.99);
  if (
    isOff ||
    isByLaunch !== (corner.launchMs !== undefined) ||
    (isByLaunch && ltanHours !== corner.ltanHours)
  )
    setCorner(fresh());
  return { corner, column, row };
}

const TradeProgress = (): ReactNode => (
  <Progress label="Mapping" share={useTrade((state) => state.progress)} />
);

export function TradeTab(): ReactNode {
  const result = useResult((state) => state.result);
  const { design } = result;
  const across = useTrade((state) => state.across);
  const choices = MEASURE_CHOICES.filter(
    ({ value }) => MEASURE_WORDS[value].isOffered?.(design, result.timeline) ?? true,
  );
  const node = usePage((page) => page.node);
  const measure = useTrade((state) =>
    choices.some(({ value }) => value === state.measure)
      ? state.measure
      : followsSun(result.timeline)
        ? 'drift'
        : 'deltaV',
  );
  const cells = useTrade((state) => state.cells);
  const [pointed, setPointed] = useState<number | null>(null);
  const { corner, column, row } = useCorner(result, across === 'launch');
  const hasRequirements = limitsOf(design).length > 0;
  const grid = useMemo(
    () => tradeGrid(cells, corner, measure, node, design),
    [cells, corner, measure, node, design],
  );
  useEffect(() => mapTrade(design, corner, measure), [design, corner, measure]);
  useEffect(() => stopTrade, []);

  const shown = pointed ?? Math.round(row) * SIDE + Math.round(column);
  const place = cellPlace(corner, shown);
  const point = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    const step = (share: number): number => clamp(Math.floor(SIDE * share), 0, SIDE - 1);
    setPointed(step((bottom - clientY) / height) * SIDE + step((clientX - left) / width));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    setPointed(clamp(shown + step, 0, SIDE * SIDE - 1));
  };
  const title = `${MEASURE_WORDS[measure].label} by altitude and ${across === 'node' ? `${node} node time` : 'launch date'}`;
  const passing = cells.filter((cell) => cell && 'failures' in cell && cell.failures.length === 0).length;
  return (
    <div className="with-aside">
      <Heatmap grid={grid} label={title}>
        <i
          className="cell-cursor"
          style={cellStyle(shown % SIDE, Math.floor(shown / SIDE))}
          hidden={pointed === null}
        />
        <i className="design-mark" style={cellStyle(column, row)} />
        <button
          className="cells"
          aria-label="Adopt this cell. Arrow keys move between cells."
          onPointerMove={point}
          onPointerDown={point}
          onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setPointed(null)}
          onKeyDown={onKeyDown}
          onClick={() => editOnce('orbit.altitudeKm', placeEdits(place))}
        />
      </Heatmap>
      <div className="aside">
        <div className="site-bar">
          <Select bare label="Measure" choices={choices} value={measure} onChange={chooseMeasure} />
          <SaveButtons
            title="Trade map"
            picture={({ gridPicture }, palette) =>
              gridPicture(title, { ...grid, mark: { column, row } }, grid, palette)
            }
            rows={() => tradeRows(cells, corner, measure)}
          />
        </div>
        <Segmented label="Across" choices={ACROSS} value={across} onChange={chooseAcross} />
        <ColourKey ramp={grid.ramp} labels={grid.labels} />
        <div className="cell-reading" role="status">
          <h3>
            {place.altitudeKm} km, {columnText(place, node)} {across === 'node' && node}
          </h3>
          {cellLines(cells[shown], measure, hasRequirements).map((line) => (
            <p key={line}>{line}</p>
          ))}
        </div>
        <p className="muted">
          {hasRequirements
            ? passing === 0
              ? 'No cell meets every requirement.'
              : `The outline holds the ${passing === 1 ? 'one cell that meets' : `${passing} cells that meet`} every requirement.`
            : 'Set requirements to outline the region that meets them.'}{' '}
          The ring is your design; click a cell to adopt it.
          {measure !== 'lifetime' && ' Grey cells re-enter early.'}
          {measure === 'sunElevation' &&
            (targetsOf(design).length > 0
              ? ' It is that of the worst lit target; −90° is out of reach.'
              : ' With no target, it is that at the equator.')}
        </p>
        <TradeProgress />
      </div>
    </div>
  );
}
