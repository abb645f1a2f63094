import type { ReactNode } from 'react';
import { clamp } from '../../../base/math';
import type { Limits } from '../../../base/schemaParts';
import { allowedRange, type NumberKey } from '../../../design/design';
import { valueOf, type Edits } from '../../../design/edit';
import { editField, useDesign } from '../../../store/designStore';
import { readNumber } from './readNumber';
import { Slider } from './Slider';
import { TextField, type FieldDisplayProps } from './TextField';

interface NumberFieldProps extends FieldDisplayProps {
  readonly name: NumberKey;
  readonly step?: number;
  /** The slider's range. Values outside it can still be typed. */
  readonly slider?: readonly [min: number, max: number];
  /** The value to show while the design holds no number here, such as a solved inclination. */
  readonly solved?: number;
  /** A value to show in place of the design's own. */
  readonly shown?: number;
  /** Further edits to apply together with a new number. */
  readonly extraEdits?: Edits;
}

/** Rounds away floating-point noise, as in 0.30000000000000004. */
export const roundFloatNoise = (value: number): number => Number(value.toPrecision(10));

export function NumberField({
  name,
  step = 1,
  slider,
  solved,
  shown,
  extraEdits,
  ...display
}: NumberFieldProps): ReactNode {
  const limits: Limits = { unit: display.unit, ...allowedRange(name) };
  const given = useDesign((state) => valueOf(state.design, name));
  const value = shown ?? (typeof given === 'number' ? given : solved);
  const edits = (next: number): Edits => ({ ...extraEdits, [name]: roundFloatNoise(next) });
  return (
    <TextField
      name={name}
      unit={limits.unit}
      text={value === undefined ? '' : String(roundFloatNoise(value))}
      read={(text) => (display.blank && !text.trim() ? { [name]: null } : edits(readNumber(text, limits)))}
      nudge={(steps) =>
        edits(clamp((value ?? 0) + steps * step, limits.aboveMin ? step : limits.min, limits.max))
      }
      {...display}
    >
      {slider && (
        <Slider
          label={display.label}
          min={slider[0]}
          max={slider[1]}
          step={step}
          value={value ?? 0}
          onChange={(next) => editField(name, edits(next))}
        />
      )}
    </TextField>
  );
}
