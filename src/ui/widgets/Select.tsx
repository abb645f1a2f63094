import type { ReactNode } from 'react';
import { at } from '../../base/math';
import type { Choice } from './Segmented';

interface SelectProps<Value> {
  readonly label: string;
  readonly choices: readonly Choice<Value>[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly help?: string;
  /** Keeps the label for screen readers only. */
  readonly bare?: boolean;
}

export function Select<Value>({
  label,
  choices,
  value,
  onChange,
  help,
  bare,
}: SelectProps<Value>): ReactNode {
  const select = (
    <select
      aria-label={label}
      data-help={bare ? help : undefined}
      value={choices.findIndex((choice) => choice.value === value)}
      onChange={({ target }) => onChange(at(choices, target.selectedIndex).value)}
    >
      {choices.map((choice, index) => (
        <option key={choice.label} value={index}>
          {choice.label}
        </option>
      ))}
    </select>
  );
  if (bare) return select;
  return (
    <label className="field" data-help={help}>
      <span>{label}</span>
      {select}
    </label>
  );
}
