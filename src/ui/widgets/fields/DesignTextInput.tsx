import type { ComponentProps, ReactNode } from 'react';
import type { Edits } from '../../../design/edit';
import { cancelGesture, editField, endGesture } from '../../../store/designStore';

interface DesignTextInputProps extends ComponentProps<'input'> {
  readonly field: string;
  readonly toEdits: (text: string) => Edits;
}

/** An input for free text in the design. Its keystrokes form one undo step, which Escape reverts. */
export const DesignTextInput = ({ field, toEdits, ...input }: DesignTextInputProps): ReactNode => (
  <input
    type="text"
    dir="auto"
    onChange={({ target }) => editField(field, toEdits(target.value))}
    onBlur={endGesture}
    onKeyDown={({ key }) => key === 'Escape' && cancelGesture(field)}
    {...input}
  />
);
