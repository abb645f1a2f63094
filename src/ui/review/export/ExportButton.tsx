import { useEffect, useRef, useState, type ReactNode } from 'react';
import { setPlaying } from '../../../store/clockStore';
import { closeDialog } from '../../../store/pageStore';
import { withExportErrors } from '../../widgets/download';

export interface ExportControl {
  readonly signal: AbortSignal;
  readonly onProgress: (fraction: number) => void;
}

interface ExportButtonProps {
  readonly label: string;
  readonly disabled?: boolean;
  readonly onExport: (control: ExportControl) => Promise<void>;
}

/** The button that starts a slow export. It shows the progress, and closing the dialog cancels the export. */
export function ExportButton({ label, disabled, onExport }: ExportButtonProps): ReactNode {
  const [progress, setProgress] = useState<number | null>(null);
  const controller = useRef<AbortController>(null);
  useEffect(() => () => controller.current?.abort(), []);
  const start = withExportErrors(async () => {
    const { signal } = (controller.current = new AbortController());
    setPlaying(false);
    setProgress(0);
    await onExport({ signal, onProgress: setProgress }).finally(() => signal.aborted || closeDialog());
  });
  return (
    <div className="dialog-actions">
      {progress !== null && <progress aria-label="Progress" value={progress} />}
      <button
        className={progress === null ? 'primary' : 'outlined'}
        disabled={disabled && progress === null}
        onClick={progress === null ? start : closeDialog}
      >
        {progress === null ? label : 'Cancel'}
      </button>
    </div>
  );
}
