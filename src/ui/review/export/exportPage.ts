import { refuse } from '../../../base/InputError';
import { writeWork } from '../../../files/work';
import { currentWork } from '../../../store/Workspace';
import { EMBEDDED_WORK_ID } from '../../shell/openInitialWork';
import { download } from '../../widgets/download';

const APP_ELEMENT = '<div id="app"></div>';

/**
 * Exports the single-file build of the app with the current work embedded as JSON. "<" is escaped, so that
 * no text can close the script element.
 */
export async function exportPage(): Promise<void> {
  const response = await fetch('standalone.html');
  const page = response.ok ? await response.text() : '';
  const end = page.lastIndexOf(APP_ELEMENT);
  if (end < 0) refuse('The file standalone.html is missing from this site.');
  const json = writeWork(currentWork()).replaceAll('<', '\\u003c');
  download(
    `${page.slice(0, end)}<script type="application/json" id="${EMBEDDED_WORK_ID}">${json}<${'/'}script>${page.slice(end)}`,
    'html',
  );
}
