import type { Topic } from '../topic';
import { RepeatGroup } from './RepeatGroup';
import { ShapeGroup } from './ShapeGroup';
import { SpacecraftGroup } from './SpacecraftGroup';

export const ORBIT_TOPIC: Topic = { inputs: [ShapeGroup, RepeatGroup, SpacecraftGroup] };
