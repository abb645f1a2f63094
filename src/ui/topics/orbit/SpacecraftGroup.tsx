import type { ReactNode } from 'react';
import { editOnce, useDesign } from '../../../store/designStore';
import { Group } from '../../widgets/fields/Group';
import { NumberField } from '../../widgets/fields/NumberField';
import { Select } from '../../widgets/Select';

/** The drag area of a tumbling convex body is a quarter of its surface area. */
const CUBESATS = [
  { label: '1U CubeSat', value: { massKg: 1.3, dragAreaM2: 0.015 } },
  { label: '3U CubeSat', value: { massKg: 4, dragAreaM2: 0.035 } },
  { label: '6U CubeSat', value: { massKg: 10, dragAreaM2: 0.055 } },
  { label: '12U CubeSat', value: { massKg: 20, dragAreaM2: 0.08 } },
];

export function SpacecraftGroup(): ReactNode {
  const { massKg, dragAreaM2 } = useDesign((state) => state.design.spacecraft);
  return (
    <Group title="Spacecraft" summary={`${massKg} kg, ${dragAreaM2} m²`}>
      <Select
        bare
        label="Typical spacecraft"
        help="Enters the mass and drag area of a tumbling 1U, 3U, 6U or 12U CubeSat with no deployed panels."
        choices={[{ label: 'Typical spacecraft…', value: null }, ...CUBESATS]}
        value={
          CUBESATS.find(({ value }) => value.massKg === massKg && value.dragAreaM2 === dragAreaM2)?.value ??
          null
        }
        onChange={(size) =>
          size &&
          editOnce('spacecraft.massKg', {
            'spacecraft.massKg': size.massKg,
            'spacecraft.dragAreaM2': size.dragAreaM2,
          })
        }
      />
      <NumberField name="spacecraft.massKg" label="Mass" help="The mass at launch, including propellant." />
      <NumberField
        name="spacecraft.dragAreaM2"
        label="Drag area"
        help="The mean cross-section that faces the airflow. The classic model uses its drag factor instead, under Drift."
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
        label="Radiation coefficient"
        step={0.1}
        help="The radiation pressure coefficient applies to the drag area. A black surface has 1, and a mirror facing the Sun has 2."
      />
    </Group>
  );
}
