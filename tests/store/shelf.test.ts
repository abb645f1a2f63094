import { expect, test } from 'vitest';
import { fakeStorage, namesOn, openTab, workNamed } from './fakeBrowser';

test('a tab rewrites its own entry, and never another tab’s', () => {
  const one = openTab();
  const two = openTab({ localStorage: one.localStorage });
  const key = one.shelf.store(workNamed('one'));
  two.shelf.store(workNamed('two'));
  one.shelf.store(workNamed('one, edited'), key);
  expect(namesOn(one.shelf)).toEqual(['one, edited', 'two']);
  expect(openTab(two).shelf.lastWork().work.design.name).toBe('two');
});

test('an entry that cannot be read is named, passed over and left in place', () => {
  const { shelf, localStorage } = openTab();
  shelf.store(workNamed('good'));
  localStorage.setItem('heliosync.work.99999999999999.x', '{');
  const fresh = openTab({ localStorage });
  expect(fresh.shelf.lastWork().work.design.name).toBe('good');
  expect(fresh.warnings).toEqual([expect.stringContaining('could not be read')]);
  fresh.shelf.tidy();
  expect(Object.keys(localStorage)).toHaveLength(2);
});

test('full storage earns one notice', () => {
  const { shelf, warnings } = openTab({ localStorage: fakeStorage(10) });
  shelf.store(workNamed('a'));
  shelf.store(workNamed('b'));
  expect(warnings).toEqual([expect.stringContaining('storage is full')]);
});
