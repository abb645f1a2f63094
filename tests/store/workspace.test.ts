import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { readWork } from '../../src/files/work';
import { connectStores } from '../../src/store/connect';
import { editOnce } from '../../src/store/designStore';
import { startPresenting, stopPresenting } from '../../src/store/presentStore';
import { currentWork, Workspace } from '../../src/store/Workspace';
import { fixture } from '../fixture';
import { designOf } from '../helpers';
import { namesOn, openTab } from './fakeBrowser';

beforeEach(connectStores);

function startWorkspace(tab = openTab()) {
  const workspace = new Workspace(tab.shelf);
  onTestFinished(workspace.startSaving());
  return { workspace, ...tab };
}

test('work that is opened comes back whole', () => {
  const work = readWork(String(fixture('stored/work-v1.json')));
  startWorkspace().workspace.switchWork(work);
  expect(currentWork()).toEqual(work);
});

test('an edit is saved, and opening another design leaves it on the shelf', () => {
  const { workspace, shelf } = startWorkspace();
  editOnce('name', { name: 'first' });
  workspace.switchDesign(designOf({ name: 'second' }));
  workspace.save();
  expect(namesOn(shelf)).toEqual(['first', 'second']);
});

test('a design that cannot fly changes nothing', () => {
  const before = currentWork();
  expect(() => startWorkspace().workspace.switchDesign(designOf({ orbit: { altitudeKm: 9000 } }))).toThrow(
    /sun-synchronous/,
  );
  expect(currentWork()).toEqual(before);
});

test('a what-if in a presentation is not saved over the baseline', () => {
  const { workspace, shelf } = startWorkspace();
  editOnce('name', { name: 'baseline' });
  startPresenting();
  onTestFinished(stopPresenting);
  editOnce('name', { name: 'what if' });
  workspace.save();
  expect(namesOn(shelf)).toEqual(['baseline']);
});
