import type { ReactNode } from 'react';
import type { Design } from '../../../design/design';
import { usesContact, usesConstellation, usesRevisit } from '../../../design/uses';
import { PRESETS, type Frame, type Preset } from '../../../design/view';
import { setFrame } from '../../../scene/camera/steer';
import { FRAME_NAMES } from '../../../scene/overlay/captions';
import { useDesign } from '../../../store/designStore';
import { setPreset, useView } from '../../../store/viewStore';
import { liveScene } from '../../services';
import { Segmented } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';
import { LayersMenu } from './LayersMenu';

const PRESET_NAMES: Record<Preset, string> = {
  overview: 'Overview',
  pole: 'From the pole',
  node: 'Along the nodes',
  face: 'Face-on',
  sun: 'From the Sun',
  follow: 'Follow satellite',
  shadow: 'Light and shadow',
  ground: 'Ground track',
  burns: 'Burns',
  revisit: 'Revisit map',
  fleet: 'All satellites',
  pass: 'Station pass',
};

/** These views are offered only to a design that has their subject. */
const USED_BY: Partial<Record<Preset, (design: Design) => boolean>> = {
  revisit: usesRevisit,
  fleet: usesConstellation,
  pass: usesContact,
};

const FRAME_HELP: Record<Frame, string> = {
  sun: 'The camera turns with the mean Sun, so only the drift moves.',
  earth: 'The camera turns with the Earth, so the ground track stands still.',
  inertial: 'The camera stands still against the stars, so the plane follows the Sun round.',
};

const PRESET_CHOICES = PRESETS.map((value) => ({ value, label: PRESET_NAMES[value] }));
const FRAME_CHOICES = (['inertial', 'sun', 'earth'] as const).map((value) => ({
  value,
  label: FRAME_NAMES[value],
  help: FRAME_HELP[value],
}));

export function SceneControls(): ReactNode {
  const preset = useView((view) => (view.angles || view.zoom !== 1 ? null : view.preset));
  const frame = useView((view) => view.frame);
  const design = useDesign((state) => state.design);
  const choices = PRESET_CHOICES.filter(
    ({ value }) => value === preset || (USED_BY[value]?.(design) ?? true),
  );
  return (
    <div className="scene-controls">
      <Select<Preset | null>
        bare
        label="Camera"
        help="Each view brings the layers that it explains (keys 1 to 9)."
        choices={preset ? choices : [...choices, { value: null, label: 'Your own view' }]}
        value={preset}
        onChange={(next) => next && setPreset(next)}
      />
      <Segmented
        label="Frame"
        choices={FRAME_CHOICES}
        value={frame}
        onChange={(next) => setFrame(liveScene, next)}
      />
      <LayersMenu />
    </div>
  );
}
