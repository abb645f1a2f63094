import {
  autoUpdate,
  offset,
  shift,
  size,
  useFloating,
  type Middleware,
  type ReferenceElement,
  type UseFloatingOptions,
} from '@floating-ui/react-dom';
import { ChevronDown } from 'lucide-react';
import { useId, useMemo, useState, type MouseEvent, type ReactNode } from 'react';

const GAP_PX = 8;

/**
 * Opens the menu on the side with more room. `flip` cannot, because `size` has already cut the menu to fit
 * its current side.
 */
const towardMoreRoom: Middleware = {
  name: 'towardMoreRoom',
  fn({ elements, placement }) {
    const { top, bottom, left } = elements.reference.getBoundingClientRect();
    const wanted =
      `${top > innerHeight - bottom ? 'top' : 'bottom'}-${left < innerWidth / 2 ? 'start' : 'end'}` as const;
    return placement === wanted ? {} : { reset: { placement: wanted } };
  },
};

const floatingOptions = (opensRight: boolean): UseFloatingOptions => ({
  strategy: 'fixed',
  transform: false,
  placement: opensRight ? 'right-start' : 'bottom-start',
  whileElementsMounted: autoUpdate,
  middleware: [
    !opensRight && towardMoreRoom,
    offset(({ elements }) => (opensRight ? distanceToSceneEdgePx(elements.reference) : 0) + GAP_PX / 2),
    shift({ padding: GAP_PX, crossAxis: opensRight }),
    size({
      padding: GAP_PX,
      apply: ({ elements, availableHeight }) =>
        void (elements.floating.style.maxHeight = `${availableHeight}px`),
    }),
  ],
});

const distanceToSceneEdgePx = (button: ReferenceElement): number =>
  (document.querySelector('.stage')?.getBoundingClientRect().right ?? 0) -
  button.getBoundingClientRect().right;

interface MenuProps {
  readonly label: string;
  readonly children: ReactNode;
  readonly className?: string;
  readonly buttonClassName?: string;
  /** Opens the menu past the right edge of the scene, so that it does not cover the globe. */
  readonly opensRight?: boolean;
  readonly onOpen?: () => void;
}

/** A button that opens a popover. The browser closes the popover on Escape or a click outside. */
export function Menu({
  label,
  children,
  className = '',
  buttonClassName,
  opensRight = false,
  onOpen,
}: MenuProps): ReactNode {
  const id = useId();
  // Following a button costs a layout at every scroll and resize, so only an open menu does it.
  const [isOpen, setOpen] = useState(false);
  const { refs, floatingStyles } = useFloating(useMemo(() => floatingOptions(opensRight), [opensRight]));
  return (
    <>
      <button ref={refs.setReference} className={buttonClassName} popoverTarget={id} onClick={onOpen}>
        {label}
        <ChevronDown />
      </button>
      <div
        ref={isOpen ? refs.setFloating : undefined}
        id={id}
        popover="auto"
        className={`menu ${className}`}
        style={floatingStyles}
        role="group"
        aria-label={label}
        onBeforeToggle={({ newState }) => setOpen(newState === 'open')}
      >
        {children}
      </div>
    </>
  );
}

interface MenuItemProps {
  readonly title: string;
  readonly detail?: string;
  /** A shortcut or a value, shown at the right. */
  readonly aside?: string;
  readonly isCurrent?: boolean;
  readonly onClick: () => void;
}

export function MenuItem({ title, detail, aside, isCurrent, onClick }: MenuItemProps): ReactNode {
  const choose = ({ currentTarget }: MouseEvent): void => {
    currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
    onClick();
  };
  return (
    <button className="menu-item" aria-current={isCurrent} onClick={choose}>
      <span>{title}</span>
      {aside && <kbd aria-hidden>{aside}</kbd>}
      {detail && <small>{detail}</small>}
    </button>
  );
}
