import type { CSSProperties, ReactNode } from 'react';
import { clamp } from '../../../base/math';
import { endGesture } from '../../../store/designStore';

interface SliderProps {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly label: string;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

/**
 * A slider for the pointer. Tab skips it, because the text field beside it takes the same steps from the
 * arrow keys.
 */
export function Slider({ label, value, onChange, min, max, step }: SliderProps): ReactNode {
  return (
    <input
      type="range"
      tabIndex={-1}
      aria-label={`${label} slider`}
      style={{ '--share': clamp((value - min) / (max - min), 0, 1) } as CSSProperties}
      {...{ min, max, step, value }}
      onChange={({ target }) => onChange(target.valueAsNumber)}
      onPointerUp={endGesture}
    />
  );
}
