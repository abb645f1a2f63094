import type { ReactNode } from 'react';
import { version } from '../../../package.json';
import { CREDITS } from '../../wording/credits';
import { Dialog } from '../widgets/Dialog';

const KEYS = {
  Scene: [
    ['1 to 9', 'Camera presets'],
    ['Arrows', 'Turn the globe'],
    ['+ and −', 'Zoom'],
    ['Space', 'Play or pause'],
    ['T', 'Orbit or Lifetime time'],
    ['Home, End', 'Launch, end of life'],
    ['Esc, pulling a handle', 'Leave the design as it was'],
  ],
  Design: [
    ['↑ and ↓ in a field', 'Step the value; with Shift, ten steps'],
    ['Esc in a field', 'Go back to its earlier value'],
    ['Ctrl+Z, Ctrl+Shift+Z', 'Undo, redo'],
    ['Ctrl+V', 'Read a pasted TLE or OMM'],
  ],
  Presenting: [
    ['P', 'Start or stop'],
    ['Arrows, Page Up, Page Down', 'Previous or next step'],
    ['B', 'Back to the baseline design'],
    ['F', 'Full screen'],
  ],
};

export function HelpDialog(): ReactNode {
  return (
    <Dialog title="Keys and credits" className="help">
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
    </Dialog>
  );
}
