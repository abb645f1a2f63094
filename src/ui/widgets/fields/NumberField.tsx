import type { ReactNode } from 'react';
import { clamp } from '../../../base/math';
import type { Limits } from '../../../base/schemaParts';
import { allowedRange, type NumberKey } from '../../../design/design';
import { valueOf, type Edits } from '../../../design/edit';
import { editField, useDesign } from '../../../store/designStore';
import { readNumber } from './readNumber';
import { Slider } from './Slider';
import { TextField, type FieldLook } from './TextField';

interface NumberFieldProps extends FieldLook {
  readonly name: NumberKey;
  readonly step?: number;
  /** The everyday part of the range. Typing reaches the rest. */
  readonly slider?: readonly [min: number, max: number];
  /** What to show while the design holds no number here, such as a solved inclination. */
  readonly solved?: number;
  /** What to show whatever the design holds. */
  readonly shown?: number;
  /** Edits that go with giving a number. */
  readonly along?: Edits;
}

/** Drops the dust of binary fractions. */
export const tidy = (value: number): number => Number(value.toPrecision(10));

export function NumberField({
  name,
  step = 1,
  slider,
  solved,
  shown,
  along,
  ...look
}: NumberFieldProps): ReactNode {
  const limits: Limits = { unit: look.unit, ...allowedRange(name) };
  const given = useDesign((state) => valueOf(state.design, name));
  const value = shown ?? (typeof given === 'number' ? given : solved);
  const edits = (next: number): Edits => ({ ...along, [name]: tidy(next) });
  return (
    <TextField
      name={name}
      unit={limits.unit}
      text={value === undefined ? '' : String(tidy(value))}
      read={(text) => (look.blank && !text.trim() ? { [name]: null } : edits(readNumber(text, limits)))}
      nudge={(steps) =>
        edits(clamp((value ?? 0) + steps * step, limits.aboveMin ? step : limits.min, limits.max))
      }
      {...look}
    >
      {slider && (
        <Slider
          label={look.label}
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
