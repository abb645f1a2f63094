import { ChevronDown } from 'lucide-react';
import { useId, useRef, type MouseEvent, type ReactNode } from 'react';

/** A button with a panel under it. The browser's popover gives it Escape and click-away. */
export function Menu({
  label,
  children,
  className = '',
  onOpen,
}: {
  label: string;
  children: ReactNode;
  className?: string;
  onOpen?: () => void;
}): ReactNode {
  const id = useId();
  const panel = useRef<HTMLDivElement>(null);
  const place = ({ currentTarget }: MouseEvent): void => {
    const { left, right, bottom } = currentTarget.getBoundingClientRect();
    onOpen?.();
    const fromRight = Math.max(8, Math.min(innerWidth - right, innerWidth - 348));
    const inset =
      left + 340 < innerWidth && right < innerWidth / 2 ? `auto auto ${left}px` : `${fromRight}px auto auto`;
    Object.assign(panel.current?.style ?? {}, {
      inset: `${bottom + 4}px ${inset}`,
      maxHeight: `${innerHeight - bottom - 16}px`,
    });
  };
  return (
    <>
      <button popoverTarget={id} onClick={place}>
        {label}
        <ChevronDown />
      </button>
      <div ref={panel} id={id} popover="auto" className={`menu ${className}`} role="group" aria-label={label}>
        {children}
      </div>
    </>
  );
}

export function MenuItem({
  title,
  detail,
  onClick,
}: {
  title: string;
  detail?: string;
  onClick: () => void;
}): ReactNode {
  const choose = ({ currentTarget }: MouseEvent): void => {
    currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
    onClick();
  };
  return (
    <button className="menu-item" onClick={choose}>
      <span>{title}</span>
      {detail && <small>{detail}</small>}
    </button>
  );
}
