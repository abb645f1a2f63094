import { expect, test } from 'vitest';
import { writeWork } from '../../src/files/work';
import { fakeStorage, namesOn, openTab, workNamed } from './fakeBrowser';

test('a tab rewrites its own entry, and never another tab’s', () => {
  const one = openTab();
  const two = openTab({ localStorage: one.localStorage });
  const key = one.savedDesigns.store(workNamed('one'));
  two.savedDesigns.store(workNamed('two'));
  one.savedDesigns.store(workNamed('one, edited'), key);
  expect(namesOn(one.savedDesigns)).toEqual(['one, edited', 'two']);
  expect(openTab(two).savedDesigns.lastWork().work.design.name).toBe('two');
});

test('an entry that cannot be read is reported, skipped and left in place', () => {
  const { savedDesigns, localStorage } = openTab();
  savedDesigns.store(workNamed('good'));
  localStorage.setItem('heliosync.work.99999999999999.x', '{');
  const fresh = openTab({ localStorage });
  expect(fresh.savedDesigns.lastWork().work.design.name).toBe('good');
  expect(fresh.warnings).toEqual([expect.stringContaining('could not be read')]);
  fresh.savedDesigns.removeDuplicates();
  expect(Object.keys(localStorage)).toHaveLength(2);
});

test('full storage gives one notice', () => {
  const { savedDesigns, warnings } = openTab({ localStorage: fakeStorage(10) });
  savedDesigns.store(workNamed('a'));
  savedDesigns.store(workNamed('b'));
  expect(warnings).toEqual([expect.stringContaining('storage is full')]);
});

test('with room for one entry, a second tab that opened it is warned, and the first tab’s edit stays', () => {
  const localStorage = fakeStorage(1.5 * writeWork(workNamed('shared')).length);
  const [one, two] = [openTab({ localStorage }), openTab({ localStorage })];
  const key = one.savedDesigns.store(workNamed('shared'));
  const newKey = one.savedDesigns.store(workNamed('edited in one'), key);
  two.savedDesigns.store(workNamed('edited in two'), key);
  expect([namesOn(one.savedDesigns), one.warnings, two.warnings]).toEqual([
    ['edited in one'],
    [],
    [expect.stringContaining('storage is full')],
  ]);
  // An edit that outgrows the storage leaves the last saved version in place.
  one.savedDesigns.store(
    workNamed('too large', {
      sites: Array(50).fill({ name: 'x'.repeat(100), latitudeDeg: 0, longitudeDeg: 0 }),
    }),
    newKey,
  );
  expect([namesOn(one.savedDesigns), one.warnings.length]).toEqual([['edited in one'], 1]);
});

test('a reload repeats the warning while the work is still unsaved', () => {
  const tab = openTab({ localStorage: fakeStorage(10) });
  tab.savedDesigns.store(workNamed('unsaved'));
  const reloaded = openTab(tab);
  expect(reloaded.savedDesigns.lastWork().work.design.name).toBe('unsaved');
  expect(reloaded.warnings).toEqual([expect.stringContaining('storage is full')]);
});

test('a tab that returns from another page stores its version again, if another tab has replaced it', () => {
  const away = openTab();
  const key = away.savedDesigns.store(workNamed('first'));
  openTab({ localStorage: away.localStorage }).savedDesigns.store(workNamed('second'), key);
  for (let reload = 0; reload < 2; reload++) openTab(away).savedDesigns.lastWork();
  expect(namesOn(away.savedDesigns)).toEqual(['first', 'second']);
});
