import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Dialog } from '../../widgets/Dialog';
import { openText } from '../header/openFile';

/** Outlives the dialog, so that refused text can be mended instead of pasted again. */
const usePasted = create(() => ({ text: '' }));

export function PasteDialog(): ReactNode {
  const { text } = usePasted();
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
        onChange={({ target }) => usePasted.setState({ text: target.value })}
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
