import type { ReactNode } from 'react';
import { useDesign } from '../../../store/designStore';
import { Dependent, Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';

export function ConstellationInputs(): ReactNode {
  const { satellites, planes } = useDesign((state) => state.design.constellation);
  return (
    <Group
      title="Constellation"
      summary={satellites > 1 ? `${satellites} satellites` : 'none'}
      openIn={['satellites']}
    >
      <NumberField
        name="constellation.satellites"
        label="Satellites"
        help="The total number of satellites in the Walker constellation, up to 48. The first is on the design’s own orbit."
      />
      <NumberField
        name="constellation.planes"
        label="Planes"
        help="The number of orbit planes. Each plane holds the same number of satellites."
      />
      <Dependent on="Planes" isShown={planes > 1}>
        <NumberField
          name="constellation.phasing"
          label="Phasing"
          help="The Walker phasing factor F. The satellites of each plane lead those of the plane before by F × 360° / the number of satellites."
        />
        <NumberField
          name="constellation.nodeSpreadDeg"
          label="RAAN spread"
          step={15}
          help="The planes’ ascending nodes are spaced evenly eastward over this angle. 15° is one hour of node time."
        />
      </Dependent>
    </Group>
  );
}
