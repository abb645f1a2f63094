import { create } from 'zustand';
import type { EnvelopeColumn } from '../engine/assessment/envelope/column';
import { envelopeTasks, orderColumns } from '../engine/assessment/envelope/envelope';
import type { Forecast } from '../engine/assessment/parts';
import { isSunSynchronous } from '../engine/models/trajectory';
import { createJobStore, type JobStore } from './createJobStore';
import { fingerprintOf, workerCount } from './tradeStore';

/** The inputs of one envelope. Its fingerprint ignores the altitude, and its family also ignores the node time. */
interface EnvelopeSubject {
  readonly forecast: Forecast;
  readonly fingerprint: string;
  readonly family: string;
}

export const useSafeRanges = createJobStore<'safeRanges', EnvelopeSubject>('safeRanges');

/** The last complete set of columns. It stays on screen while only the node time changes. */
export const useLastEnvelope = create<{
  subject: EnvelopeSubject;
  columns: readonly EnvelopeColumn[];
} | null>(() => null);

/** The columns arrive as parts. */
export const useEnvelopeColumns: JobStore<'envelope', EnvelopeSubject> = createJobStore(
  'envelope',
  (_, subject) => {
    useLastEnvelope.setState({ subject, columns: orderColumns(useEnvelopeColumns.getState().parts) }, true);
    useSafeRanges.request(subject, subject.forecast.design);
  },
);

export function envelopeSubject(forecast: Forecast): EnvelopeSubject {
  const family = fingerprintOf(forecast.design, ['ltan'], isSunSynchronous(forecast.trajectory));
  return { forecast, family, fingerprint: family + forecast.design.orbit.ltan };
}

/** Computes the envelope, unless it is already computed or running. */
export function requestEnvelope(subject: EnvelopeSubject): void {
  const { requested, progress, value } = useEnvelopeColumns.getState();
  if (requested?.fingerprint !== subject.fingerprint) {
    useSafeRanges.cancel();
    useEnvelopeColumns.request(subject, ...envelopeTasks(subject.forecast, workerCount()));
  } else if (
    progress === null &&
    value !== null &&
    useSafeRanges.getState().requested?.fingerprint !== subject.fingerprint
  )
    useSafeRanges.request(subject, subject.forecast.design);
}

export function cancelEnvelope(): void {
  useEnvelopeColumns.cancel();
  useSafeRanges.cancel();
}
