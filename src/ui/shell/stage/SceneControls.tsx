import type { ReactNode } from 'react';
import { FRAMES, PRESETS, type Frame, type Preset } from '../../../design/view';
import { setFrame } from '../../../scene/camera/steer';
import { FRAME_NAMES } from '../../../scene/overlay/captions';
import { setPreset, useView } from '../../../store/viewStore';
import { liveScene } from '../../services';
import { Segmented } from '../../widgets/Segmented';
import { LayersMenu } from './LayersMenu';

const PRESET_WORDS: Record<Preset, [label: string, help: string]> = {
  overview: ['Overview', 'The whole figure'],
  pole: ['From the pole', 'Shows Ω and the drift at true shape'],
  node: ['Along the nodes', 'Shows the inclination at true shape'],
  face: ['Face-on', 'Shows ω and the ellipse at true shape'],
  sun: ['From the Sun', 'Shows the plane as the Sun sees it'],
  follow: ['Follow satellite', 'Looks down from above the satellite'],
};

const FRAME_HELP: Record<Frame, string> = {
  sun: 'The camera turns with the mean Sun, so only the drift moves.',
  earth: 'The camera turns with the Earth, so the ground track stands still.',
  inertial: 'The camera stands still against the stars, so the plane follows the Sun round.',
};

const PRESET_CHOICES = PRESETS.map((value, index) => ({
  value,
  label: PRESET_WORDS[value][0],
  help: `${PRESET_WORDS[value][1]} (key ${index + 1}).`,
}));
const FRAME_CHOICES = FRAMES.map((value) => ({ value, label: FRAME_NAMES[value], help: FRAME_HELP[value] }));

export function SceneControls(): ReactNode {
  const preset = useView((view) => (view.angles ? null : view.preset));
  const frame = useView((view) => view.frame);
  return (
    <div className="scene-controls">
      <div data-covers-scene>
        <Segmented
          className="presets"
          label="Camera"
          choices={PRESET_CHOICES}
          value={preset}
          onChange={setPreset}
        />
      </div>
      <div className="scene-options" data-covers-scene>
        <Segmented
          label="Frame"
          choices={FRAME_CHOICES}
          value={frame}
          onChange={(next) => setFrame(liveScene, next)}
        />
        <LayersMenu />
      </div>
    </div>
  );
}
