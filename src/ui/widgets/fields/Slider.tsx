import type { CSSProperties, ReactNode } from 'react';
import { clamp } from '../../../base/math';
import { endGesture } from '../../../store/designStore';

interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

interface SliderProps extends SliderRange {
  readonly label: string;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

/** For dragging. The keyboard has the same steps in the text field beside it, so Tab skips the slider. */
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
