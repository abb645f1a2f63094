import { useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clockToHours } from '../../../base/format';
import { clamp } from '../../../base/math';
import { hasRequirements } from '../../../design/design';
import type { RequirementKey } from '../../../design/inputs/requirements';
import type { Forecast } from '../../../engine/assessment/parts';
import {
  cellPlace,
  LAUNCH_STEP_MS,
  launchDateCorner,
  placeEdits,
  SIDE,
  tradeMeasureOf,
  type TradeCell,
  type TradeCorner,
} from '../../../engine/assessment/trade';
import { altitudeKmAt } from '../../../engine/models/trajectory';
import { editOnce } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { usePage } from '../../../store/pageStore';
import { useTradeMap } from '../../../store/tradeStore';
import { formatDays, joinSentences } from '../../../wording/format';
import { listRequirements, REQUIREMENT_TEXT } from '../../../wording/requirements';
import { gridFigure } from '../../widgets/charts/gridFigure';
import { ColourKey, Heatmap } from '../../widgets/charts/Heatmap';
import { SaveButtons } from '../../widgets/charts/SaveButtons';
import { Evidence } from '../../widgets/Evidence';
import { Progress } from '../../widgets/Progress';
import { columnText, tradeGrid, tradeRows } from './tradeGrid';
import { useTradeMeasure } from './TradeInputs';
import { useTradeCells } from './useTradeCells';

const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: SIDE, ArrowDown: -SIDE };

const cellStyle = (column: number, row: number): object => ({
  left: `${(100 * (column + 0.5)) / SIDE}%`,
  bottom: `${(100 * (row + 0.5)) / SIDE}%`,
});

function cellLines(cell: TradeCell | undefined, measure: RequirementKey, hasLimits: boolean): string[] {
  if (!cell) return ['This cell has not been computed yet.'];
  if ('refusal' in cell) return [cell.refusal];
  const { label, format } = REQUIREMENT_TEXT[measure].trade;
  const lines = [`${label}: ${format(cell.value)}`];
  if (cell.reentryDay !== null) lines.push(`The satellite re-enters after ${formatDays(cell.reentryDay)}.`);
  if (!hasLimits || !cell.failures) return lines;
  return [
    ...lines,
    cell.failures.length > 0
      ? `Requirements not met: ${listRequirements(cell.failures)}.`
      : 'Meets every requirement.',
  ];
}

function tradeConclusion(hasLimits: boolean, passing: number, computed: number): string | null {
  const total = SIDE * SIDE;
  if (!hasLimits) return `The map compares ${total} launches over a solar cycle.`;
  if (computed < total) return null;
  return `Of ${total} launches over a solar cycle, ${passing || 'none'} ${passing > 1 ? 'meet' : 'meets'} every requirement in the nominal case.`;
}

type MapPosition = { corner: TradeCorner; column: number; row: number };

/** Returns the map's corner and the design's place on the map. The map moves only when the design leaves it. */
function useMapPosition({ design, trajectory }: Forecast): MapPosition {
  const [altitudeKm, ltanHours] = [altitudeKmAt(trajectory, 0), clockToHours(design.orbit.ltan)];
  const fresh = (): TradeCorner => launchDateCorner(altitudeKm, ltanHours, trajectory.epochMs);
  const [corner, setCorner] = useState(fresh);
  const column = (trajectory.epochMs - (corner.launchMs ?? 0)) / LAUNCH_STEP_MS;
  const row = (altitudeKm - corner.altitudeKm) / corner.altitudeStepKm;
  const isOff = [column, row].some((place) => place < -0.01 || place > SIDE - 0.99);
  if (isOff || ltanHours !== corner.ltanHours) setCorner(fresh());
  return { corner, column, row };
}

const TradeProgress = (): ReactNode => (
  <Progress label="Computing the trade map" fraction={useTradeMap((state) => state.progress)} />
);

export function LaunchDatePanel(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { design } = forecast;

  const { measure } = useTradeMeasure();
  const node = usePage((page) => page.node);
  const [pointed, setPointed] = useState<number | null>(null);
  const { corner, column, row } = useMapPosition(forecast);
  const cells = useTradeCells(useMemo(() => ({ design, corner, measure }), [design, corner, measure]));
  const hasLimits = hasRequirements(design);
  const grid = useMemo(
    () => tradeGrid(cells, corner, measure, node, design),
    [cells, corner, measure, node, design],
  );

  const shown = pointed ?? Math.round(row) * SIDE + Math.round(column);
  const place = cellPlace(corner, shown);
  const point = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    const step = (fraction: number): number => clamp(Math.floor(SIDE * fraction), 0, SIDE - 1);
    setPointed(step((bottom - clientY) / height) * SIDE + step((clientX - left) / width));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    setPointed(clamp(shown + step, 0, SIDE * SIDE - 1));
  };
  const title = `${REQUIREMENT_TEXT[measure].trade.label} by altitude and launch date`;
  const passing = cells.filter((cell) => cell && 'failures' in cell && cell.failures?.length === 0).length;
  return (
    <Evidence
      conclusion={tradeConclusion(hasLimits, passing, cells.filter(Boolean).length)}
      detail={joinSentences(
        hasLimits
          ? passing > 0 && 'The outline encloses them.'
          : 'Set requirements to outline the region that meets them.',
        'The ring marks the current design. Click a cell to adopt it.',
        !tradeMeasureOf(measure).coversReentry && 'Grey cells re-enter before the end of the design life.',
        REQUIREMENT_TEXT[measure].trade.remark?.(design),
      )}
    >
      <div className="button-row">
        <h3>{title}</h3>
        <SaveButtons
          title="Trade map"
          figure={() => gridFigure(title, { ...grid, mark: { column, row } }, grid)}
          rows={() => tradeRows(cells, corner, measure)}
        />
      </div>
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
      <ColourKey ramp={grid.ramp} labels={grid.labels} />
      <div className="cell-reading" role="status">
        <h3>
          {place.altitudeKm} km, {columnText(place, node)}
        </h3>
        {cellLines(cells[shown], measure, hasLimits).map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
      <TradeProgress />
    </Evidence>
  );
}
