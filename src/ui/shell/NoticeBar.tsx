import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { dismissNotice, setStorageWarning, usePage } from '../../store/pageStore';
import { IconButton } from '../widgets/IconButton';

const SHOWN_MS = 6000;

interface NoticeProps {
  readonly text: string;
  readonly isError?: boolean;
  readonly onDismiss: () => void;
}

function Notice({ text, isError, onDismiss }: NoticeProps): ReactNode {
  return (
    <div className="notice" role={isError ? 'alert' : 'status'}>
      <p>{text}</p>
      <IconButton icon={X} label="Dismiss" onClick={onDismiss} />
    </div>
  );
}

/** Shows the current notices. Information disappears after a few seconds, but an error stays until dismissed. */
export function NoticeBar(): ReactNode {
  const notice = usePage((page) => page.notice);
  const storageWarning = usePage((page) => page.storageWarning);
  useEffect(() => {
    if (!notice || notice.isError) return;
    const timer = setTimeout(dismissNotice, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className="notices">
      {notice && <Notice {...notice} onDismiss={dismissNotice} />}
      {storageWarning && <Notice text={storageWarning} isError onDismiss={() => setStorageWarning(null)} />}
    </div>
  );
}
