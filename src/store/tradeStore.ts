import { create } from 'zustand';
import { clamp } from '../base/math';
import type { RequirementKey } from '../engine/analyses/requirement';
import type { TradeRequest } from '../engine/assessment/trade';
import { createJobStore } from './createJobStore';

/** The map's cells arrive as parts. Its subject is a fingerprint of its inputs. */
export const useTradeMap = createJobStore<'tradeMap', string>('tradeMap');

interface TradeOptions {
  /** The requirement whose quantity is mapped, or `null` until the user chooses one. */
  readonly measure: RequirementKey | null;
  readonly across: 'node' | 'launch';
}

export const useTradeOptions = create<TradeOptions>(() => ({ measure: null, across: 'node' }));
export const chooseTradeOptions = (options: Partial<TradeOptions>): void => useTradeOptions.setState(options);

/** Returns a fingerprint of a map's inputs. Moving within the map, or renaming the design, does not change it. */
export function tradeFingerprint({ design, corner, measure }: TradeRequest): string {
  const ignored = ['name', 'repeat', corner.launchMs === undefined ? 'ltan' : 'epoch', 'story'];
  const anyAltitude = { ...design, orbit: { ...design.orbit, altitudeKm: undefined } };
  return JSON.stringify([anyAltitude, corner, measure], (key, value: unknown) =>
    ignored.includes(key) ? undefined : value,
  );
}

/** Computes the map on up to six cores, unless it is already computed or running. */
export function requestTradeMap(request: TradeRequest): void {
  const fingerprint = tradeFingerprint(request);
  if (fingerprint === useTradeMap.getState().requested) return;
  const shares = clamp(navigator.hardwareConcurrency, 1, 6);
  useTradeMap.clear();
  useTradeMap.request(
    fingerprint,
    ...Array.from({ length: shares }, (_, share) => ({ ...request, share, shares })),
  );
}
