import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { attempt, checkLength } from '../../../base/InputError';
import type { Design } from '../../../design/design';
import type { Edits } from '../../../design/edit';
import { MAX_NAME_LENGTH } from '../../../design/inputs/mission';
import type { SceneElement } from '../../../design/view';
import { cancelGesture, editField, leaveField, typeField, useDesign } from '../../../store/designStore';

export interface FieldLook {
  readonly label: string;
  readonly help: string;
  readonly lights?: SceneElement;
  readonly unit?: string;
  /** A few words under the label. */
  readonly note?: string;
  readonly wide?: boolean;
  /** What an empty field means, where it may be empty. */
  readonly blank?: string;
}

interface TextFieldProps extends FieldLook {
  readonly name: string;
  /** The design's value, as text. */
  readonly text: string;
  /** Throws an InputError for text that means nothing. */
  readonly read: (text: string) => Edits;
  /** The edit for the up and down keys. */
  readonly nudge?: (steps: number) => Edits;
  readonly children?: ReactNode;
}

/** Edits the design on each keystroke. Refused text stays in the field, with the reason under it. */
export function TextField({
  name,
  text,
  read,
  nudge,
  label,
  help,
  lights,
  unit,
  note,
  wide,
  blank,
  children,
}: TextFieldProps): ReactNode {
  const id = useId();
  const design = useDesign((state) => state.design);
  const refusal = useDesign((state) => state.refusals[name]);
  // A draft lasts until something else changes the design.
  const [draft, setDraft] = useState<{ text: string; gave: Design } | null>(null);
  const shown = refusal?.text ?? (draft?.gave === design && !refusal ? draft.text : text);

  const enter = (typed: string): void => {
    const edits = attempt(() => {
      checkLength(typed, MAX_NAME_LENGTH);
      return read(typed);
    });
    typeField(name, typed, edits);
    const after = useDesign.getState();
    setDraft(name in after.refusals ? null : { text: typed, gave: after.design });
  };
  const finish = (): void => {
    leaveField(name, label);
    setDraft(null);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const steps = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Enter') finish();
    else if (event.key === 'Escape') {
      cancelGesture(name);
      setDraft(null);
    } else if (steps && nudge) {
      event.preventDefault();
      setDraft(null);
      editField(name, nudge(event.shiftKey ? 10 * steps : steps));
    }
  };

  return (
    <div className="field" data-help={help} data-lights={lights}>
      <span>
        <label htmlFor={id}>{label}</label>
        {note && <small>{note}</small>}
      </span>
      <span className={wide ? 'entry wide' : 'entry'}>
        <input
          id={id}
          type="text"
          autoComplete="off"
          spellCheck={false}
          placeholder={blank}
          value={shown}
          aria-invalid={refusal !== undefined}
          aria-description={refusal?.reason ?? help}
          onChange={({ target }) => enter(target.value)}
          onBlur={finish}
          onKeyDown={onKeyDown}
        />
        {unit && (shown !== '' || !blank) && <span className="unit">{unit}</span>}
      </span>
      {children && (
        <div className="field-extra" onInput={() => setDraft(null)}>
          {children}
        </div>
      )}
      <Refusal name={name} />
    </div>
  );
}

export function Refusal({ name }: { name: string }): ReactNode {
  const refusal = useDesign((state) => state.refusals[name]);
  return (
    refusal && (
      <p className="refusal" role="alert">
        {refusal.reason}
      </p>
    )
  );
}
