import { attempt, InputError } from '../base/InputError';
import { EXAMPLES } from '../design/examples';
import { parseDesign } from '../design/parseDesign';
import { checkedDesign } from '../engine/assessment/parts';
import { readWork, writeWork, type Work } from '../files/work';
import type { Theme } from './palette';

const ENTRY_PREFIX = 'heliosync.work.';
const TAB_KEY = 'heliosync.tab';
const TAB_ENTRY_KEY = 'heliosync.tab.entry';
const TAB_UNSAVED_KEY = 'heliosync.tab.unsaved';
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

/** Work as it was opened from the storage. `isUnsaved` means that only this tab holds it. */
export interface StoredWork {
  readonly work: Work;
  readonly key?: string;
  readonly isUnsaved?: boolean;
}

const contentOf = ({ design, pins }: Pick<Work, 'design' | 'pins'>): string => JSON.stringify([design, pins]);

/**
 * Keeps work in the browser's storage, in one entry per design, shared by all tabs. A user's own work is
 * removed only at their request.
 */
export class SavedDesigns {
  private hasWarned = false;

  constructor(
    private readonly browser: Pick<Window, 'localStorage' | 'sessionStorage'>,
    readonly warn: (text: string) => void,
  ) {}

  /** Storage can be blocked or full. The user is then warned once, and the app continues without it. */
  private tryStorage<Value>(access: () => Value): Value | undefined {
    try {
      return access();
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      if (!this.hasWarned)
        this.warn(
          `This browser’s storage is ${isFull ? 'full' : 'blocked'}, so your work is not saved automatically. Use Save to download the design as a file${isFull ? ', or remove old work in the File menu' : ''}.`,
        );
      this.hasWarned = true;
      return undefined;
    }
  }

  /** Returns the entries, newest first. A key consists of the prefix, the time of saving and a random id. */
  entries(): SavedEntry[] {
    return (this.tryStorage(() => Object.entries<string>(this.browser.localStorage)) ?? [])
      .filter(([key]) => key.startsWith(ENTRY_PREFIX))
      .map(([key, json]) => ({
        key,
        savedMs: parseInt(key.slice(ENTRY_PREFIX.length)) || 0,
        work: readStored(json),
      }))
      .sort((a, b) => b.savedMs - a.savedMs);
  }

  /**
   * Returns this tab's work from before a reload, or else the newest work of any tab. Unreadable entries
   * stay in storage.
   */
  lastWork(): StoredWork | undefined {
    const [json, ownKey, isUnsaved] =
      this.tryStorage(() =>
        [TAB_KEY, TAB_ENTRY_KEY, TAB_UNSAVED_KEY].map((key) => this.browser.sessionStorage.getItem(key)),
      ) ?? [];
    const tabWork = json ? readStored(json) : undefined;
    // Work that only this tab holds is saved again, so that a reload either keeps it or repeats the warning.
    if (tabWork && !(tabWork instanceof InputError)) {
      const key = ownKey || undefined;
      // Another tab may have replaced the entry while this one showed a different page.
      const newKey = isUnsaved || !(key && this.has(key)) ? this.store(tabWork, key) : key;
      return { work: tabWork, key: newKey ?? key, isUnsaved: !newKey };
    }
    const entries = this.entries();
    const first = tabWork ?? entries[0]?.work;
    if (first instanceof InputError)
      this.warn(`The work last saved in this browser could not be read. ${first.message}`);
    return entries.find((entry): entry is SavedEntry & { work: Work } => !(entry.work instanceof InputError));
  }

  /** Removes exact duplicates and unchanged examples, but never the newest entry. */
  removeDuplicates(): void {
    const seen = new Set(EXAMPLES.map(({ design }) => contentOf({ design: parseDesign(design), pins: [] })));
    this.entries().forEach(({ key, work }, index) => {
      if (work instanceof InputError) return;
      if (index > 0 && seen.has(contentOf(work))) this.remove(key);
      seen.add(contentOf(work));
    });
  }

  has(key: string): boolean {
    return Boolean(this.tryStorage(() => this.browser.localStorage.getItem(key)));
  }

  remove(key: string): void {
    this.tryStorage(() => this.browser.localStorage.removeItem(key));
  }

  /**
   * Replaces an earlier entry and returns the new key, or `undefined` if the work could not be stored. Each save
   * gets a new key, so two tabs that opened the same entry cannot overwrite each other.
   */
  store(work: Work, earlierKey?: string): string | undefined {
    const json = writeWork(work);
    const key = this.tryStorage(() => {
      const { localStorage } = this.browser;
      const newKey = `${ENTRY_PREFIX}${Date.now()}.${Math.random().toString(36).slice(2)}`;
      try {
        localStorage.setItem(newKey, json);
      } catch (error) {
        // With no room for both copies, the earlier one makes way, and is put back if that is not enough.
        const earlier = earlierKey && localStorage.getItem(earlierKey);
        if (!earlier) throw error;
        localStorage.removeItem(earlierKey);
        try {
          localStorage.setItem(newKey, json);
        } finally {
          if (localStorage.getItem(newKey) === null) localStorage.setItem(earlierKey, earlier);
        }
      }
      if (earlierKey) localStorage.removeItem(earlierKey);
      return newKey;
    });
    const isSaved = this.tryStorage(() => {
      this.browser.sessionStorage.setItem(TAB_KEY, json);
      this.browser.sessionStorage.setItem(TAB_ENTRY_KEY, key ?? earlierKey ?? '');
      this.browser.sessionStorage.setItem(TAB_UNSAVED_KEY, key ? '' : 'yes');
      return key;
    });
    if (isSaved) this.hasWarned = false;
    return key;
  }

  get theme(): Theme {
    return this.tryStorage(() => this.browser.localStorage.getItem(THEME_KEY)) === 'light' ? 'light' : 'dark';
  }
  set theme(theme: Theme) {
    this.tryStorage(() => this.browser.localStorage.setItem(THEME_KEY, theme));
  }
}
