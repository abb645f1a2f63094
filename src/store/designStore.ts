import { temporal } from 'zundo';
import { create } from 'zustand';
import { attempt, InputError } from '../base/InputError';
import { isSameDesign, type Design } from '../design/design';
import { withEdits, type Edits } from '../design/edit';
import { WORKED_EXAMPLE } from '../design/examples';
import { checkedDesign } from '../engine/assessment/parts';

/** An edit that was refused. It is kept, because a change to another field may make it possible. */
interface Refusal {
  readonly reason: string;
  readonly edits?: Edits;
  /** What was typed, which the field goes on showing. */
  readonly text?: string;
  /** The field's label, once the user has moved on from it. */
  readonly label?: string;
}

/** All that Undo brings back. */
export interface UndoState {
  /** The last good design. */
  readonly design: Design;
  /** By slot. */
  readonly pinned: readonly (Design | null)[];
  /** Which piece of work this is, so that each keeps its own entry in the browser. */
  readonly id: number;
}

interface DesignState extends UndoState {
  readonly refusals: Readonly<Record<string, Refusal>>;
  /** The field whose keystrokes or slider ticks are being gathered into one undo step. */
  readonly gestureField?: string;
  /** What there was to redo, and what stood refused, when that gesture began. */
  readonly beforeGesture?: {
    readonly future: Partial<UndoState>[];
    readonly refusals: DesignState['refusals'];
  };
}

export const useDesign = create<DesignState>()(
  temporal((): DesignState => ({ design: WORKED_EXAMPLE.design, pinned: [], id: 0, refusals: {} }), {
    partialize: ({ design, pinned, id }): UndoState => ({ design, pinned, id }),
    equality: (past, present) =>
      past.design === present.design && past.pinned === present.pinned && past.id === present.id,
    limit: 200,
  }),
);
export const designHistory = useDesign.temporal;

export const endGesture = (): void => useDesign.setState({ gestureField: undefined });

function commit(next: Design, refusals: DesignState['refusals'], field?: string): void {
  if (isSameDesign(next, useDesign.getState().design)) return useDesign.setState({ refusals });
  const { pause, resume, futureStates } = designHistory.getState();
  if (field !== undefined && field === useDesign.getState().gestureField) pause();
  else useDesign.setState((now) => ({ beforeGesture: { future: futureStates, refusals: now.refusals } }));
  useDesign.setState({ design: next, refusals, gestureField: field });
  resume();
}

const tryEdits = (design: Design, edits: Edits): Design | InputError =>
  attempt(() => checkedDesign(withEdits(design, edits)));

/** Applies what was entered in a field, or leaves the design as it is and gives that field a message. */
export function editField(field: string, edits: Edits): void {
  const { design, refusals } = useDesign.getState();
  const others = Object.entries(refusals)
    // A change to a list renumbers its rows, so their refusals go.
    .filter(([name]) => name !== field && !name.startsWith(`${field}.`))
    .map(([name, other]): [string, Refusal] => {
      const isOverruled = Object.keys(other.edits ?? {}).some((key) => edits[key] !== undefined);
      return [name, isOverruled && other.text !== undefined ? { ...other, edits: undefined } : other];
    });
  const together = tryEdits(design, Object.assign({}, ...others.map(([, other]) => other.edits), edits));
  if (!(together instanceof InputError)) {
    return commit(together, Object.fromEntries(others.filter(([, other]) => !other.edits)), field);
  }
  const alone = tryEdits(design, edits);
  if (alone instanceof InputError) refuseField(field, alone.text, edits);
  else commit(alone, Object.fromEntries(others), field);
}

function refuseField(field: string, reason: string, edits?: Edits): void {
  useDesign.setState(({ refusals }) => ({ refusals: { ...refusals, [field]: { reason, edits } } }));
}

function amendRefusal(field: string, changes: Partial<Refusal>): void {
  const { refusals } = useDesign.getState();
  const refusal = refusals[field];
  if (refusal) useDesign.setState({ refusals: { ...refusals, [field]: { ...refusal, ...changes } } });
}

export function dropRefusal(field: string): void {
  const others = Object.entries(useDesign.getState().refusals).filter(([name]) => name !== field);
  useDesign.setState({ refusals: Object.fromEntries(others) });
}

/** One click, one undo step. */
export function editOnce(field: string, edits: Edits): void {
  endGesture();
  editField(field, edits);
  endGesture();
}

/** Takes back all that a field's gesture did, and leaves no trace of it in the history. */
export function cancelGesture(field: string): void {
  const { gestureField, beforeGesture } = useDesign.getState();
  if (gestureField === field && beforeGesture) {
    useDesign.setState({ gestureField: undefined, refusals: beforeGesture.refusals });
    designHistory.getState().undo();
    designHistory.setState({ futureStates: beforeGesture.future });
  }
  dropRefusal(field);
}

/** Text as it stands after a keystroke. When it is refused, the keystrokes before it go too: "95" must not leave a 9. */
export function typeField(field: string, text: string, entry: Edits | InputError): void {
  const enter = (): void =>
    entry instanceof InputError ? refuseField(field, entry.reason) : editField(field, entry);
  enter();
  const { refusals, gestureField } = useDesign.getState();
  if (field in refusals && gestureField === field) {
    cancelGesture(field);
    enter();
  }
  amendRefusal(field, { text });
}

/** Ends the typing in a field. If it stands refused, that is now said beside the verdicts too. */
export function leaveField(field: string, label: string): void {
  endGesture();
  amendRefusal(field, { label });
}

export const setPinned = (pinned: UndoState['pinned']): void =>
  useDesign.setState({ pinned, gestureField: undefined });

/** Another piece of work, as one undo step. */
export const openUndoState = (piece: UndoState): void =>
  useDesign.setState({
    ...piece,
    design: checkedDesign(piece.design),
    refusals: {},
    gestureField: undefined,
  });

/** Replaces the design as one undo step, or throws an InputError. */
export const openDesign = (design: Design): void => commit(checkedDesign(design), {});

export function stepHistory(direction: 'undo' | 'redo'): void {
  endGesture();
  useDesign.setState({ refusals: {} });
  designHistory.getState()[direction]();
}
