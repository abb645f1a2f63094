import { useState, type ReactNode } from 'react';
import { usePage } from '../../../store/pageStore';
import { useView } from '../../../store/viewStore';
import { Dialog } from '../../widgets/Dialog';
import { download } from '../../widgets/download';
import { Select } from '../../widgets/Select';
import { Making } from './Making';
import { sizeChoices } from './PictureDialog';
import { recordDrift } from './recordDrift';

const LENGTHS = [4, 8, 12, 20].map((value) => ({ value, label: `${value} s` }));

export function VideoDialog(): ReactNode {
  const [height, setHeight] = useState(720);
  const [seconds, setSeconds] = useState(8);

  return (
    <Dialog title="Video of the drift">
      <p className="muted">
        The whole life from this camera, drawn frame by frame. It is an MP4, or a WebM where the browser has
        no H.264.
      </p>
      <Select label="Size" choices={sizeChoices(360, 540, 720, 1080)} value={height} onChange={setHeight} />
      <Select label="Length" choices={LENGTHS} value={seconds} onChange={setSeconds} />
      <Making
        action="Record"
        make={async (watch) => {
          const done = await recordDrift({
            view: useView.getState(),
            theme: usePage.getState().theme,
            height,
            seconds,
            ...watch,
          });
          if (done) download(done.video, done.extension, 'drift');
        }}
      />
    </Dialog>
  );
}
