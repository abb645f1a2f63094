import { Maximize2, Minimize2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { IconButton } from './IconButton';

/** Returns whether something fills the window, and the button that switches that. Escape also restores it. */
export function useMaximise(name: string): [isMaximised: boolean, button: ReactNode] {
  const [isMaximised, setMaximised] = useState(false);
  useEffect(() => {
    if (!isMaximised) return;
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape' && !document.querySelector('dialog[open], :popover-open')) setMaximised(false);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [isMaximised]);
  const button = (
    <IconButton
      className="maximise"
      icon={isMaximised ? Minimize2 : Maximize2}
      label={isMaximised ? 'Restore the workspace' : `Fill the window with ${name}`}
      onClick={() => setMaximised(!isMaximised)}
    />
  );
  return [isMaximised, button];
}
