import { InputError } from '../../base/InputError';
import { isLink, readLink } from '../../files/link';
import { readWork } from '../../files/work';
import { setDay, setPlaying } from '../../store/clockStore';
import { designHistory } from '../../store/designStore';
import { notify, prefersReducedMotion, setTheme, warn } from '../../store/pageStore';
import { startPresenting, stopPresenting } from '../../store/presentStore';
import { workspace } from '../services';

/** The id of the element that holds the work in an exported page. */
export const EMBEDDED_WORK_ID = 'embedded-work';

async function openLink(hadWork: boolean): Promise<void> {
  if (!isLink(location.hash)) return;
  try {
    const work = await readLink(location.hash);
    stopPresenting();
    workspace.save();
    const isUnsaved = workspace.savedDesigns.isFailing;
    workspace.switchWork(work);
    // From here on the work is in storage, and a reload must not undo later edits.
    history.replaceState(null, '', location.pathname + location.search);
    if (isUnsaved)
      warn(
        'Opened the shared design. This browser could not store your own work. Press Undo, then Save to download your design.',
      );
    else if (hadWork)
      notify('Opened the shared design. To return to your own work, use Undo or the File menu.');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`The link was not opened. ${error.message}`);
  }
}

/** Opens the initial work: the page's embedded work, a link, saved work, or the default example. */
export async function openInitialWork(): Promise<void> {
  setTheme(workspace.savedDesigns.theme);
  const embedded = document.getElementById(EMBEDDED_WORK_ID)?.textContent;
  const { work, key } = (embedded ? { work: readWork(embedded) } : workspace.savedDesigns.lastWork()) ?? {};
  if (work) workspace.switchWork(work, key);
  // The mission plays once, so that a newcomer first sees the drift growing.
  else if (prefersReducedMotion()) setDay(Infinity);
  else setPlaying(true);
  designHistory.getState().clear();
  workspace.startSaving();
  addEventListener('pagehide', workspace.save);
  document.addEventListener('visibilitychange', () => document.hidden && workspace.save());
  if (embedded) startPresenting();
  addEventListener('hashchange', () => void openLink(true));
  await openLink(work !== undefined);
}
