import { beforeEach, expect, test, vi } from 'vitest';
import { createJobStore, pool } from '../../src/store/createJobStore';
import { usePage } from '../../src/store/pageStore';
import { designOf } from '../helpers';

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

const atAltitude = (altitudeKm, fields) => designOf({ orbit: { altitudeKm }, ...fields });

test('a recent design is answered at once, whatever its name, and an older one is computed again', () => {
  const store = createJobStore('analyses');
  const compute = (altitudeKm) => {
    store.request(altitudeKm, atAltitude(altitudeKm));
    jobs.at(-1).part(`verdicts at ${altitudeKm}`);
    jobs.at(-1).done(`analyses at ${altitudeKm}`);
  };
  compute(500);
  store.request('other', atAltitude(600));
  store.request('renamed', atAltitude(500, { name: 'Renamed', story: [{ topic: 'orbit' }] }));
  expect([jobs.length, jobs[1].cancel.mock.calls.length]).toEqual([2, 1]);
  expect(store.getState()).toEqual({
    value: 'analyses at 500',
    parts: ['verdicts at 500'],
    of: 'renamed',
    partsOf: 'renamed',
    requested: 'renamed',
    progress: null,
  });

  for (let altitudeKm = 501; altitudeKm <= 508; altitudeKm++) compute(altitudeKm);
  store.request('forgotten', atAltitude(500));
  expect(store.getState()).toMatchObject({ of: 508, progress: 0 });
});

test('a renamed design takes over the running request, but not a cancelled one', () => {
  const store = createJobStore('monteCarlo');
  store.request('first', atAltitude(510));
  jobs[0].part('32 runs');
  store.request('renamed', atAltitude(510, { name: 'Renamed' }));
  expect(store.getState()).toMatchObject({ parts: ['32 runs'], partsOf: 'renamed' });
  jobs[0].done('256 runs');
  expect([jobs.length, store.getState().of]).toEqual([1, 'renamed']);

  store.request('second', atAltitude(520));
  store.request('second, renamed', atAltitude(520, { name: 'Renamed' }));
  expect(store.getState().partsOf).toBe('renamed');
  store.cancel();
  store.request('third', atAltitude(520));
  expect(jobs).toHaveLength(3);
});

test('an error is not remembered, and a renamed site is a new request', () => {
  const store = createJobStore('contact');
  const withSite = (name) => designOf({ sites: [{ name, latitudeDeg: 0, longitudeDeg: 0 }] });
  store.request('a', withSite('A'));
  jobs[0].failed('The worker could not be loaded.');
  store.request('a', withSite('A'));
  jobs[1].done('contact with A');
  store.request('b', withSite('B'));
  expect(jobs).toHaveLength(3);
});
