import type { Design } from '../design/design';
import { checkedDesign } from '../engine/assessment/parts';
import type { Work } from '../files/work';
import { useClock } from './clockStore';
import { openDesign, useDesign } from './designStore';
import { usePage } from './pageStore';
import { setPins, usePins } from './pinStore';
import { usePresent } from './presentStore';
import { forecastNow } from './resultStore';
import { Shelf } from './Shelf';
import { currentStance, takeStance } from './stance';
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

/** Opens work into the stores, and keeps what is in them on a shelf. */
export class Workspace {
  private isSaving = false;
  private hasChanged = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly shelf: Shelf) {}

  /** Saves at once whatever has changed, as when the page goes away. */
  readonly save = (): void => {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.hasChanged) this.shelf.store(currentWork());
  };

  /** Opens a design as one undo step, and leaves the work before it on the shelf. Throws an InputError if it cannot fly. */
  readonly switchDesign = (design: Design): void => {
    checkedDesign(design);
    if (this.timer) this.save();
    if (this.isSaving) this.shelf.startNewEntry();
    openDesign(design);
  };

  switchWork({ design, pins, stance, node, tab }: Work): void {
    pins.forEach(checkedDesign);
    this.switchDesign(design);
    forecastNow();
    setPins(pins);
    takeStance(stance);
    usePage.setState({ node, tab });
  }

  /** Saves the work shortly after each change from now on. Returns a way to stop. */
  startSaving(): () => void {
    const saveSoon = (): void => {
      this.hasChanged = true;
      this.timer ??= setTimeout(this.save, SAVE_DELAY_MS);
    };
    this.isSaving = true;
    this.shelf.startNewEntry();
    const stops = [
      useDesign.subscribe(({ design }, before) => design !== before.design && saveSoon()),
      usePins.subscribe(saveSoon),
      useView.subscribe(saveSoon),
      useClock.subscribe(({ playing }) => this.hasChanged && !playing && saveSoon()),
      usePage.subscribe(({ theme, node, tab }, before) => {
        if (theme !== before.theme) this.shelf.theme = theme;
        if (node !== before.node || tab !== before.tab) saveSoon();
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }
}
