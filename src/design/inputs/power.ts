import { InputError } from '../../base/InputError';
import { check, oneOf, readBy } from '../../base/schemaParts';
import { input, inRow, list, nullable, number, section } from './declare';

/** The first six are faces of a body that points at the ground. */
export const FACINGS = [
  'zenith',
  'nadir',
  'forward',
  'aft',
  'normal',
  'antinormal',
  'sun',
  'tumbling',
] as const;
export type Facing = (typeof FACINGS)[number];
export const MAX_PANELS = 24;

const panel = section({
  facing: input(oneOf(...FACINGS)),
  /** Of cells. */
  areaM2: number(undefined, { min: 0, aboveMin: true, max: 10_000, unit: 'm²' }),
});

const panels = list(panel, MAX_PANELS);
const somePanels = readBy((given) => {
  const checked = check(panels.schema, given);
  if (checked.length === 0) throw new InputError('', 'Give at least one panel.');
  return checked;
});

export const POWER = nullable(
  section({
    panels: inRow('Panels', { schema: somePanels, parts: panels.parts }, (all) =>
      all.map(({ facing, areaM2 }) => `${areaM2} m² ${facing}`).join(', '),
    ),
    efficiency: inRow(
      'Cells',
      number(0.3, { min: 0, aboveMin: true, max: 1 }),
      (share) => `${Number((100 * share).toPrecision(6))}%`,
    ),
    degradationPercentPerYear: inRow(
      'Cells',
      number(0, { min: 0, max: 50, unit: '%' }),
      (percent) => `losing ${percent}% a year`,
    ),
    loadW: inRow('Load, battery', number(10, { min: 0, aboveMin: true, max: 1_000_000, unit: 'W' })),
    batteryWh: inRow('Load, battery', number(40, { min: 0, aboveMin: true, max: 10_000_000, unit: 'Wh' })),
  }),
);
