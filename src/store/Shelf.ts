import { attempt, InputError } from '../base/InputError';
import { EXAMPLES } from '../design/examples';
import { parseDesign } from '../design/parseDesign';
import { checkedDesign } from '../engine/assessment/parts';
import { readWork, writeWork, type Work } from '../files/work';
import type { Theme } from './palette';

const SHELF_PREFIX = 'heliosync.work.';
const TAB_KEY = 'heliosync.tab';
const THEME_KEY = 'heliosync.theme';
const SHELF_SIZE = 20;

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

const contentOf = ({ design, pins }: Pick<Work, 'design' | 'pins'>): string => JSON.stringify([design, pins]);

/** Work in the browser. Each tab writes only its own entry of the shared shelf, so tabs never overwrite each other. */
export class Shelf {
  private hasWarned = false;
  private ownKey: string | undefined;

  constructor(
    private readonly browser: Pick<Window, 'localStorage' | 'sessionStorage'>,
    private readonly warn: (text: string) => void,
  ) {}

  /** Storage can be blocked or full. That earns one notice, and the app goes on without it. */
  private guarded<Value>(access: () => Value): Value | undefined {
    try {
      return access();
    } catch (error) {
      const cause = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
      if (!this.hasWarned)
        this.warn(
          `This browser’s storage is ${cause}, so your work is not kept by itself. Use Save to keep it as a file.`,
        );
      this.hasWarned = true;
      return undefined;
    }
  }

  /** Newest first. A key is the prefix, the time of saving and the id of a tab's work. */
  entries(): Shelved[] {
    return (this.guarded(() => Object.entries<string>(this.browser.localStorage)) ?? [])
      .filter(([key]) => key.startsWith(SHELF_PREFIX))
      .map(([key, json]) => ({
        key,
        savedMs: parseInt(key.slice(SHELF_PREFIX.length)) || 0,
        work: readStored(json),
      }))
      .sort((a, b) => b.savedMs - a.savedMs);
  }

  /** This tab's work from before a reload, or else the newest of any tab. What cannot be read is left in place. */
  lastWork(): Work | undefined {
    const own = this.guarded(() => this.browser.sessionStorage.getItem(TAB_KEY));
    const ownWork = own ? readStored(own) : undefined;
    if (ownWork && !(ownWork instanceof InputError)) return ownWork;
    const candidates = [...(ownWork ? [ownWork] : []), ...this.entries().map(({ work }) => work)];
    const [first] = candidates;
    if (first instanceof InputError)
      this.warn(`The work last saved in this browser could not be read. ${first.message}`);
    return candidates.find((work): work is Work => !(work instanceof InputError));
  }

  /** Leaves this tab's entry on the shelf, so that the next save starts another. Repeats and untouched examples make room first. */
  startNewEntry(): void {
    this.ownKey = undefined;
    const kept = new Set(EXAMPLES.map(({ design }) => contentOf({ design: parseDesign(design), pins: [] })));
    this.entries().forEach(({ key, work }, index) => {
      if (work instanceof InputError) return;
      const isSpare = kept.has(contentOf(work)) || kept.size >= EXAMPLES.length + SHELF_SIZE;
      if (isSpare && index > 0) this.guarded(() => this.browser.localStorage.removeItem(key));
      else kept.add(contentOf(work));
    });
  }

  store(work: Work): void {
    const [json, key] = [
      writeWork(work),
      `${SHELF_PREFIX}${Date.now()}.${Math.random().toString(36).slice(2)}`,
    ];
    this.guarded(() => {
      const { localStorage, sessionStorage } = this.browser;
      sessionStorage.setItem(TAB_KEY, json);
      localStorage.setItem(key, json);
      if (this.ownKey) localStorage.removeItem(this.ownKey);
      this.ownKey = key;
    });
  }

  get theme(): Theme {
    return this.guarded(() => this.browser.localStorage.getItem(THEME_KEY)) === 'light' ? 'light' : 'dark';
  }
  set theme(theme: Theme) {
    this.guarded(() => this.browser.localStorage.setItem(THEME_KEY, theme));
  }
}
