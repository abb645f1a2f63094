import { createRunner, type Order } from './runner';

const take = createRunner((report) => postMessage(report));
addEventListener('message', ({ data }: MessageEvent<Order>) => take(data));
