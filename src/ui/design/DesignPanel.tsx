import type { ReactNode } from 'react';
import { CameraGroup } from './CameraGroup';
import { EnvironmentGroup } from './EnvironmentGroup';
import { MissionFields } from './MissionFields';
import { InjectionGroup, PropulsionGroup } from './PropulsionGroups';
import { RepeatGroup } from './RepeatGroup';
import { RequirementsGroup } from './RequirementsGroup';
import { ShapeGroup } from './ShapeGroup';
import { SpacecraftGroup } from './SpacecraftGroup';

export function DesignPanel(): ReactNode {
  return (
    <>
      <h2>Design</h2>
      <MissionFields />
      <ShapeGroup />
      <RepeatGroup />
      <SpacecraftGroup />
      <CameraGroup />
      <EnvironmentGroup />
      <InjectionGroup />
      <PropulsionGroup />
      <RequirementsGroup />
    </>
  );
}
