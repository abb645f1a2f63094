import { refuse } from '../../base/InputError';
import { check, oneOf, readBy } from '../../base/schemaParts';
import { input, inRow, list, nullable, number, section } from './declare';

/** The directions that a solar panel can face. The first six are the faces of a nadir-pointing spacecraft. */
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
  /** The area of the solar cells, not of the whole panel. */
  areaM2: number(undefined, { min: 0, aboveMin: true, max: 10_000, unit: 'm²' }),
});

const panels = list(panel, MAX_PANELS);
const nonEmptyPanels = readBy((given) => {
  const checked = check(panels.schema, given);
  return checked.length > 0 ? checked : refuse('Give at least one solar panel.');
});

export const POWER = nullable(
  section({
    panels: inRow('Solar array', { schema: nonEmptyPanels, parts: panels.parts }, (all) =>
      all.map(({ facing, areaM2 }) => `${areaM2} m² ${facing}`).join(', '),
    ),
    efficiency: inRow(
      'Solar cells',
      number(0.3, { min: 0, aboveMin: true, max: 1 }),
      (fraction) => `${Number((100 * fraction).toPrecision(6))}% efficiency`,
    ),
    degradationPercentPerYear: inRow(
      'Solar cells',
      number(0, { min: 0, max: 50, unit: '%' }),
      (percent) => `${percent}% degradation a year`,
    ),
    loadW: inRow('Power load', number(10, { min: 0, aboveMin: true, max: 1_000_000, unit: 'W' })),
    batteryWh: inRow('Battery capacity', number(40, { min: 0, aboveMin: true, max: 10_000_000, unit: 'Wh' })),
  }),
);
