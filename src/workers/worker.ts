import type { JobRequest } from './protocol';
import { createRunner } from './runner';

const runRequest = createRunner((message) => postMessage(message));
addEventListener('message', ({ data }: MessageEvent<JobRequest>) => runRequest(data));
