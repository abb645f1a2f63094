import { Lane } from '../workers/Lane';
import { Pool } from '../workers/Pool';
import { warn } from './pageStore';

export const pool = new Pool();
export const newLane = (): Lane => new Lane(pool, warn);
