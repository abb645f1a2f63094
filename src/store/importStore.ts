import { create } from 'zustand';
import type { Catalogue, Entry } from '../files/elements/catalogue';
import { pool } from './createJobStore';
import { dismissNotice, showDialog, usePage } from './pageStore';

interface ImportState {
  readonly source: string;
  /** `null` while it is being read. */
  readonly catalogue: Catalogue | null;
  readonly cancel?: (forcibly: boolean) => void;
}

export const useImport = create<ImportState>(() => ({ source: '', catalogue: null }));

/** Lists the objects of an element file, which is read off the main thread. A newer file replaces one still being read. */
export function readCatalogue(source: string, bytes: Uint8Array, failed: (message: string) => void): void {
  const entries: Entry[] = [];
  useImport.getState().cancel?.(true);
  const cancel = pool.run('catalogue', bytes, {
    part: (batch) => entries.push(...batch),
    done: (rest) => useImport.setState({ catalogue: { ...rest, entries } }),
    failed,
  });
  useImport.setState({ source, catalogue: null, cancel });
  dismissNotice();
  showDialog('import');
}

/** A file that is still being read when its dialog closes is dropped, worker and all. */
export const dropUnwatchedImport = (): (() => void) =>
  usePage.subscribe(({ dialog }, before) => {
    if (before.dialog !== 'import' || dialog === 'import') return;
    useImport.getState().cancel?.(true);
    useImport.setState({ catalogue: null });
  });
