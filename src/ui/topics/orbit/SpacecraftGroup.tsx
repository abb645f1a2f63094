import type { ReactNode } from 'react';
import { useDesign } from '../../../store/designStore';
import { NumberField } from '../../widgets/fields/NumberField';
import { Group } from '../../widgets/fields/Group';

export function SpacecraftGroup(): ReactNode {
  const { massKg, dragAreaM2 } = useDesign((state) => state.design.spacecraft);
  return (
    <Group title="Spacecraft" summary={`${massKg} kg, ${dragAreaM2} m²`}>
      <NumberField name="spacecraft.massKg" label="Mass" help="The mass at launch, including propellant." />
      <NumberField
        name="spacecraft.dragAreaM2"
        label="Drag area"
        help="The mean cross-section that faces the airflow."
        step={0.1}
      />
      <NumberField
        name="spacecraft.dragCoefficient"
        label="Drag coefficient"
        help="The drag coefficient Cd is about 2.2 for a compact satellite."
        step={0.1}
      />
      <NumberField
        name="spacecraft.dragUncertaintyPercent"
        label="Drag uncertainty"
        step={5}
        help="The 1σ uncertainty of the drag area in the Monte Carlo runs. Typical values are 20% for an estimate, 28% from one element set, and 13% after a fit."
      />
      <NumberField
        name="spacecraft.radiationCoefficient"
        label="Reflectivity Cr"
        step={0.1}
        help="The radiation pressure coefficient applies to the drag area. A black surface has 1, and a mirror facing the Sun has 2."
      />
      <h3>Classic model only</h3>
      <NumberField
        wide
        name="dragFactorRevPerDay2"
        label="Drag factor"
        help="The drag factor k is the daily growth of the mean motion. The classic model’s paper uses 0.0001."
        step={0.00001}
        slider={[0, 0.001]}
      />
    </Group>
  );
}
