import type { ReactNode } from 'react';
import { CameraGroup } from '../topics/coverage/CameraGroup';
import { EnvironmentGroup } from '../topics/drift/EnvironmentGroup';
import { MissionFields } from '../topics/orbit/MissionFields';
import { InjectionGroup, PropulsionGroup } from '../topics/budget/PropulsionGroups';
import { RepeatGroup } from '../topics/orbit/RepeatGroup';
import { RequirementsGroup } from '../topics/requirements/RequirementsGroup';
import { ShapeGroup } from '../topics/orbit/ShapeGroup';
import { SpacecraftGroup } from '../topics/orbit/SpacecraftGroup';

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
