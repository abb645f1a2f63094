import { useState, type ReactNode } from 'react';
import { usePage } from '../../../store/pageStore';
import { useView } from '../../../store/viewStore';
import { Dialog } from '../../widgets/Dialog';
import { download } from '../../widgets/download';
import { Select } from '../../widgets/Select';
import { ExportButton } from './ExportButton';
import { sizeChoices } from './PictureDialog';
import { recordDrift } from './recordDrift';

const LENGTHS = [4, 8, 12, 20].map((value) => ({ value, label: `${value} s` }));

export function VideoDialog(): ReactNode {
  const [height, setHeight] = useState(720);
  const [seconds, setSeconds] = useState(8);

  return (
    <Dialog title="Video of the drift">
      <p className="muted">
        The video shows the whole mission from the current camera. It is saved as MP4, or as WebM if the
        browser cannot encode H.264.
      </p>
      <Select label="Size" choices={sizeChoices(360, 540, 720, 1080)} value={height} onChange={setHeight} />
      <Select label="Length" choices={LENGTHS} value={seconds} onChange={setSeconds} />
      <ExportButton
        label="Record"
        onExport={async (control) => {
          const [view, { theme }] = [useView.getState(), usePage.getState()];
          const recording = await recordDrift({ view, theme, height, seconds, ...control });
          if (recording) download(recording.video, recording.extension, 'drift');
        }}
      />
    </Dialog>
  );
}
