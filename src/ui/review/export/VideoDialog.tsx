import { useEffect, useRef, useState, type ReactNode } from 'react';
import { setPlaying } from '../../../store/clockStore';
import { closeDialog } from '../../../store/pageStore';
import { Dialog } from '../../widgets/Dialog';
import { download, exporting } from '../../widgets/download';
import { Select } from '../../widgets/Select';
import { sizeChoices } from './PictureDialog';
import { recordDrift } from './recordDrift';

const LENGTHS = [4, 8, 12, 20].map((value) => ({ value, label: `${value} s` }));

export function VideoDialog(): ReactNode {
  const [height, setHeight] = useState(720);
  const [seconds, setSeconds] = useState(8);
  const [progress, setProgress] = useState<number | null>(null);
  const recording = useRef<AbortController>(null);
  useEffect(() => () => recording.current?.abort(), []);
  const record = exporting(async () => {
    const { signal } = (recording.current = new AbortController());
    setPlaying(false);
    setProgress(0);
    const done = await recordDrift({ height, seconds, signal, onProgress: setProgress }).finally(
      () => signal.aborted || closeDialog(),
    );
    if (done) download(done.video, done.extension, 'drift');
  });
  return (
    <Dialog title="Video of the drift">
      <p className="muted">
        The whole life from this camera, drawn frame by frame. It is an MP4, or a WebM where the browser has
        no H.264.
      </p>
      <Select label="Size" choices={sizeChoices(540, 720, 1080)} value={height} onChange={setHeight} />
      <Select label="Length" choices={LENGTHS} value={seconds} onChange={setSeconds} />
      <div className="dialog-actions">
        {progress !== null && <progress aria-label="Recording" value={progress} />}
        <button
          className={progress === null ? 'primary' : 'outlined'}
          onClick={progress === null ? record : closeDialog}
        >
          {progress === null ? 'Record' : 'Cancel'}
        </button>
      </div>
    </Dialog>
  );
}
