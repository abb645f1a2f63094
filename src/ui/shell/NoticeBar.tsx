import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { dismissNotice, usePage } from '../../store/pageStore';
import { IconButton } from '../widgets/IconButton';

const SHOWN_MS = 6000;

/** Shows the current notice. Information disappears after a few seconds, but an error stays until dismissed. */
export function NoticeBar(): ReactNode {
  const notice = usePage((page) => page.notice);
  useEffect(() => {
    if (!notice || notice.isError) return;
    const timer = setTimeout(dismissNotice, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    notice && (
      <div className="notice" role={notice.isError ? 'alert' : 'status'}>
        <p>{notice.text}</p>
        <IconButton icon={X} label="Dismiss" onClick={dismissNotice} />
      </div>
    )
  );
}
