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
import { forecastNow } from './forecastStore';
import type { SavedDesigns } from './SavedDesigns';
import { currentViewState, restoreViewState } from './viewState';
import { useView } from './viewStore';

const SAVE_DELAY_MS = 300;

/** During a presentation this is the baseline, not the what-if on show. */
export function currentWork({ design, pinned }: UndoState = useDesign.getState()): Work {
  const { baseline } = usePresent.getState();
  const { node, tab } = usePage.getState();
  const pinSlots = pinned.flatMap((one, slot) => (one ? [slot] : []));
  return {
    design: baseline?.design ?? design,
    pins: pinned.filter((one) => one !== null),
    ...(pinSlots.some((slot, index) => slot !== index) && { pinSlots }),
    stance: baseline?.stance ?? currentViewState(),
    node,
    tab,
  };
}

interface Entry {
  readonly key?: string;
  /** The name under which it was opened, edited or saved as a file. Another name after that is another piece of work. */
  readonly settledName?: string;
}

/** Opens work into the stores, and keeps each piece of work in one entry of a shelf. */
export class Workspace {
  private readonly entries = new Map<number, Entry>();
  /** The node at which each piece was last typed, for when Undo comes back to it. */
  private readonly nodes = new Map<number, NodeName>();
  private lastId = useDesign.getState().id;
  private hasChanged = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly savedDesigns: SavedDesigns) {}

  private store(piece: UndoState): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const [work, entry = {}] = [currentWork(piece), this.entries.get(piece.id)];
    const kept = (entry.settledName ?? work.design.name) === work.design.name ? entry : {};
    this.entries.set(piece.id, { ...kept, key: this.savedDesigns.store(work, kept.key) });
  }

  /** Saves at once whatever has changed, as when the page goes away. */
  readonly save = (): void => {
    const piece = useDesign.getState();
    const key = this.entries.get(piece.id)?.key;
    // Another tab may have carried this entry off.
    if (this.timer || (this.hasChanged && !(key && this.savedDesigns.has(key)))) this.store(piece);
  };

  /** From here on, a change of name leaves this work on the shelf as it is. */
  settle(): void {
    const piece = useDesign.getState();
    this.store(piece);
    this.entries.set(piece.id, { ...this.entries.get(piece.id), settledName: piece.design.name });
  }

  /** Opens a design as one undo step, and leaves the work before it on the shelf. Throws an InputError if it cannot fly. */
  readonly switchDesign = (design: Design): void => {
    openUndoState({ design, pinned: useDesign.getState().pinned, id: ++this.lastId });
    this.savedDesigns.tidy();
  };

  /** `key` is its entry, if it came from the shelf. */
  switchWork({ design, pins, pinSlots, stance, node, tab }: Work, key?: string): void {
    const pinned = SLOTS.map((_, slot) => pins[pinSlots ? pinSlots.indexOf(slot) : slot] ?? null);
    pins.forEach(checkedDesign);
    openUndoState({ design, pinned, id: ++this.lastId });
    // An earlier opening of the same entry, which Undo can still reach, must not write over this one.
    for (const [id, entry] of this.entries) if (entry.key === key) this.entries.delete(id);
    this.entries.set(this.lastId, { key, settledName: design.name });
    forecastNow();
    restoreViewState(stance);
    usePage.setState({ node, tab });
  }

  /** Saves the work shortly after each change from now on. Returns a way to stop. */
  startSaving(): () => void {
    const saveSoon = (): void => {
      this.hasChanged = true;
      this.timer ??= setTimeout(this.save, SAVE_DELAY_MS);
    };
    this.savedDesigns.tidy();
    const stops = [
      useDesign.subscribe((piece, before) => {
        const isLeaving =
          piece.id !== before.id ||
          (piece.design.name !== before.design.name &&
            before.design.name === this.entries.get(before.id)?.settledName);
        if (isLeaving && this.timer) this.store(before);
        if (piece.id !== before.id) {
          const { node } = usePage.getState();
          this.nodes.set(before.id, node);
          setNode(this.nodes.get(piece.id) ?? node);
        }
        // Work goes on under a name of the user's own, so that name stays on the shelf.
        const { name } = piece.design;
        if (
          piece.id === before.id &&
          piece.design !== before.design &&
          name === before.design.name &&
          !EXAMPLES.some(({ design }) => design.name === name) &&
          this.entries.get(piece.id)?.settledName !== name
        )
          this.settle();
        if (piece.design !== before.design || piece.pinned !== before.pinned) saveSoon();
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
