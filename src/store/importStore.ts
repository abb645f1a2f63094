import { create } from 'zustand';
import { InputError } from '../base/InputError';
import type { Catalogue, Entry } from '../files/elements/catalogue';

interface ImportState {
  readonly source: string;
  /** `null` while it is being read. */
  readonly catalogue: Catalogue | null;
}

export const useImport = create<ImportState>(() => ({ source: '', catalogue: null }));

type Reply = { entries: Entry[] } | { faults: string[] } | { refusal: string };
let reader: Worker | undefined;

/** Reads an element file off the main thread. A newer file replaces one still being read. */
export async function readCatalogue(source: string, bytes: Uint8Array): Promise<void> {
  useImport.setState({ source, catalogue: null });
  const { default: ReaderWorker } = await import('./work/readerWorker?worker&inline');
  reader?.terminate();
  const worker = (reader = new ReaderWorker());
  const entries: Entry[] = [];
  const catalogue = await new Promise<Catalogue>((resolve, reject) => {
    worker.onerror = reject;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('entries' in data) entries.push(...data.entries);
      else if ('faults' in data) resolve({ entries, faults: data.faults });
      else reject(new InputError('', data.refusal));
    };
    worker.postMessage(bytes, [bytes.buffer]);
  }).finally(() => worker.terminate());
  useImport.setState({ catalogue });
}
