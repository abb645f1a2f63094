import { useEffect, useMemo } from 'react';
import { orderColumns, type Envelope } from '../../../engine/assessment/envelope/envelope';
import { hasEnvelope } from '../../../engine/assessment/envelope/launchOrbit';
import type { Forecast } from '../../../engine/assessment/parts';
import {
  cancelEnvelope,
  envelopeSubject,
  requestEnvelope,
  useEnvelopeColumns,
  useLastEnvelope,
  useSafeRanges,
} from '../../../store/envelopeStore';
import { useForecast } from '../../../store/forecastStore';
import { useOffers, type Offer } from './offers';

/** An envelope, with what is needed to show it. */
export interface EnvelopeView extends Envelope {
  /** The forecast whose node time the columns are counted from. */
  readonly origin: Forecast;
  /** The columns are final. The ranges that are not at risk may still be missing. */
  readonly isComplete: boolean;
  readonly offers: readonly Offer[];
}

/**
 * Computes the envelope while the component is shown. `envelope` is `null` for an orbit that has none, or after an error.
 * With `isProgressive`, it changes with each column that arrives, which suits only a component that is cheap to render.
 */
export function useEnvelope({ isWanted = true, isProgressive = false }): {
  envelope: EnvelopeView | null;
  progress: number | null;
} {
  const forecast = useForecast((state) => state.forecast);
  const isActive = isWanted && hasEnvelope(forecast);
  const subject = useMemo(() => envelopeSubject(forecast), [forecast]);
  const isCurrent = (other: typeof subject | null): boolean => other?.fingerprint === subject.fingerprint;
  const columnsJob = useEnvelopeColumns();
  const safeJob = useSafeRanges();
  const last = useLastEnvelope();
  const offers = useOffers(isWanted);
  // Another component may cancel the shared jobs as it closes, so the request follows their state.
  useEffect(
    () => (isActive ? requestEnvelope(subject) : undefined),
    [isActive, subject, columnsJob.requested, safeJob.requested],
  );
  useEffect(() => (isActive ? cancelEnvelope : undefined), [isActive]);

  const hasFailed = isCurrent(columnsJob.of) && columnsJob.value === null;
  const finished = last?.subject.family === subject.family ? last : null;
  const isComplete = isCurrent(finished?.subject ?? null);
  const parts = isProgressive && isCurrent(columnsJob.partsOf) && !finished ? columnsJob.parts : null;
  const safe = isCurrent(safeJob.of) ? safeJob.value : null;
  const envelope = useMemo(
    () =>
      hasEnvelope(forecast) && !hasFailed
        ? {
            origin: finished && !isComplete ? finished.subject.forecast : forecast,
            columns: finished?.columns ?? orderColumns(parts ?? []),
            safe,
            isComplete,
            offers,
          }
        : null,
    [forecast, hasFailed, finished, isComplete, parts, safe, offers],
  );
  const isDone = isComplete && isCurrent(safeJob.of) && offers.every(({ verdict }) => verdict);
  const progress = isComplete ? 0.8 + 0.2 * (safeJob.progress ?? 0) : 0.8 * (columnsJob.progress ?? 0);
  return { envelope, progress: isActive && !hasFailed && !isDone ? progress : null };
}
