import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { usePage } from '../../store/pageStore';
import { IconButton } from '../widgets/IconButton';

const SHOWN_MS = 6000;
const dismiss = (): void => usePage.setState({ notice: null });

/** News goes away by itself. A fault stays until it is dismissed. */
export function NoticeBar(): ReactNode {
  const notice = usePage((page) => page.notice);
  useEffect(() => {
    if (!notice || notice.isFault) return;
    const timer = setTimeout(dismiss, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    notice && (
      <div className="notice" role={notice.isFault ? 'alert' : 'status'}>
        <p>{notice.text}</p>
        <IconButton icon={X} label="Dismiss" onClick={dismiss} />
      </div>
    )
  );
}
