import { useState, type ReactNode } from 'react';
import { CREDITS } from '../../wording/credits';
import { Dialog } from '../widgets/Dialog';
import { version } from '../../../package.json';

const KEYS = {
  Scene: [
    ['1 to 9', 'Choose a camera preset'],
    ['Arrows', 'Rotate the view'],
    ['+ and −', 'Zoom'],
    ['Space', 'Play or pause'],
    ['T', 'Switch between the Orbit and Mission time scales'],
    ['Home, End', 'Go to launch, or to the end of life'],
    ['Esc while dragging a handle', 'Cancel the change'],
  ],
  Design: [
    ['↑ and ↓ in a field', 'Step the value; with Shift, ten steps'],
    ['Esc in a field', 'Restore the field’s previous value'],
    ['Ctrl+K', 'Find any input, view or action'],
    ['Ctrl+O, Ctrl+S', 'Open a file, save the design'],
    ['Ctrl+Z, Ctrl+Shift+Z', 'Undo, redo'],
    ['Ctrl+V', 'Open pasted elements, sites or a design'],
  ],
  Presenting: [
    ['P', 'Start or end the presentation'],
    ['Arrows, Page Up, Page Down', 'Previous or next step'],
    ['B', 'Return to the baseline design'],
    ['F', 'Full screen'],
  ],
};

/** The one-file page carries the notices in an element, and the site has them in a file. */
async function loadNotices(): Promise<string> {
  const embedded = document.getElementById('third-party-notices')?.textContent;
  if (embedded) return JSON.parse(embedded) as string;
  const response = await fetch('third-party-notices.txt');
  if (!response.ok || !response.headers.get('content-type')?.startsWith('text/plain'))
    throw new Error('The file is missing.');
  return response.text();
}

function Licences(): ReactNode {
  const [notices, setNotices] = useState('');
  const load = (): void =>
    void loadNotices().then(setNotices, () =>
      setNotices('The notices could not be loaded. A build writes them to third-party-notices.txt.'),
    );
  return (
    <details className="licences" onToggle={load}>
      <summary>Third-party licences</summary>
      <pre tabIndex={0}>{notices}</pre>
    </details>
  );
}

export function HelpDialog(): ReactNode {
  return (
    <Dialog title="Help, credits and licences" className="help">
      <table className="steps">
        {Object.entries(KEYS).map(([title, rows]) => (
          <tbody key={title}>
            <tr className="heading">
              <th colSpan={2} scope="rowgroup">
                {title}
              </th>
            </tr>
            {rows.map(([keys, action]) => (
              <tr key={keys}>
                <th scope="row">{keys}</th>
                <td className="muted">{action}</td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      <small>
        Heliosync {version}, MIT licence. {CREDITS.join(' ')}
      </small>
      <Licences />
    </Dialog>
  );
}
