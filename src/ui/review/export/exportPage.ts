import { InputError } from '../../../base/InputError';
import { writeWork } from '../../../files/work';
import { currentWork } from '../../../store/Workspace';
import { download } from '../../widgets/download';
import { EMBEDDED_WORK_ID } from '../../shell/startWork';

const APP_ELEMENT = '<div id="app"></div>';

/** The build holds a copy of the app in one file. The work goes into it as JSON that no text can break out of. */
export async function exportPage(): Promise<void> {
  const response = await fetch('standalone.html');
  const page = response.ok ? await response.text() : '';
  const end = page.lastIndexOf(APP_ELEMENT);
  if (end < 0) throw new InputError('', 'The site has no standalone.html.');
  const json = writeWork(currentWork()).replaceAll('<', '\\u003c');
  download(
    `${page.slice(0, end)}<script type="application/json" id="${EMBEDDED_WORK_ID}">${json}<${'/'}script>${page.slice(end)}`,
    'html',
  );
}
