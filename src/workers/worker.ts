import type { JobRequest } from './protocol';
import { createRunner } from './runner';

const take = createRunner((report) => postMessage(report));
addEventListener('message', ({ data }: MessageEvent<JobRequest>) => take(data));
