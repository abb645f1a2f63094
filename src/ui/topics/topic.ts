import type { ComponentType } from 'react';
import type { Design } from '../../design/design';
import type { Frame, Preset } from '../../design/view';

interface Tab {
  /** Stored with the work, so it never changes. */
  readonly id: string;
  readonly label: string;
  readonly Body: ComponentType;
  /** Needs more room than a row of charts. */
  readonly tall?: boolean;
  /** A topic that only some designs use waits under More until this one does. */
  readonly isUsed?: (design: Design) => boolean;
  /** The view of the scene that explains it. */
  readonly view?: readonly [Preset, Frame];
}

/** What a topic adds to the app's first screen. Its slides and report section are a Chapter, which is loaded later. */
export interface Topic {
  /** Groups of fields for the design panel. */
  readonly inputs?: readonly ComponentType[];
  readonly tab?: Tab;
}
