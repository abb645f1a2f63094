import { isObject } from '../base/schemaParts';
import { DESIGN } from '../design/design';
import type { Input } from '../design/inputs/declare';
import type { Forecast } from '../engine/assessment/parts';
import { altitudeKmAt } from '../engine/models/trajectory';

const ESSENTIAL = ['Altitude', 'LTAN (LTDN)', 'Launch date', 'Design life', 'Model'];
/** Rows that a design which does not use them goes without. */
const OPTIONAL = [
  'Downlink rate',
  'Constellation',
  'Disposal rule',
  'Collision avoidance',
  'Imported solar data',
  'Specific impulse',
  'Thrust',
  'Δv margin',
];
export const ESSENTIAL_INPUTS = ESSENTIAL.length;

/** Lists a design's inputs as text, for the comparison and the report. The essential inputs come first. */
export function inputRows({ design, trajectory }: Forecast): [label: string, text: string][] {
  const rows = new Map<string, string[]>(ESSENTIAL.map((label) => [label, []]));
  const gather = ({ parts = {} }: Input<unknown>, values: Record<string, unknown>): void => {
    for (const [key, part] of Object.entries(parts)) {
      const [{ row }, value] = [part, values[key]];
      if (row) rows.set(row.label, [...(rows.get(row.label) ?? []), row.show(value as never, values)]);
      else if (isObject(value)) gather(part, value);
    }
  };
  gather(DESIGN, design);
  const { repeat } = design.orbit;
  const cycle = repeat ? ` (${repeat.revolutions} revolutions in ${repeat.days} days)` : '';
  rows.set('Altitude', [`${Number(altitudeKmAt(trajectory, 0).toFixed(3))} km${cycle}`]);
  return [...rows]
    .filter(([label, texts]) => !OPTIONAL.includes(label) || texts.some(Boolean))
    .map(([label, texts]) => [label, texts.filter(Boolean).join(', ') || 'none']);
}
