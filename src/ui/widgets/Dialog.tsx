import { X } from 'lucide-react';
import { useEffect, useRef, type PropsWithChildren, type ReactNode } from 'react';
import { closeDialog } from '../../store/pageStore';
import { IconButton } from './IconButton';

type DialogProps = PropsWithChildren<{ title: string; className?: string }>;

export function Dialog({ title, children, className = '' }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => void (dialog.current?.open || dialog.current?.showModal()), []);
  return (
    <dialog ref={dialog} className={className} aria-label={title} onClose={closeDialog}>
      <div className="dialog-bar">
        <h2>{title}</h2>
        <IconButton icon={X} label="Close" data-help={undefined} onClick={() => dialog.current?.close()} />
      </div>
      {children}
    </dialog>
  );
}
