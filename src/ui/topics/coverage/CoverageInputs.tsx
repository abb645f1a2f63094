import type { ReactNode } from 'react';
import { useDesign } from '../../../store/designStore';
import { Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { RequirementField } from '../../widgets/fields/RequirementField';
import { SiteEditor } from './SiteEditor';

export function CoverageInputs(): ReactNode {
  const { camera, sites } = useDesign((state) => state.design);
  const targetCount = sites.filter(({ kind }) => kind === 'target').length;
  return (
    <>
      <Group title="Coverage requirements" openIn={['coverage', 'image', 'revisit']}>
        <RequirementField name="resolutionM" step={0.1} />
        <RequirementField name="revisitHours" step={12} />
      </Group>
      <Group
        title="Targets"
        summary={String(targetCount || 'none')}
        openIn={['coverage', 'image', 'revisit']}
      >
        <SiteEditor kind="target" />
      </Group>
      <Group
        title="Camera"
        summary={`${camera.focalLengthMm} mm, ${camera.pixelPitchUm} µm`}
        openIn={['coverage', 'image', 'revisit']}
      >
        <NumberField
          name="camera.focalLengthMm"
          label="Focal length"
          step={50}
          help="The focal length, the pixel pitch and the altitude set the ground sample distance (GSD)."
        />
        <NumberField
          name="camera.pixelPitchUm"
          label="Pixel pitch"
          step={0.5}
          help="The distance between neighbouring pixels of the detector."
        />
        <NumberField
          name="camera.pixelsAcross"
          label="Cross-track pixels"
          step={500}
          highlights="track"
          help="The number of pixels across the ground track, which sets the swath width."
        />
        <NumberField
          name="camera.greatestRollDeg"
          label="Max. off-nadir angle"
          highlights="track"
          help="The maximum angle by which the camera can point to either side of straight down. It sets the field of regard."
        />

        <NumberField
          name="camera.leastSunElevationDeg"
          label="Imaging Sun threshold"
          step={5}
          help="A pass counts as an imaging opportunity only if the Sun elevation at the target is at least this. Enter −90 to count night passes too."
        />
      </Group>
    </>
  );
}
