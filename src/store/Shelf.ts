/** Work in the browser. Each tab writes only its own entry of the shared shelf, so tabs never overwrite each other. */
import { EXAMPLES } from '../design/examples';
import { attempt, InputError } from '../base/InputError';
import { parseDesign } from '../design/parseDesign';
import { readWork, writeWork, type Work } from '../files/work';
import { checkedDesign } from './designStore';
import { warn } from './pageStore';
import type { Theme } from './palette';

const SHELF_PREFIX = 'heliosync.work.';
const TAB_KEY = 'heliosync.tab';
const THEME_KEY = 'heliosync.theme';
const SHELF_SIZE = 20;

let hasWarned = false;

/** Storage can be blocked or full. That earns one notice, and the app goes on without it. */
function guarded<Value>(access: () => Value): Value | undefined {
  try {
    return access();
  } catch (error) {
    const cause = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    if (!hasWarned)
      warn(
        `This browser’s storage is ${cause}, so your work is not kept by itself. Use Save to keep it as a file.`,
      );
    hasWarned = true;
    return undefined;
  }
}

function readStored(json: string): Work | InputError {
  return attempt(() => {
    const work = readWork(json);
    [work.design, ...work.pins].forEach(checkedDesign);
    return work;
  });
}

export interface Shelved {
  readonly key: string;
  readonly savedMs: number;
  readonly work: Work | InputError;
}

/** Newest first. A key is the prefix, the time of saving and the id of a tab's work. */
export const shelf = (): Shelved[] =>
  guarded(() =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith(SHELF_PREFIX))
      .map((key) => ({
        key,
        savedMs: parseInt(key.slice(SHELF_PREFIX.length)) || 0,
        work: readStored(localStorage.getItem(key) ?? ''),
      }))
      .sort((a, b) => b.savedMs - a.savedMs),
  ) ?? [];

/** This tab's work from before a reload, or else the newest of any tab. What cannot be read is left in place. */
export function storedWork(): Work | undefined {
  const own = guarded(() => sessionStorage.getItem(TAB_KEY));
  const ownWork = own ? readStored(own) : undefined;
  if (ownWork && !(ownWork instanceof InputError)) return ownWork;
  const candidates = [...(ownWork ? [ownWork] : []), ...shelf().map(({ work }) => work)];
  const [first] = candidates;
  if (first instanceof InputError)
    warn(`The work last saved in this browser could not be read. ${first.message}`);
  return candidates.find((work): work is Work => !(work instanceof InputError));
}

const contentOf = ({ design, pins }: Pick<Work, 'design' | 'pins'>): string => JSON.stringify([design, pins]);

let ownKey: string | undefined;

/** Leaves this tab's entry on the shelf, so that the next save starts another. Repeats and untouched examples make room first. */
export function startNewEntry(): void {
  ownKey = undefined;
  const kept = new Set(EXAMPLES.map(({ design }) => contentOf({ design: parseDesign(design), pins: [] })));
  shelf().forEach(({ key, work }, index) => {
    if (work instanceof InputError) return;
    const isSpare = kept.has(contentOf(work)) || kept.size >= EXAMPLES.length + SHELF_SIZE;
    if (isSpare && index > 0) guarded(() => localStorage.removeItem(key));
    else kept.add(contentOf(work));
  });
}

export function storeWork(work: Work): void {
  guarded(() => {
    const [json, key] = [
      writeWork(work),
      `${SHELF_PREFIX}${Date.now()}.${Math.random().toString(36).slice(2)}`,
    ];
    sessionStorage.setItem(TAB_KEY, json);
    localStorage.setItem(key, json);
    if (ownKey) localStorage.removeItem(ownKey);
    ownKey = key;
  });
}

export const storedTheme = (): Theme =>
  guarded(() => localStorage.getItem(THEME_KEY)) === 'light' ? 'light' : 'dark';
export const storeTheme = (theme: Theme): void => guarded(() => localStorage.setItem(THEME_KEY, theme));
