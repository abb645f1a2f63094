import { temporal } from 'zundo';
import { create } from 'zustand';
import { attempt, InputError } from '../base/InputError';
import { isSameDesign, type Design } from '../design/design';
import { withEdits, type Edits } from '../design/edit';
import { WORKED_EXAMPLE } from '../design/examples';
import { checkedDesign } from '../engine/assessment/parts';

/** A rejected edit. It is kept, because a change to another field may make it valid. */
interface RejectedEdit {
  readonly reason: string;
  readonly edits?: Edits;
  /** The typed text, which the field continues to show. */
  readonly text?: string;
  /** The field's label, which is set once the user has left the field. */
  readonly label?: string;
}

/** The state that Undo restores. */
export interface UndoState {
  /** The last valid design. */
  readonly design: Design;
  /** The pinned designs, indexed by slot. */
  readonly pinned: readonly (Design | null)[];
  /** Identifies the opened work, so that each one is autosaved to its own entry. */
  readonly id: number;
}

interface DesignState extends UndoState {
  readonly rejectedEdits: Readonly<Record<string, RejectedEdit>>;
  /** The field whose keystrokes or slider ticks are being gathered into one undo step. */
  readonly gestureField?: string;
  /** The redo history and the rejected edits when that gesture began, which Escape restores. */
  readonly beforeGesture?: {
    readonly future: Partial<UndoState>[];
    readonly rejectedEdits: DesignState['rejectedEdits'];
  };
}

export const useDesign = create<DesignState>()(
  temporal((): DesignState => ({ design: WORKED_EXAMPLE.design, pinned: [], id: 0, rejectedEdits: {} }), {
    partialize: ({ design, pinned, id }): UndoState => ({ design, pinned, id }),
    equality: (past, present) =>
      past.design === present.design && past.pinned === present.pinned && past.id === present.id,
    limit: 200,
  }),
);
export const designHistory = useDesign.temporal;

export const endGesture = (): void => useDesign.setState({ gestureField: undefined });

function commit(next: Design, rejectedEdits: DesignState['rejectedEdits'], field?: string): void {
  if (isSameDesign(next, useDesign.getState().design)) return useDesign.setState({ rejectedEdits });
  const { pause, resume, futureStates } = designHistory.getState();
  if (field !== undefined && field === useDesign.getState().gestureField) pause();
  else
    useDesign.setState((now) => ({
      beforeGesture: { future: futureStates, rejectedEdits: now.rejectedEdits },
    }));
  useDesign.setState({ design: next, rejectedEdits, gestureField: field });
  resume();
}

const tryEdits = (design: Design, edits: Edits): Design | InputError =>
  attempt(() => checkedDesign(withEdits(design, edits)));

/** Applies what was entered in a field, or leaves the design as it is and gives that field a message. */
export function editField(field: string, edits: Edits): void {
  const { design, rejectedEdits } = useDesign.getState();
  const others = Object.entries(rejectedEdits)
    // A change to a list renumbers its rows, so the rejected edits of those rows are dropped.
    .filter(([name]) => name !== field && !name.startsWith(`${field}.`))
    .map(([name, other]): [string, RejectedEdit] => {
      const isSuperseded = Object.keys(other.edits ?? {}).some((key) => edits[key] !== undefined);
      return [name, isSuperseded && other.text !== undefined ? { ...other, edits: undefined } : other];
    });
  const together = tryEdits(design, Object.assign({}, ...others.map(([, other]) => other.edits), edits));
  if (!(together instanceof InputError)) {
    return commit(together, Object.fromEntries(others.filter(([, other]) => !other.edits)), field);
  }
  const alone = tryEdits(design, edits);
  if (alone instanceof InputError) rejectEdit(field, alone.text, edits);
  else commit(alone, Object.fromEntries(others), field);
}

function rejectEdit(field: string, reason: string, edits?: Edits): void {
  useDesign.setState(({ rejectedEdits }) => ({
    rejectedEdits: { ...rejectedEdits, [field]: { reason, edits } },
  }));
}

function updateRejectedEdit(field: string, changes: Partial<RejectedEdit>): void {
  const { rejectedEdits } = useDesign.getState();
  const rejected = rejectedEdits[field];
  if (rejected)
    useDesign.setState({ rejectedEdits: { ...rejectedEdits, [field]: { ...rejected, ...changes } } });
}

export function discardRejectedEdit(field: string): void {
  const others = Object.entries(useDesign.getState().rejectedEdits).filter(([name]) => name !== field);
  useDesign.setState({ rejectedEdits: Object.fromEntries(others) });
}

/** Applies edits as an undo step of their own, as for a click. */
export function editOnce(field: string, edits: Edits): void {
  endGesture();
  editField(field, edits);
  endGesture();
}

/** Reverts a field's current gesture, and removes it from the undo history. */
export function cancelGesture(field: string): void {
  const { gestureField, beforeGesture } = useDesign.getState();
  if (gestureField === field && beforeGesture) {
    useDesign.setState({ gestureField: undefined, rejectedEdits: beforeGesture.rejectedEdits });
    designHistory.getState().undo();
    designHistory.setState({ futureStates: beforeGesture.future });
  }
  discardRejectedEdit(field);
}

/**
 * Applies a field's text after a keystroke. If the text is rejected, the earlier keystrokes are reverted
 * too, so that typing an invalid "95" does not leave 9 in the design.
 */
export function typeField(field: string, text: string, entry: Edits | InputError): void {
  const enter = (): void =>
    entry instanceof InputError ? rejectEdit(field, entry.reason) : editField(field, entry);
  enter();
  const { rejectedEdits, gestureField } = useDesign.getState();
  if (field in rejectedEdits && gestureField === field) {
    cancelGesture(field);
    enter();
  }
  updateRejectedEdit(field, { text });
}

/** Ends the typing in a field. If its text is rejected, the results panel now reports that too. */
export function leaveField(field: string, label: string): void {
  endGesture();
  updateRejectedEdit(field, { label });
}

export const setPinned = (pinned: UndoState['pinned']): void =>
  useDesign.setState({ pinned, gestureField: undefined });

/** Opens other work as one undo step. */
export const openUndoState = (state: UndoState): void =>
  useDesign.setState({
    ...state,
    design: checkedDesign(state.design),
    rejectedEdits: {},
    gestureField: undefined,
  });

/** Replaces the design as one undo step, or throws an InputError. */
export const openDesign = (design: Design): void => commit(checkedDesign(design), {});

export function stepHistory(direction: 'undo' | 'redo'): void {
  endGesture();
  useDesign.setState({ rejectedEdits: {} });
  designHistory.getState()[direction]();
}
