import type { ReactNode } from 'react';
import { useDesign } from '../../../store/designStore';
import { NumberField } from '../../widgets/fields/NumberField';
import { Group } from '../../widgets/fields/Group';

export function CameraGroup(): ReactNode {
  const { focalLengthMm, pixelPitchUm } = useDesign((state) => state.design.camera);
  return (
    <Group title="Camera" summary={`${focalLengthMm} mm, ${pixelPitchUm} µm`}>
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
    </Group>
  );
}
