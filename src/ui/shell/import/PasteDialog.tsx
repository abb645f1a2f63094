import type { ReactNode } from 'react';
import { setPasted, usePage } from '../../../store/pageStore';
import { Dialog } from '../../widgets/Dialog';
import { openText } from '../header/openFile';

export function PasteDialog(): ReactNode {
  const text = usePage((page) => page.pasted);
  return (
    <Dialog title="Paste elements" className="wide">
      <textarea
        className="code"
        aria-label="TLE or OMM text"
        rows={9}
        wrap="off"
        spellCheck={false}
        autoFocus
        value={text}
        onChange={({ target }) => setPasted(target.value)}
      />
      <div className="dialog-actions">
        <span className="muted">TLE, or OMM as JSON, CSV, XML or KVN. Pasting onto the page works too.</span>
        <button className="primary" disabled={!text.trim()} onClick={() => openText(text)}>
          Read
        </button>
      </div>
    </Dialog>
  );
}
