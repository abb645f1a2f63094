import { useEffect, useRef, useState, type ReactNode } from 'react';
import { setPlaying } from '../../../store/clockStore';
import { closeDialog } from '../../../store/pageStore';
import { exporting } from '../../widgets/download';

interface MakingProps {
  readonly action: string;
  readonly disabled?: boolean;
  readonly make: (watch: { signal: AbortSignal; onProgress: (share: number) => void }) => Promise<void>;
}

/** The button of a dialog whose export takes a while. It shows progress, and closing the dialog cancels. */
export function Making({ action, disabled, make }: MakingProps): ReactNode {
  const [progress, setProgress] = useState<number | null>(null);
  const making = useRef<AbortController>(null);
  useEffect(() => () => making.current?.abort(), []);
  const start = exporting(async () => {
    const { signal } = (making.current = new AbortController());
    setPlaying(false);
    setProgress(0);
    await make({ signal, onProgress: setProgress }).finally(() => signal.aborted || closeDialog());
  });
  return (
    <div className="dialog-actions">
      {progress !== null && <progress aria-label="Progress" value={progress} />}
      <button
        className={progress === null ? 'primary' : 'outlined'}
        disabled={disabled && progress === null}
        onClick={progress === null ? start : closeDialog}
      >
        {progress === null ? action : 'Cancel'}
      </button>
    </div>
  );
}
