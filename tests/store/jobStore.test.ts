import { beforeEach, expect, test, vi } from 'vitest';
import { createJobStore, pool } from '../../src/store/createJobStore';
import { usePage } from '../../src/store/pageStore';

let jobs;
beforeEach(() => {
  jobs = [];
  vi.spyOn(pool, 'run').mockImplementation((name, input, listener) => {
    const cancel = vi.fn();
    jobs.push({ input, cancel, ...listener });
    return cancel;
  });
});

test('a new request cancels the running one, and the last answer stays until the next arrives', () => {
  const store = createJobStore('forecast');
  store.request('a', 1);
  jobs[0].done('answer a');
  store.request('b', 2);
  jobs[1].progress(0.5);
  expect(store.getState()).toMatchObject({ value: 'answer a', of: 'a', requested: 'b', progress: 0.5 });
  store.request('c', 3);
  expect([jobs[1].cancel.mock.calls.length, jobs[2].cancel.mock.calls.length]).toEqual([1, 0]);
  jobs[2].done('answer c');
  expect(store.getState()).toMatchObject({ value: 'answer c', of: 'c', progress: null });
});

test('parallel inputs pool their parts, and the request ends with the last of them', () => {
  const onDone = vi.fn();
  const store = createJobStore('tradeMap', onDone);
  store.request('map', 0, 1);
  jobs[1].part('x');
  jobs[0].part('y');
  jobs[0].done();
  expect(store.getState()).toMatchObject({ parts: ['x', 'y'], partsOf: 'map', of: null, progress: 0 });
  jobs[1].done();
  expect([store.getState().of, store.getState().progress, onDone.mock.calls.length]).toEqual([
    'map',
    null,
    1,
  ]);
});

test('an error is shown, stops the other inputs, and leaves no stale answer', () => {
  const store = createJobStore('forecast');
  store.request('a', 1);
  jobs[0].done('answer a');
  store.request('b', 2, 3);
  jobs[1].failed('The orbit is underground.');
  expect(store.getState()).toMatchObject({ value: null, of: 'b', progress: null });
  expect(jobs[2].cancel).toHaveBeenCalled();
  expect(usePage.getState().notice.text).toBe('The orbit is underground.');
});
