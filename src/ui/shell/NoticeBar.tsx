import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { dismissNotice, usePage } from '../../store/pageStore';
import { IconButton } from '../widgets/IconButton';

const SHOWN_MS = 6000;
/** News goes away by itself. A fault stays until it is dismissed. */
export function NoticeBar(): ReactNode {
  const notice = usePage((page) => page.notice);
  useEffect(() => {
    if (!notice || notice.isFault) return;
    const timer = setTimeout(dismissNotice, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    notice && (
      <div className="notice" role={notice.isFault ? 'alert' : 'status'}>
        <p>{notice.text}</p>
        <IconButton icon={X} label="Dismiss" onClick={dismissNotice} />
      </div>
    )
  );
}
