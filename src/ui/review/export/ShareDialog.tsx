import { useEffect, useState, type ReactNode } from 'react';
import { writeLink } from '../../../files/link';
import { currentWork } from '../../../store/Workspace';
import { Dialog } from '../../widgets/Dialog';

export function ShareDialog(): ReactNode {
  const [link, setLink] = useState('');
  const [status, setStatus] = useState('');
  useEffect(
    () => void writeLink(currentWork()).then((hash) => setLink(location.href.replace(/#.*/, '') + hash)),
    [],
  );
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setStatus('Copied.');
    } catch {
      setStatus('Select the link and copy it by hand.');
    }
  };
  const isLocal = ['', 'localhost', '127.0.0.1'].includes(location.hostname);
  return (
    <Dialog title="Share">
      <p>The link holds the design, the pinned designs and this view. Nothing is sent to a server.</p>
      {isLocal && (
        <p className="muted">
          The link opens only where Heliosync runs at this same address. For someone without Heliosync, export
          a self-contained page.
        </p>
      )}
      <textarea aria-label="Link" readOnly rows={4} value={link} onFocus={({ target }) => target.select()} />
      <div className="dialog-actions">
        <span role="status">{status}</span>
        <button className="primary" disabled={!link} onClick={() => void copy()}>
          Copy link
        </button>
      </div>
    </Dialog>
  );
}
