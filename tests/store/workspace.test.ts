import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { readWork } from '../../src/files/work';
import { connectStores } from '../../src/store/connect';
import { editOnce, stepHistory } from '../../src/store/designStore';
import { setNode, usePage } from '../../src/store/pageStore';
import { usePins } from '../../src/store/pinStore';
import { startPresenting, stopPresenting } from '../../src/store/presentStore';
import { currentWork, Workspace } from '../../src/store/Workspace';
import { fixture } from '../fixture';
import { designOf } from '../helpers';
import { fakeStorage, namesOn, openTab, workNamed } from './fakeBrowser';

beforeEach(connectStores);

function startWorkspace(tab = openTab()) {
  const workspace = new Workspace(tab.savedDesigns);
  onTestFinished(workspace.startSaving());
  return { workspace, ...tab };
}

test('work that is opened comes back whole', () => {
  const work = readWork(String(fixture('stored/work-v1.json')));
  startWorkspace().workspace.switchWork(work);
  expect(currentWork()).toEqual(work);
});

test('an edit is saved, and opening another design leaves it among the saved designs', () => {
  const { workspace, savedDesigns } = startWorkspace();
  editOnce('name', { name: 'first' });
  workspace.switchDesign(designOf({ name: 'second' }));
  workspace.save();
  expect(namesOn(savedDesigns)).toEqual(['first', 'second']);
});

test('Undo brings a design back at the node where it was typed', () => {
  const { workspace } = startWorkspace();
  setNode('descending');
  workspace.switchDesign(designOf({ name: 'other' }));
  setNode('ascending');
  stepHistory('undo');
  expect(usePage.getState().node).toBe('descending');
  stepHistory('redo');
  expect(usePage.getState().node).toBe('ascending');
});

test('a design that cannot be propagated changes nothing', () => {
  const before = currentWork();
  expect(() => startWorkspace().workspace.switchDesign(designOf({ orbit: { altitudeKm: 9000 } }))).toThrow(
    /sun-synchronous/,
  );
  expect(currentWork()).toEqual(before);
});

test('a what-if in a presentation is not saved over the baseline', () => {
  const { workspace, savedDesigns } = startWorkspace();
  editOnce('name', { name: 'baseline' });
  startPresenting();
  onTestFinished(stopPresenting);
  editOnce('name', { name: 'what if' });
  workspace.save();
  expect(namesOn(savedDesigns)).toEqual(['baseline']);
});

/** Starts a tab as a reload does: on its last work, with no undo history. */
function reloaded(before) {
  const tab = openTab(before);
  const workspace = new Workspace(tab.savedDesigns);
  const { work, key } = tab.savedDesigns.lastWork() ?? { work: workNamed('Untitled') };
  workspace.switchWork(work, key);
  const stop = workspace.startSaving();
  return {
    ...tab,
    workspace,
    close() {
      workspace.save();
      stop();
    },
  };
}

test.each(['the same tab', 'a new tab'])(
  'in %s, work keeps one entry across reloads, and a new name starts another',
  (where) => {
    let tab;
    for (const edits of [
      { name: 'a' },
      { name: 'b' },
      { name: 'c' },
      ...Array.from({ length: 25 }, (_, index) => ({ lifetimeYears: 1 + index / 100 })),
    ]) {
      // Entries are ordered by the millisecond of saving.
      vi.setSystemTime(Date.now() + 1000);
      tab = reloaded(where === 'a new tab' ? { localStorage: tab?.localStorage } : tab);
      editOnce('field', edits);
      tab.close();
    }
    expect(namesOn(tab.savedDesigns)).toEqual(['a', 'b', 'c']);
  },
);

test('no number of designs pushes an old one out', () => {
  const { workspace, savedDesigns } = startWorkspace();
  for (let index = 0; index < 40; index++) workspace.switchDesign(designOf({ name: `${index}` }));
  workspace.save();
  expect(namesOn(savedDesigns)).toHaveLength(40);
});

test('Undo after opening other work goes back to the first entry, with its pins, and changes neither entry', () => {
  const { workspace, savedDesigns } = startWorkspace();
  workspace.switchWork({ ...workNamed('same', { lifetimeYears: 2 }), pins: [designOf()], pinSlots: [2] });
  workspace.switchWork({ ...workNamed('same', { lifetimeYears: 3 }), pins: [] });
  stepHistory('undo');
  workspace.save();
  expect(usePins.getState().pins.map(({ letter }) => letter)).toEqual(['C']);
  expect(
    savedDesigns
      .entries()
      .map(({ work }) => [work.design.lifetimeYears, work.pinSlots])
      .sort(),
  ).toEqual([
    [2, [2]],
    [3, undefined],
  ]);
});

test('each design name gets its own entry, without a Save in between', () => {
  const { workspace, savedDesigns } = startWorkspace();
  for (const [index, name] of ['Alpha', 'Beta', 'Gamma'].entries()) {
    for (const typed of [name.slice(0, 2), name]) editOnce('name', { name: typed });
    editOnce('lifetimeYears', { lifetimeYears: 6 + index });
  }
  workspace.save();
  expect(
    savedDesigns
      .entries()
      .map(({ work: { design } }) => `${design.name} ${design.lifetimeYears}`)
      .sort(),
  ).toEqual(['Alpha 6', 'Beta 7', 'Gamma 8']);
});

test('closing the tab would lose work only while an edit is neither stored nor downloaded', () => {
  const { workspace, warnings } = startWorkspace(openTab({ localStorage: fakeStorage(10) }));
  workspace.switchDesign(designOf({ name: 'opened' }));
  expect(workspace.wouldLoseWork()).toBe(false);
  editOnce('lifetimeYears', { lifetimeYears: 2 });
  expect(workspace.wouldLoseWork()).toBe(true);
  workspace.switchDesign(designOf({ name: 'another' }));
  expect([workspace.wouldLoseWork(), warnings.at(-1)]).toEqual([
    true,
    expect.stringContaining('could not store “opened”'),
  ]);
  stepHistory('undo');
  workspace.markDownloaded();
  expect(workspace.wouldLoseWork()).toBe(false);
});
