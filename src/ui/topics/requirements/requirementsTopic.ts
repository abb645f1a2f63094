import type { Topic } from '../topic';
import { RequirementsGroup } from './RequirementsGroup';

export const REQUIREMENTS_TOPIC: Topic = { inputs: [RequirementsGroup] };
