import type { ReactNode } from 'react';

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly help?: string;
}

interface SegmentedProps<Value> {
  readonly label: string;
  readonly choices: readonly Choice<Value>[];
  readonly value: Value | null;
  readonly onChange: (value: Value) => void;
  readonly className?: string;
}

/** A row of buttons of which one is pressed. */
export function Segmented<Value>({
  label,
  choices,
  value,
  onChange,
  className = 'segmented',
}: SegmentedProps<Value>): ReactNode {
  return (
    <div className={className} role="group" aria-label={label}>
      {choices.map((choice) => (
        <button
          key={choice.label}
          aria-pressed={choice.value === value}
          data-help={choice.help}
          onClick={() => onChange(choice.value)}
        >
          {choice.label}
        </button>
      ))}
    </div>
  );
}
