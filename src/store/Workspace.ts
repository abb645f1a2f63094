import type { Design } from '../design/design';
import type { Work } from '../files/work';
import { useClock } from './clockStore';
import { checkedDesign, openDesign, useDesign } from './designStore';
import { usePage } from './pageStore';
import { setPins, usePins } from './pinStore';
import { usePresent } from './presentStore';
import { analyseNow } from './resultStore';
import { currentStance, takeStance } from './stance';
import { startNewEntry, storeTheme, storeWork } from './Shelf';
import { useView } from './viewStore';

const SAVE_DELAY_MS = 300;

/** During a presentation this is the baseline, not the what-if on show. */
export function currentWork(): Work {
  const { baseline } = usePresent.getState();
  const { node, tab } = usePage.getState();
  const pins = usePins.getState().pins.map(({ result }) => result.design);
  return {
    design: baseline?.design ?? useDesign.getState().design,
    pins,
    stance: baseline?.stance ?? currentStance(),
    node,
    tab,
  };
}

let isSaving = false;
let saveTimer: ReturnType<typeof setTimeout> | undefined;

function save(): void {
  clearTimeout(saveTimer);
  saveTimer = undefined;
  if (isSaving) storeWork(currentWork());
}

/** Opens a design as one undo step, and leaves the work before it on the shelf. Throws an InputError if it cannot fly. */
export function switchDesign(design: Design): void {
  checkedDesign(design);
  if (saveTimer) save();
  if (isSaving) startNewEntry();
  openDesign(design);
}

export function switchWork({ design, pins, stance, node, tab }: Work): void {
  pins.forEach(checkedDesign);
  switchDesign(design);
  analyseNow();
  setPins(pins);
  takeStance(stance);
  usePage.setState({ node, tab });
}

/** Saves the work shortly after each change from now on, and when the page goes away. */
export function startSaving(): void {
  let hasChanged = false;
  const saveSoon = (): void => {
    hasChanged = true;
    saveTimer ??= setTimeout(save, SAVE_DELAY_MS);
  };
  isSaving = true;
  startNewEntry();
  useDesign.subscribe(({ design }, before) => design !== before.design && saveSoon());
  usePins.subscribe(saveSoon);
  useView.subscribe(saveSoon);
  useClock.subscribe(({ playing }) => hasChanged && !playing && saveSoon());
  usePage.subscribe(({ theme, node, tab }, before) => {
    if (theme !== before.theme) storeTheme(theme);
    if (node !== before.node || tab !== before.tab) saveSoon();
  });
  addEventListener('pagehide', () => hasChanged && save());
  document.addEventListener('visibilitychange', () => saveTimer && save());
}
