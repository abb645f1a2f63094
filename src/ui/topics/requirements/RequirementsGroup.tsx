import type { ReactNode } from 'react';
import { limitsOf } from '../../../design/design';
import { useDesign } from '../../../store/designStore';
import { Group } from '../../widgets/fields/Group';
import { RequirementField } from '../../widgets/fields/RequirementField';

export function RequirementsGroup(): ReactNode {
  const count = useDesign((state) => limitsOf(state.design).length);
  return (
    <Group title="Requirements" summary={count ? `${count} set` : 'none'}>
      <RequirementField name="nodeTimeWindowMin" />
      <RequirementField name="lowestAltitudeKm" step={10} />
      <RequirementField name="disposalYears" />
      <RequirementField name="propellantKg" />
      <RequirementField name="resolutionM" step={0.1} />
      <RequirementField name="sunElevationDeg" />
      <RequirementField name="eclipseMin" lights="shadow" />
      <p className="remark">Limits on power, contact and revisit are in their tabs, under More.</p>
    </Group>
  );
}
