import type { ReactNode } from 'react';
import { valueOf } from '../../../design/edit';
import { editOnce, useDesign } from '../../../store/designStore';
import { Checkbox } from './Checkbox';

/** A checkbox for a boolean value of the design. */
export function FlagField({ name, label, help }: { name: string; label: string; help: string }): ReactNode {
  const checked = useDesign((state) => valueOf(state.design, name) === true);
  return (
    <Checkbox label={label} help={help} checked={checked} onChange={(on) => editOnce(name, { [name]: on })} />
  );
}
