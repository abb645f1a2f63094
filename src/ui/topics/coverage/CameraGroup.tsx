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
        help="With the pixel pitch and the altitude, it sets the ground sample distance."
      />
      <NumberField
        name="camera.pixelPitchUm"
        label="Pixel pitch"
        step={0.5}
        help="From one pixel of the detector to the next."
      />
      <NumberField
        name="camera.pixelsAcross"
        label="Pixels across"
        step={500}
        lights="track"
        help="Across the track. It sets the swath."
      />
      <NumberField
        name="camera.greatestRollDeg"
        label="Greatest roll"
        lights="track"
        help="How far to either side the satellite can point."
      />
    </Group>
  );
}
