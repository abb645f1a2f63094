import { useEffect, useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clockToHours } from '../../../base/format';
import { clamp, wrap } from '../../../base/math';
import { hasRequirements } from '../../../design/design';
import type { RequirementKey } from '../../../engine/analyses/requirement';
import type { Forecast } from '../../../engine/assessment/parts';
import {
  ALTITUDE_STEP_KM,
  cellPlace,
  cornerFor,
  LAUNCH_STEP_MS,
  NODE_STEP_HOURS,
  placeEdits,
  SIDE,
  tradeMeasureOf,
  type TradeCell,
  type TradePoint,
} from '../../../engine/assessment/trade';
import { altitudeKmAt } from '../../../engine/models/trajectory';
import { editOnce } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { usePage } from '../../../store/pageStore';
import { requestTradeMap, tradeFingerprint, useTradeMap, useTradeOptions } from '../../../store/tradeStore';
import { formatDays, joinSentences } from '../../../wording/format';
import { listRequirements, REQUIREMENT_TEXT } from '../../../wording/requirements';
import { ColourKey, Heatmap } from '../../widgets/charts/Heatmap';
import { SaveButtons } from '../../widgets/charts/SaveButtons';
import { Evidence } from '../../widgets/Evidence';
import { Progress } from '../../widgets/Progress';
import { columnText, tradeGrid, tradeRows } from './tradeGrid';
import { useTradeMeasure } from './TradeInputs';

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
  if (!hasLimits) return lines;
  return [
    ...lines,
    cell.failures.length > 0
      ? `Requirements not met: ${listRequirements(cell.failures)}.`
      : 'Meets every requirement.',
  ];
}

function tradeConclusion(hasLimits: boolean, passing: number, computed: number): string | null {
  const total = SIDE * SIDE;
  if (!hasLimits) return `The map compares ${total} orbits around the current design.`;
  if (computed < total) return null;
  return `Of ${total} orbits around the current design, ${passing || 'none'} ${passing > 1 ? 'meet' : 'meets'} every requirement in the nominal case.`;
}

type MapPosition = { corner: TradePoint; column: number; row: number };

/** Returns the map's corner and the design's place on the map. The map moves only when the design leaves it. */
function useMapPosition({ design, trajectory }: Forecast, isByLaunch: boolean): MapPosition {
  const [altitudeKm, ltanHours] = [altitudeKmAt(trajectory, 0), clockToHours(design.orbit.ltan)];
  const fresh = (): TradePoint => ({
    ...cornerFor(altitudeKm, ltanHours),
    ...(isByLaunch && { ltanHours, launchMs: trajectory.epochMs }),
  });
  const [corner, setCorner] = useState(fresh);
  const column =
    corner.launchMs === undefined
      ? wrap(ltanHours - corner.ltanHours, 24) / NODE_STEP_HOURS
      : (trajectory.epochMs - corner.launchMs) / LAUNCH_STEP_MS;
  const row = (altitudeKm - corner.altitudeKm) / ALTITUDE_STEP_KM;
  const isOff = [column, row].some((place) => place < -0.01 || place > SIDE - 0.99);
  const axisChanged = isByLaunch !== (corner.launchMs !== undefined);
  if (isOff || axisChanged || (isByLaunch && ltanHours !== corner.ltanHours)) setCorner(fresh());
  return { corner, column, row };
}

const TradeProgress = (): ReactNode => (
  <Progress label="Computing the trade map" fraction={useTradeMap((state) => state.progress)} />
);

export function TradePanel(): ReactNode {
  const forecast = useForecast((state) => state.forecast);
  const { design } = forecast;
  const across = useTradeOptions((options) => options.across);
  const { measure } = useTradeMeasure();
  const node = usePage((page) => page.node);
  const [pointed, setPointed] = useState<number | null>(null);
  const { corner, column, row } = useMapPosition(forecast, across === 'launch');
  const fingerprint = useMemo(() => tradeFingerprint({ design, corner, measure }), [design, corner, measure]);
  const parts = useTradeMap((state) => (state.partsOf === fingerprint ? state.parts : null));
  const cells = useMemo(() => {
    const byIndex: (TradeCell | undefined)[] = [];
    for (const cell of parts?.flat() ?? []) byIndex[cell.index] = cell;
    return byIndex;
  }, [parts]);
  const hasLimits = hasRequirements(design);
  const grid = useMemo(
    () => tradeGrid(cells, corner, measure, node, design),
    [cells, corner, measure, node, design],
  );
  useEffect(() => requestTradeMap({ design, corner, measure }), [design, corner, measure]);
  useEffect(() => useTradeMap.cancel, []);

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
  const title = `${REQUIREMENT_TEXT[measure].trade.label} by altitude and ${across === 'node' ? `${node} node time` : 'launch date'}`;
  const passing = cells.filter((cell) => cell && 'failures' in cell && cell.failures.length === 0).length;
  return (
    <Evidence
      conclusion={tradeConclusion(hasLimits, passing, parts?.flat().length ?? 0)}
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
          picture={({ gridPicture }, palette) =>
            gridPicture(title, { ...grid, mark: { column, row } }, grid, palette)
          }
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
          {place.altitudeKm} km, {columnText(place, node)} {across === 'node' && node}
        </h3>
        {cellLines(cells[shown], measure, hasLimits).map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
      <TradeProgress />
    </Evidence>
  );
}
