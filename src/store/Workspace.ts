import { shorten } from '../base/format';
import type { Design } from '../design/design';
import { EXAMPLES } from '../design/examples';
import { checkedDesign } from '../engine/assessment/parts';
import type { NodeName } from '../engine/astro/time';
import type { Work } from '../files/work';
import { useClock } from './clockStore';
import { openUndoState, useDesign, type UndoState } from './designStore';
import { setNode, usePage } from './pageStore';
import { SLOTS } from './pinStore';
import { usePresent } from './presentStore';
import { updateForecastNow } from './forecastStore';
import type { SavedDesigns } from './SavedDesigns';
import { currentViewState, restoreViewState } from './viewState';
import { useView } from './viewStore';

const SAVE_DELAY_MS = 300;

/**
 * Returns the work to save or share. During a presentation this is the baseline, without any what-if edits.
 */
export function currentWork({ design, pinned }: UndoState = useDesign.getState()): Work {
  const { baseline } = usePresent.getState();
  const { node, tab } = usePage.getState();
  const pinSlots = pinned.flatMap((pin, slot) => (pin ? [slot] : []));
  return {
    design: baseline?.design ?? design,
    pins: pinned.filter((pin) => pin !== null),
    ...(pinSlots.some((slot, index) => slot !== index) && { pinSlots }),
    stance: baseline?.viewState ?? currentViewState(),
    node,
    tab,
  };
}

interface AutosaveEntry {
  readonly key?: string;
  /** The name under which the work was opened, edited or saved as a file. Renaming it starts a new entry. */
  readonly confirmedName?: string;
}

/** Loads work into the stores, and autosaves each design to its own entry of `SavedDesigns`. */
export class Workspace {
  private readonly entries = new Map<number, AutosaveEntry>();
  /** The node that each design was last shown at, by work id, so that Undo can restore it. */
  private readonly nodes = new Map<number, NodeName>();
  /** The ids of the work that the user has edited, and has not saved as a file since. */
  private readonly editedIds = new Set<number>();
  /** The ids of the work whose last save failed. */
  private readonly unstoredIds = new Set<number>();
  private lastId = useDesign.getState().id;
  private hasChanged = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly savedDesigns: SavedDesigns) {}

  private store(state: UndoState): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const [work, entry = {}] = [currentWork(state), this.entries.get(state.id)];
    const reused = (entry.confirmedName ?? work.design.name) === work.design.name ? entry : {};
    const key = this.savedDesigns.store(work, reused.key);
    this.entries.set(state.id, { ...reused, key: key ?? reused.key });
    if (key) this.unstoredIds.delete(state.id);
    else this.unstoredIds.add(state.id);
  }

  private isOnlyInTab(id: number): boolean {
    return this.editedIds.has(id) && this.unstoredIds.has(id);
  }

  /** Saves any change, and returns whether closing this tab would still lose work, open or reachable by Undo. */
  wouldLoseWork(): boolean {
    this.save();
    return [...this.editedIds].some((id) => this.isOnlyInTab(id));
  }

  /** Call this when another tab removes an entry. If it held this tab's edits, they are saved again or warned about. */
  checkEntrySoon(): void {
    // The other tab may be about to put the entry back.
    if (this.editedIds.has(useDesign.getState().id)) setTimeout(this.save, SAVE_DELAY_MS);
  }

  /** Records that the user has saved the open design as a file. */
  markDownloaded(): void {
    this.confirmName();
    this.editedIds.delete(useDesign.getState().id);
  }

  /** Records that the open work is in no storage but this tab's own. */
  markUnstored(): void {
    for (const ids of [this.editedIds, this.unstoredIds]) ids.add(useDesign.getState().id);
  }

  /** Saves any unsaved change immediately, for example when the page closes. */
  readonly save = (): void => {
    const state = useDesign.getState();
    const key = this.entries.get(state.id)?.key;
    // Another tab may have replaced or removed this entry.
    if (this.timer || (this.hasChanged && !(key && this.savedDesigns.has(key)))) this.store(state);
  };

  /** Saves the work under its current name. A later rename then creates a new entry and keeps this one. */
  private confirmName(): void {
    const state = useDesign.getState();
    this.store(state);
    this.entries.set(state.id, { ...this.entries.get(state.id), confirmedName: state.design.name });
  }

  /**
   * Opens a design as one undo step, and keeps the previous work saved. Throws an InputError if the design
   * is invalid.
   */
  readonly switchDesign = (design: Design): void => {
    openUndoState({ design, pinned: useDesign.getState().pinned, id: ++this.lastId });
    this.savedDesigns.removeDuplicates();
  };

  /**
   * Opens a design with its pins and view. `key` identifies its entry, if it came from the browser's
   * storage.
   */
  switchWork({ design, pins, pinSlots, stance, node, tab }: Work, key?: string): void {
    const pinned = SLOTS.map((_, slot) => pins[pinSlots ? pinSlots.indexOf(slot) : slot] ?? null);
    pins.forEach(checkedDesign);
    openUndoState({ design, pinned, id: ++this.lastId });
    // Undo can still reach an earlier opening of the same entry, which must not overwrite this one.
    for (const [id, entry] of this.entries) if (entry.key === key) this.entries.delete(id);
    this.entries.set(this.lastId, { key, confirmedName: design.name });
    updateForecastNow();
    restoreViewState(stance);
    usePage.setState({ node, tab });
  }

  /** Starts saving the work shortly after each change. Returns a function that stops it. */
  startSaving(): () => void {
    const saveSoon = (): void => {
      this.hasChanged = true;
      this.timer ??= setTimeout(this.save, SAVE_DELAY_MS);
    };
    this.savedDesigns.removeDuplicates();
    const stops = [
      useDesign.subscribe((state, before) => {
        const isLeaving =
          state.id !== before.id ||
          (state.design.name !== before.design.name &&
            before.design.name === this.entries.get(before.id)?.confirmedName);
        if (isLeaving && this.timer) this.store(before);
        const hasChanged = state.design !== before.design || state.pinned !== before.pinned;
        // A what-if edit in a presentation is not work to keep.
        if (hasChanged && state.id === before.id && !usePresent.getState().baseline)
          this.editedIds.add(state.id);
        if (state.id !== before.id) {
          if (this.isOnlyInTab(before.id))
            this.savedDesigns.warn(
              `This browser could not store “${shorten(before.design.name, 40)}”. To keep that design, go back to it with Undo or Redo, then use Save to download it.`,
            );
          const { node } = usePage.getState();
          this.nodes.set(before.id, node);
          setNode(this.nodes.get(state.id) ?? node);
        }
        // An edit under a name that the user chose confirms that name.
        const { name } = state.design;
        if (
          state.id === before.id &&
          state.design !== before.design &&
          name === before.design.name &&
          !EXAMPLES.some(({ design }) => design.name === name) &&
          this.entries.get(state.id)?.confirmedName !== name
        )
          this.confirmName();
        if (hasChanged) saveSoon();
      }),
      useView.subscribe(saveSoon),
      useClock.subscribe(({ playing }) => this.hasChanged && !playing && saveSoon()),
      usePage.subscribe(({ theme, node, tab }, before) => {
        if (theme !== before.theme) this.savedDesigns.theme = theme;
        if (node !== before.node || tab !== before.tab) saveSoon();
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }
}
