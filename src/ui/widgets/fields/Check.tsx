import type { ReactNode } from 'react';
import type { Thing } from '../../../design/view';

interface CheckProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly help?: string;
  readonly lights?: Thing;
}

export function Check({ label, checked, onChange, help, lights }: CheckProps): ReactNode {
  return (
    <label className="check" data-help={help} data-lights={lights}>
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}
