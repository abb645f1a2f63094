import type { ReactNode } from 'react';
import type { SceneElement } from '../../../design/view';

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly help?: string;
  readonly highlights?: SceneElement;
}

export function Checkbox({ label, checked, onChange, help, highlights }: CheckboxProps): ReactNode {
  return (
    <label className="check" data-help={help} data-highlights={highlights}>
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}
