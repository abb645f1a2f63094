import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly shortcut?: string;
}

export function IconButton({
  icon: Icon,
  label,
  shortcut,
  className = '',
  ...button
}: IconButtonProps): ReactNode {
  return (
    <button
      className={`icon ${className}`}
      aria-label={label}
      data-help={shortcut ? `${label} (${shortcut})` : label}
      {...button}
    >
      <Icon />
    </button>
  );
}
