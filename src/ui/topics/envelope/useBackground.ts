import { useMemo } from 'react';
import { clockToHours } from '../../../base/format';
import { clamp } from '../../../base/math';
import { SIDE } from '../../../engine/assessment/trade';
import { REQUIREMENT_TEXT } from '../../../wording/requirements';
import type { Point } from '../../widgets/figures/figure';
import { tradeGrid } from '../trade/tradeGrid';
import { useTradeMeasure } from '../trade/TradeInputs';
import { useTradeCells } from '../trade/useTradeCells';
import type { Background } from './envelopeFigure';
import type { EnvelopeFrame } from './envelopeFrame';
import type { EnvelopeView } from './useEnvelope';

/** Computes the heat map that the user has chosen, over the chart's frame. `valueText` reads it at a point. */
export function useBackground(
  { origin, isComplete }: EnvelopeView,
  { fromKm, toKm, fromMin, toMin }: EnvelopeFrame,
): (Background & { valueText: (point: Point) => string }) | undefined {
  const { background: measure } = useTradeMeasure();
  const { design } = origin;
  const request = useMemo(() => {
    const [altitudeStepKm, nodeStepHours] = [(toKm - fromKm) / SIDE, (toMin - fromMin) / 60 / SIDE];
    const ltanHours = clockToHours(design.orbit.ltan) + fromMin / 60 + nodeStepHours / 2;
    const corner = { altitudeKm: fromKm + altitudeStepKm / 2, ltanHours, altitudeStepKm, nodeStepHours };
    return measure && { design, corner, measure };
  }, [design, measure, fromKm, toKm, fromMin, toMin]);
  // The frame moves until the envelope is complete.
  const cells = useTradeCells(isComplete ? request : null);
  return useMemo(() => {
    if (!request) return undefined;
    const grid = tradeGrid(cells, request.corner, request.measure, 'ascending', design);
    const { label, format } = REQUIREMENT_TEXT[request.measure].trade;
    const step = (fraction: number): number => clamp(Math.floor(SIDE * fraction), 0, SIDE - 1);
    const valueText = ([offsetMin, km]: Point): string => {
      const cell =
        cells[SIDE * step((km - fromKm) / (toKm - fromKm)) + step((offsetMin - fromMin) / (toMin - fromMin))];
      return cell && 'value' in cell ? `${label} in this cell: ${format(cell.value)}.` : '';
    };
    return { label, grid, ramp: grid.ramp, labels: grid.labels, valueText };
  }, [request, cells, design, fromKm, toKm, fromMin, toMin]);
}
