import type { ReactNode } from 'react';
import { Group } from '../../widgets/fields/Group';
import { RequirementField } from '../../widgets/fields/RequirementField';

export function LightingInputs(): ReactNode {
  return (
    <Group title="Lighting requirements" openIn={['lighting', 'groundLight']}>
      <RequirementField name="eclipseMin" highlights="shadow" />
      <RequirementField name="sunElevationDeg" />
    </Group>
  );
}
