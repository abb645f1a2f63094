import type { ReactNode } from 'react';
import { EnvironmentGroup } from './EnvironmentGroup';
import { MissionFields } from './MissionFields';
import { InjectionGroup, PropulsionGroup } from './PropulsionGroups';
import { RequirementsGroup } from './RequirementsGroup';
import { ShapeGroup } from './ShapeGroup';
import { SpacecraftGroup } from './SpacecraftGroup';

export function DesignPanel(): ReactNode {
  return (
    <>
      <h2>Design</h2>
      <MissionFields />
      <ShapeGroup />
      <SpacecraftGroup />
      <EnvironmentGroup />
      <InjectionGroup />
      <PropulsionGroup />
      <RequirementsGroup />
    </>
  );
}
