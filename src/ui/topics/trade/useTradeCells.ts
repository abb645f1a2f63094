import { useEffect, useMemo } from 'react';
import type { TradeCell, TradeRequest } from '../../../engine/assessment/trade';
import { requestTradeMap, tradeFingerprint, useTradeMap } from '../../../store/tradeStore';
import type { Cells } from './tradeGrid';

/** Computes a map while the component is shown, and returns its cells so far. */
export function useTradeCells(request: TradeRequest | null): Cells {
  const fingerprint = useMemo(() => request && tradeFingerprint(request), [request]);
  const parts = useTradeMap((state) => (state.partsOf === fingerprint ? state.parts : null));
  useEffect(() => (request ? requestTradeMap(request) : useTradeMap.cancel()), [request]);
  useEffect(() => useTradeMap.cancel, []);
  return useMemo(() => {
    const byIndex: (TradeCell | undefined)[] = [];
    for (const cell of parts?.flat() ?? []) byIndex[cell.index] = cell;
    return byIndex;
  }, [parts]);
}
