import type { ReactNode } from 'react';
import { setPastedElements, usePage } from '../../../store/pageStore';
import { Dialog } from '../../widgets/Dialog';
import { openText } from '../header/openFile';

export function PasteDialog(): ReactNode {
  const text = usePage((page) => page.pastedElements);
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
        onChange={({ target }) => setPastedElements(target.value)}
      />
      <div className="dialog-actions">
        <span className="muted">
          Paste a TLE, or an OMM as JSON, CSV, XML or KVN. You can also paste onto the page.
        </span>
        <button className="primary" disabled={!text.trim()} onClick={() => openText(text)}>
          Read
        </button>
      </div>
    </Dialog>
  );
}
