import type { ReactNode } from 'react';
import type { Design } from '../../../design/design';
import { usesConstellation, usesContact, usesRevisit } from '../../../design/uses';
import { PRESETS, type Frame, type Preset } from '../../../design/view';
import { setFrame } from '../../../scene/camera/cameraActions';
import { FRAME_NAMES } from '../../../scene/overlay/captions';
import { useDesign } from '../../../store/designStore';
import { setPreset, useView } from '../../../store/viewStore';
import { sceneRuntime } from '../../services';
import { Menu, MenuItem } from '../../widgets/Menu';
import { Segmented } from '../../widgets/Segmented';
import { focusWorkspace } from '../header/openFile';
import { LayersMenu } from './LayersMenu';

export const PRESET_NAMES: Record<Preset, string> = {
  overview: 'Overview',
  pole: 'North pole',
  node: 'Line of nodes',
  face: 'Orbit normal',
  sun: 'From the Sun',
  follow: 'Follow satellite',
  shadow: 'Eclipse',
  ground: 'Ground track',
  burns: 'Burns',
  revisit: 'Revisit map',
  fleet: 'Constellation',
  pass: 'Station pass',
  year: 'Around the Sun',
  spacecraft: 'Spacecraft close-up',
  image: 'Simulated image',
};

/** These presets are offered only when the design uses the matching analysis. */
const USED_BY: Partial<Record<Preset, (design: Design) => boolean>> = {
  revisit: usesRevisit,
  fleet: usesConstellation,
  pass: usesContact,
};

const FRAME_HELP: Record<Frame, string> = {
  sun: 'The camera rotates with the mean Sun, so the orbit plane moves only by its drift.',
  earth: 'The camera rotates with the Earth, so the ground stays still.',
  inertial: 'The camera is fixed relative to the stars, so the precession of the orbit plane is visible.',
};

export const FRAME_CHOICES = (['inertial', 'sun', 'earth'] as const).map((value) => ({
  value,
  label: FRAME_NAMES[value],
  help: FRAME_HELP[value],
}));

export function SceneControls({ children }: { children: ReactNode }): ReactNode {
  const preset = useView((view) => (view.angles || view.zoom !== 1 ? null : view.preset));
  const frame = useView((view) => view.frame);
  const design = useDesign((state) => state.design);
  const presets = PRESETS.filter((one) => one === preset || (USED_BY[one]?.(design) ?? true));
  return (
    <div className="scene-controls">
      <Menu label="View" className="views" opensRight>
        <h2>Camera</h2>
        {presets.map((one, index) => (
          <MenuItem
            key={one}
            title={PRESET_NAMES[one]}
            aside={index < 9 ? String(index + 1) : undefined}
            isCurrent={one === preset}
            onClick={() => {
              setPreset(one);
              focusWorkspace();
            }}
          />
        ))}
        <h2>Reference frame</h2>
        <Segmented
          label="Frame"
          choices={FRAME_CHOICES}
          value={frame}
          onChange={(next) => setFrame(sceneRuntime, next)}
        />
      </Menu>
      <LayersMenu />
      {children}
    </div>
  );
}
