import type { ComponentType, ReactNode } from 'react';
import { closeDialog, usePage, warn, type DialogName } from '../../store/pageStore';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { onDemand } from '../widgets/onDemand';
import { FindDialog } from './FindDialog';

const DIALOGS: Record<DialogName, ComponentType> = {
  share: onDemand(() => import('../review/export/ShareDialog'), 'ShareDialog'),
  picture: onDemand(() => import('../review/export/PictureDialog'), 'PictureDialog'),
  video: onDemand(() => import('../review/export/VideoDialog'), 'VideoDialog'),
  slides: onDemand(() => import('../review/slides/SlidesDialog'), 'SlidesDialog'),
  sites: onDemand(() => import('./import/SitesDialog'), 'SitesDialog'),
  find: FindDialog,
  help: onDemand(() => import('./HelpDialog'), 'HelpDialog'),
  data: onDemand(() => import('../review/export/DataDialog'), 'DataDialog'),
  import: onDemand(() => import('./import/ImportDialog'), 'ImportDialog'),
  paste: onDemand(() => import('./import/PasteDialog'), 'PasteDialog'),
  report: onDemand(() => import('../review/report/ReportDialog'), 'ReportDialog'),
};

function closeWithError(): void {
  closeDialog();
  warn('The dialog stopped working. Your design is safe; reload the page if it happens again.');
}

export function Dialogs(): ReactNode {
  const name = usePage((page) => page.dialog);
  const OpenDialog = name && DIALOGS[name];
  return (
    OpenDialog && (
      <ErrorBoundary key={name} name="dialog" onFail={closeWithError}>
        <OpenDialog />
      </ErrorBoundary>
    )
  );
}
