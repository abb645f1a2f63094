import type { ReactNode } from 'react';
import { NumberField } from '../fields/NumberField';
import { Group } from './Group';
import { MissionFields } from './MissionFields';
import { ShapeGroup } from './ShapeGroup';

export function DesignPanel(): ReactNode {
  return (
    <>
      <h2>Design</h2>
      <MissionFields />
      <ShapeGroup />
      <Group title="Classic drag">
        <NumberField
          wide
          name="dragFactorRevPerDay2"
          label="Drag factor"
          help="k: how much the mean motion grows each day in the classic model. The paper uses 0.0001."
          step={0.00001}
          slider={[0, 0.001]}
        />
      </Group>
    </>
  );
}
