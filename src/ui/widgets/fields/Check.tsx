import type { ReactNode } from 'react';
import type { SceneElement } from '../../../design/view';

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly help?: string;
  readonly lights?: SceneElement;
}

export function Check({ label, checked, onChange, help, lights }: CheckboxProps): ReactNode {
  return (
    <label className="check" data-help={help} data-lights={lights}>
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}
