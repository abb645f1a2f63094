import {
  autoUpdate,
  offset,
  shift,
  size,
  useFloating,
  type Middleware,
  type UseFloatingOptions,
} from '@floating-ui/react-dom';
import { ChevronDown } from 'lucide-react';
import { useId, type MouseEvent, type ReactNode } from 'react';

const GAP_PX = 8;

/**
 * Opens the menu on the side with more room. `flip` cannot, because `size` has already cut the menu to fit
 * its current side.
 */
const towardMoreRoom: Middleware = {
  name: 'towardMoreRoom',
  fn({ elements, placement }) {
    const { top, bottom } = elements.reference.getBoundingClientRect();
    const wanted = top > innerHeight - bottom ? 'top-end' : 'bottom-end';
    return placement === wanted ? {} : { reset: { placement: wanted } };
  },
};

const FLOATING_OPTIONS = {
  strategy: 'fixed',
  transform: false,
  whileElementsMounted: autoUpdate,
  middleware: [
    towardMoreRoom,
    offset(GAP_PX / 2),
    shift({ padding: GAP_PX }),
    size({
      padding: GAP_PX,
      apply: ({ elements, availableHeight }) =>
        void (elements.floating.style.maxHeight = `${availableHeight}px`),
    }),
  ],
} satisfies UseFloatingOptions;

interface MenuProps {
  readonly label: string;
  readonly children: ReactNode;
  readonly className?: string;
  readonly onOpen?: () => void;
}

/** A button that opens a popover. The browser closes the popover on Escape or a click outside. */
export function Menu({ label, children, className = '', onOpen }: MenuProps): ReactNode {
  const id = useId();
  const { refs, floatingStyles, update } = useFloating(FLOATING_OPTIONS);
  return (
    <>
      <button ref={refs.setReference} popoverTarget={id} onClick={onOpen}>
        {label}
        <ChevronDown />
      </button>
      <div
        ref={refs.setFloating}
        id={id}
        popover="auto"
        className={`menu ${className}`}
        style={floatingStyles}
        role="group"
        aria-label={label}
        onToggle={update}
      >
        {children}
      </div>
    </>
  );
}

export function MenuItem(props: { title: string; detail?: string; onClick: () => void }): ReactNode {
  const { title, detail, onClick } = props;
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
