import { attempt, InputError } from '../base/InputError';
import { EXAMPLES } from '../design/examples';
import { parseDesign } from '../design/parseDesign';
import { checkedDesign } from '../engine/assessment/parts';
import { readWork, writeWork, type Work } from '../files/work';
import type { Theme } from './palette';

const SHELF_PREFIX = 'heliosync.work.';
const TAB_KEY = 'heliosync.tab';
const TAB_ENTRY_KEY = 'heliosync.tab.entry';
const THEME_KEY = 'heliosync.theme';

function readStored(json: string): Work | InputError {
  return attempt(() => {
    const work = readWork(json);
    [work.design, ...work.pins].forEach(checkedDesign);
    return work;
  });
}

export interface SavedEntry {
  readonly key: string;
  readonly savedMs: number;
  readonly work: Work | InputError;
}

const contentOf = ({ design, pins }: Pick<Work, 'design' | 'pins'>): string => JSON.stringify([design, pins]);

/** Work in the browser: one entry for each piece of work, shared by all tabs. Nothing that a user made is removed unless they ask. */
export class SavedDesigns {
  private hasWarned = false;

  /** The last work could not be stored. */
  get isFailing(): boolean {
    return this.hasWarned;
  }

  constructor(
    private readonly browser: Pick<Window, 'localStorage' | 'sessionStorage'>,
    private readonly warn: (text: string) => void,
  ) {}

  /** Storage can be blocked or full. That earns a notice, and the app goes on without it. */
  private guarded<Value>(access: () => Value): Value | undefined {
    try {
      return access();
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      if (!this.hasWarned)
        this.warn(
          `This browser’s storage is ${isFull ? 'full' : 'blocked'}, so your work is not kept by itself. Use Save to keep it as a file${isFull ? ', or remove old work under Open' : ''}.`,
        );
      this.hasWarned = true;
      return undefined;
    }
  }

  /** Newest first. A key is the prefix, the time of saving and a random id. */
  entries(): SavedEntry[] {
    return (this.guarded(() => Object.entries<string>(this.browser.localStorage)) ?? [])
      .filter(([key]) => key.startsWith(SHELF_PREFIX))
      .map(([key, json]) => ({
        key,
        savedMs: parseInt(key.slice(SHELF_PREFIX.length)) || 0,
        work: readStored(json),
      }))
      .sort((a, b) => b.savedMs - a.savedMs);
  }

  /** This tab's work from before a reload, or else the newest of any tab, with its entry. What cannot be read is left in place. */
  lastWork(): { work: Work; key?: string } | undefined {
    const [json, ownKey] =
      this.guarded(() => [TAB_KEY, TAB_ENTRY_KEY].map((key) => this.browser.sessionStorage.getItem(key))) ??
      [];
    const own = json ? readStored(json) : undefined;
    if (own && !(own instanceof InputError)) return { work: own, key: ownKey ?? undefined };
    const entries = this.entries();
    const first = own ?? entries[0]?.work;
    if (first instanceof InputError)
      this.warn(`The work last saved in this browser could not be read. ${first.message}`);
    return entries.find((entry): entry is SavedEntry & { work: Work } => !(entry.work instanceof InputError));
  }

  /** Removes exact repeats and untouched examples, except the newest entry. */
  tidy(): void {
    const seen = new Set(EXAMPLES.map(({ design }) => contentOf({ design: parseDesign(design), pins: [] })));
    this.entries().forEach(({ key, work }, index) => {
      if (work instanceof InputError) return;
      if (index > 0 && seen.has(contentOf(work))) this.remove(key);
      seen.add(contentOf(work));
    });
  }

  has(key: string): boolean {
    return Boolean(this.guarded(() => this.browser.localStorage.getItem(key)));
  }

  remove(key: string): void {
    this.guarded(() => this.browser.localStorage.removeItem(key));
  }

  /** Takes the place of an earlier entry, and returns the new key. Each save has a new one, so two tabs on one entry cannot overwrite each other. */
  store(work: Work, earlierKey?: string): string | undefined {
    const json = writeWork(work);
    const key = this.guarded(() => {
      const { localStorage } = this.browser;
      const fresh = `${SHELF_PREFIX}${Date.now()}.${Math.random().toString(36).slice(2)}`;
      try {
        localStorage.setItem(fresh, json);
      } catch (error) {
        // With no room for both, the entry is rewritten where it is.
        if (!earlierKey || !this.has(earlierKey)) throw error;
        localStorage.setItem(earlierKey, json);
        return earlierKey;
      }
      if (earlierKey) localStorage.removeItem(earlierKey);
      return fresh;
    });
    const isKept = this.guarded(() => {
      this.browser.sessionStorage.setItem(TAB_KEY, json);
      this.browser.sessionStorage.setItem(TAB_ENTRY_KEY, key ?? earlierKey ?? '');
      return key;
    });
    if (isKept) this.hasWarned = false;
    return key ?? earlierKey;
  }

  get theme(): Theme {
    return this.guarded(() => this.browser.localStorage.getItem(THEME_KEY)) === 'light' ? 'light' : 'dark';
  }
  set theme(theme: Theme) {
    this.guarded(() => this.browser.localStorage.setItem(THEME_KEY, theme));
  }
}
