import { InputError } from '../../base/InputError';
import { isLink, readLink } from '../../files/link';
import { readWork } from '../../files/work';
import { setDay, setPlaying } from '../../store/clockStore';
import { designHistory } from '../../store/designStore';
import { notify, prefersReducedMotion, setTheme, warn } from '../../store/pageStore';
import { startPresenting, stopPresenting } from '../../store/presentStore';
import type { StoredWork } from '../../store/SavedDesigns';
import { workspace } from '../services';

/** The id of the element that holds the work in an exported page. */
export const EMBEDDED_WORK_ID = 'embedded-work';

async function openLink(hadWork: boolean): Promise<void> {
  if (!isLink(location.hash)) return;
  try {
    const work = await readLink(location.hash);
    stopPresenting();
    workspace.save();
    workspace.switchWork(work);
    // From here on the work is in storage, and a reload must not undo later edits.
    history.replaceState(null, '', location.pathname + location.search);
    if (hadWork) notify('Opened the shared design. To return to your own work, use Undo.');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`The link was not opened. ${error.message}`);
  }
}

/** Opens the initial work: the page's embedded work, a link, saved work, or the default example. */
export async function openInitialWork(): Promise<void> {
  setTheme(workspace.savedDesigns.theme);
  const embedded = document.getElementById(EMBEDDED_WORK_ID)?.textContent;
  const stored: StoredWork | undefined = embedded
    ? { work: readWork(embedded) }
    : workspace.savedDesigns.lastWork();
  const { work, key, isUnsaved } = stored ?? {};
  if (work) workspace.switchWork(work, key);
  // The mission plays once, so that a newcomer first sees the drift growing.
  else if (prefersReducedMotion()) setDay(Infinity);
  else setPlaying(true);
  if (isUnsaved) workspace.markUnstored();
  designHistory.getState().clear();
  workspace.startSaving();
  addEventListener('storage', ({ newValue }) => newValue === null && workspace.checkEntrySoon());
  addEventListener('beforeunload', (event) => workspace.wouldLoseWork() && event.preventDefault());
  addEventListener('pagehide', workspace.save);
  document.addEventListener('visibilitychange', () => document.hidden && workspace.save());
  if (embedded) startPresenting();
  addEventListener('hashchange', () => void openLink(true));
  await openLink(work !== undefined);
}
