import { expect, test, vi } from 'vitest';
import { connectToMainThread, Pool } from '../../src/workers/Pool';
import { designOf } from '../helpers';

/** A pool whose workers only note their orders, and answer when the test says so. */
function scriptedPool() {
  const workers = [];
  const pool = new Pool(async (receive, crash) => {
    const worker = {
      requests: [],
      isClosed: false,
      crash,
      answer: (report) => receive({ id: worker.requests.at(-1).id, ...report }),
      receive,
    };
    workers.push(worker);
    return { post: (request) => worker.requests.push(request), close: () => (worker.isClosed = true) };
  });
  return { pool, workers };
}
const listener = () => ({ done: vi.fn(), part: vi.fn(), progress: vi.fn(), failed: vi.fn() });
const turn = () => new Promise((resolve) => setTimeout(resolve));

test('jobs run side by side, and an idle worker is used again', async () => {
  const { pool, workers } = scriptedPool();
  const [first, second] = [listener(), listener()];
  pool.run('forecast', 'a', first);
  pool.run('forecast', 'b', second);
  await turn();
  for (const report of [{ progress: 0.5 }, { part: 1 }, { value: 2 }]) workers[0].answer(report);
  expect([first.progress, first.part, first.done].map(({ mock }) => mock.calls)).toEqual([
    [[0.5]],
    [[1]],
    [[2]],
  ]);
  expect(second.done).not.toHaveBeenCalled();
  pool.run('forecast', 'c', listener());
  await turn();
  expect(workers.map(({ requests }) => requests.map(({ input }) => input))).toEqual([['a', 'c'], ['b']]);
});

test('a forcible cancel closes the worker, and its late error is ignored', async () => {
  const { pool, workers } = scriptedPool();
  const callbacks = listener();
  const cancel = pool.run('catalogue', 'a', callbacks);
  await turn();
  cancel(true);
  await turn();
  workers[0].answer({ error: 'late' });
  expect([workers[0].isClosed, callbacks.failed.mock.calls]).toEqual([true, []]);
});

test('a job survives workers that keep crashing', async () => {
  const { pool, workers } = scriptedPool();
  const callbacks = listener();
  pool.run('forecast', designOf({ orbit: { altitudeKm: 629 } }), callbacks);
  for (const index of [0, 1, 2]) {
    await turn();
    workers[index].crash();
  }
  await vi.waitFor(() => expect(callbacks.done).toHaveBeenCalled(), 20_000);
  expect(callbacks.done.mock.calls[0][0].orbit.semiMajorAxisKm).toBe(7000);
  expect(workers).toHaveLength(3);
});

test('bad input comes back as its own message', async () => {
  const message = await new Promise((failed) =>
    new Pool(connectToMainThread).run('catalogue', new Uint8Array(), { done: failed, failed }),
  );
  expect(message).toBe('The file is empty.');
});
