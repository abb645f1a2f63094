import type { ReactNode } from 'react';
import { useDesign } from '../../../store/designStore';
import { NumberField } from '../../widgets/fields/NumberField';
import { Group } from '../../widgets/fields/Group';

export function SpacecraftGroup(): ReactNode {
  const { massKg, dragAreaM2 } = useDesign((state) => state.design.spacecraft);
  return (
    <Group title="Spacecraft" summary={`${massKg} kg, ${dragAreaM2} m²`}>
      <NumberField name="spacecraft.massKg" label="Mass" help="At launch, with propellant." />
      <NumberField
        name="spacecraft.dragAreaM2"
        label="Drag area"
        help="Mean cross-section facing the flow."
        step={0.1}
      />
      <NumberField
        name="spacecraft.dragCoefficient"
        label="Drag coefficient"
        help="Cd: about 2.2 for a compact satellite."
        step={0.1}
      />
      <NumberField
        name="spacecraft.dragUncertaintyPercent"
        label="Drag uncertainty"
        step={5}
        help="One standard deviation of the area, for the odds: 20% when typed, 28% from one element set, 13% when fitted."
      />
      <NumberField
        name="spacecraft.radiationCoefficient"
        label="Reflectivity Cr"
        step={0.1}
        help="On the drag area: 1 absorbs sunlight, 2 is a mirror facing it."
      />
      <h3>Classic model only</h3>
      <NumberField
        wide
        name="dragFactorRevPerDay2"
        label="Drag factor"
        help="k: how much the mean motion grows each day. The paper uses 0.0001."
        step={0.00001}
        slider={[0, 0.001]}
      />
    </Group>
  );
}
