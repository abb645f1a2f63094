import { useState, type ReactNode } from 'react';
import { sceneInputsFor, withRenderer } from '../../../scene/capture';
import { closeDialog, usePage } from '../../../store/pageStore';
import { currentViewState } from '../../../store/viewState';
import { sceneRuntime } from '../../services';
import { newCanvas, pngOf } from '../../widgets/canvas';
import { Dialog } from '../../widgets/Dialog';
import { download, withExportErrors } from '../../widgets/download';
import { Select } from '../../widgets/Select';

export const sizeChoices = (...heights: number[]): { value: number; label: string }[] =>
  heights.map((value) => ({ value, label: `${(value * 16) / 9} × ${value}` }));

const BACKGROUNDS = [
  { value: 'dark', label: 'Dark' },
  { value: 'light', label: 'White' },
  { value: 'clear', label: 'Transparent' },
] as const;

export function PictureDialog(): ReactNode {
  const theme = usePage((page) => page.theme);
  const [height, setHeight] = useState(1080);
  const [background, setBackground] = useState<(typeof BACKGROUNDS)[number]['value']>(theme);
  const save = withExportErrors(async () => {
    closeDialog();
    const moment = sceneInputsFor(currentViewState(), background === 'clear' ? theme : background);
    const canvas = await withRenderer(sceneRuntime, (draw) =>
      draw(moment, newCanvas((height * 16) / 9, height), { isTransparent: background === 'clear' }),
    );
    download(await pngOf(canvas), 'png');
  });
  return (
    <Dialog title="Picture of the scene">
      <p className="muted">
        The current view is saved as a PNG, with its labels, date and inset. A transparent picture uses the
        colours of the {theme} theme.
      </p>
      <Select label="Size" choices={sizeChoices(720, 1080, 1440, 2160)} value={height} onChange={setHeight} />
      <Select label="Background" choices={BACKGROUNDS} value={background} onChange={setBackground} />
      <div className="dialog-actions">
        <button className="primary" onClick={save}>
          Save PNG
        </button>
      </div>
    </Dialog>
  );
}
