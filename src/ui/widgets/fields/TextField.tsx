import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { attempt, checkLength } from '../../../base/InputError';
import type { Design } from '../../../design/design';
import type { Edits } from '../../../design/edit';
import { MAX_NAME_LENGTH } from '../../../design/inputs/mission';
import type { SceneElement } from '../../../design/view';
import { cancelGesture, editField, leaveField, typeField, useDesign } from '../../../store/designStore';
import { ErrorText } from '../ErrorText';

export interface FieldDisplayProps {
  readonly label: string;
  readonly help: string;
  readonly highlights?: SceneElement;
  readonly unit?: string;
  /** A few words under the label. */
  readonly note?: string;
  readonly wide?: boolean;
  /** The placeholder of an optional field, which says what leaving it empty means. */
  readonly blank?: string;
}

interface TextFieldProps extends FieldDisplayProps {
  readonly name: string;
  /** The design's value, as text. */
  readonly text: string;
  /** Parses the typed text, or throws an InputError. */
  readonly read: (text: string) => Edits;
  /** The edit for the up and down keys. */
  readonly nudge?: (steps: number) => Edits;
  readonly children?: ReactNode;
}

/** Edits the design on each keystroke. Rejected text stays in the field, with the reason under it. */
export function TextField({
  name,
  text,
  read,
  nudge,
  label,
  help,
  highlights,
  unit,
  note,
  wide,
  blank,
  children,
}: TextFieldProps): ReactNode {
  const id = useId();
  const design = useDesign((state) => state.design);
  const rejected = useDesign((state) => state.rejectedEdits[name]);
  // The typed text is shown as typed until something else changes the design.
  const [draft, setDraft] = useState<{ text: string; design: Design } | null>(null);
  const shown = rejected?.text ?? (draft?.design === design && !rejected ? draft.text : text);

  const onType = (typed: string): void => {
    const edits = attempt(() => {
      checkLength(typed, MAX_NAME_LENGTH);
      return read(typed);
    });
    typeField(name, typed, edits);
    const after = useDesign.getState();
    setDraft(name in after.rejectedEdits ? null : { text: typed, design: after.design });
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
    <div className="field" data-help={help} data-highlights={highlights}>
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
          aria-invalid={rejected !== undefined}
          aria-description={rejected?.reason ?? help}
          onChange={({ target }) => onType(target.value)}
          onBlur={finish}
          onKeyDown={onKeyDown}
        />
        {unit && <span className="unit">{unit}</span>}
      </span>
      {children && (
        <div className="field-extra" onInput={() => setDraft(null)}>
          {children}
        </div>
      )}
      <FieldError name={name} />
    </div>
  );
}

export function FieldError({ name }: { name: string }): ReactNode {
  const rejected = useDesign((state) => state.rejectedEdits[name]);
  return <ErrorText className="field-error" text={rejected?.reason} />;
}
