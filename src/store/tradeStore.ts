import { create } from 'zustand';
import { clamp } from '../base/math';
import { DESCRIPTIVE_KEYS, type Design } from '../design/design';
import type { RequirementKey } from '../design/inputs/requirements';
import type { TradeRequest } from '../engine/assessment/trade';
import { createJobStore } from './createJobStore';

/** The map's cells arrive as parts. Its subject is a fingerprint of its inputs. */
export const useTradeMap = createJobStore<'tradeMap', string>('tradeMap');

interface TradeOptions {
  /** The requirement whose quantity the map by launch date shows, or `null` until the user chooses one. */
  readonly measure: RequirementKey | null;
  /** The requirement whose quantity is drawn behind the envelope. */
  readonly background: RequirementKey | null;
}

export const useTradeOptions = create<TradeOptions>(() => ({ measure: null, background: null }));
export const chooseTradeOptions = (options: Partial<TradeOptions>): void => useTradeOptions.setState(options);

/** Returns a fingerprint of a design and some other inputs. It leaves out the altitude, and inputs that change no result. */
export function fingerprintOf(design: Design, ignored: readonly string[], ...others: unknown[]): string {
  const skipped = [...DESCRIPTIVE_KEYS, 'repeat', ...ignored];
  const anyAltitude = { ...design, orbit: { ...design.orbit, altitudeKm: undefined } };
  return JSON.stringify([anyAltitude, ...others], (key, value: unknown) =>
    skipped.includes(key) ? undefined : value,
  );
}

/** Moving within a map does not change its fingerprint. */
export const tradeFingerprint = ({ design, corner, measure }: TradeRequest): string =>
  fingerprintOf(design, [corner.launchMs === undefined ? 'ltan' : 'epoch'], corner, measure);

export const workerCount = (): number => clamp(navigator.hardwareConcurrency, 1, 6);

/** Computes the map on up to six cores, unless it is already computed or running. */
export function requestTradeMap(request: TradeRequest): void {
  const fingerprint = tradeFingerprint(request);
  if (fingerprint === useTradeMap.getState().requested) return;
  const shares = workerCount();
  useTradeMap.clear();
  useTradeMap.request(
    fingerprint,
    ...Array.from({ length: shares }, (_, share) => ({ ...request, share, shares })),
  );
}
