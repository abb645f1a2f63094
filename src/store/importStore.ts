import { create } from 'zustand';
import { SiteTable } from '../files/sites/SiteTable';
import { createJobStore } from './createJobStore';
import { dismissNotice, showDialog, usePage } from './pageStore';

interface ImportedFile {
  readonly name: string;
  readonly onError: (message: string) => void;
}

/** The element file that is being imported. Its objects arrive in batches, as parts. */
export const useImport = createJobStore<'catalogue', ImportedFile>('catalogue', undefined, {
  onError: (message, file) => file.onError(message),
  terminateOnCancel: true,
});

/** Opens the import dialog and parses an element file in a worker. A newer file replaces an unfinished one. */
export function importElementFile(file: ImportedFile, bytes: Uint8Array): void {
  useImport.clear();
  useImport.request(file, bytes);
  dismissNotice();
  showDialog('import');
}

/** The list of sites that is being previewed. */
export const useSiteImport = create<{ list: { id: number; name: string; table: SiteTable } | null }>(() => ({
  list: null,
}));

export function previewSites(name: string, table: SiteTable): void {
  useSiteImport.setState(({ list }) => ({ list: { id: (list?.id ?? 0) + 1, name, table } }));
  dismissNotice();
  showDialog('sites');
}

export const clearSiteList = (): void => useSiteImport.setState({ list: null });

export const clearImportOnClose = (): (() => void) =>
  usePage.subscribe(({ dialog }, before) => {
    if (before.dialog === 'import' && dialog !== 'import') useImport.clear();
    if (before.dialog === 'sites' && dialog !== 'sites') clearSiteList();
  });
