import { formatMoment } from '../base/format';
import { oneOf, text, type Limits } from '../base/schemaParts';
import { BUDGET } from './inputs/budget';
import { COVERAGE } from './inputs/coverage';
import { input, inRow, list, number, section, type Input, type Values } from './inputs/declare';
import { ENVIRONMENT } from './inputs/environment';
import {
  epochInput,
  MAX_MEASUREMENTS,
  MAX_NAME_LENGTH,
  MEASUREMENT,
  ORBIT,
  SPACECRAFT,
} from './inputs/mission';
import { POWER } from './inputs/power';
import { REQUIREMENT_IDS, REQUIREMENT_LIMITS } from './inputs/requirements';
import { STORY } from './story';

export const DESIGN_FORMAT = 'heliosync-design';
export const DESIGN_VERSION = 1;

const INPUTS = {
  format: input(oneOf(DESIGN_FORMAT), DESIGN_FORMAT),
  version: input(oneOf(DESIGN_VERSION), DESIGN_VERSION),
  name: input(text(MAX_NAME_LENGTH), 'Imager, baseline'),
  model: inRow('Model', input(oneOf('classic', 'full'), 'classic')),
  epoch: inRow('Launch date', epochInput('2027-03-20T00:00:00Z'), (epoch) => formatMoment(Date.parse(epoch))),
  lifetimeYears: inRow('Design life', number(1, { min: 0, aboveMin: true, max: 50, unit: 'years' })),
  orbit: ORBIT,
  dragFactorRevPerDay2: inRow('Classic drag factor', number(0.0001, { min: 0, max: 1, unit: 'rev/day²' })),
  spacecraft: SPACECRAFT,
  ...ENVIRONMENT,
  ...BUDGET,
  ...COVERAGE,
  power: POWER,
  requirements: REQUIREMENT_LIMITS,
  requirementIds: REQUIREMENT_IDS,
  /** For a real satellite: the source of its data, and which inputs were fitted. */
  provenance: input(text(1000), ''),
  measurements: list(MEASUREMENT, MAX_MEASUREMENTS),
  story: STORY,
};
export const DESIGN = section(INPUTS);

/** Everything a user decides, exactly as the design file holds it. */
export type Design = Values<typeof INPUTS>;
export type Model = Design['model'];
export type RepeatCycle = NonNullable<Design['orbit']['repeat']>;
export type Spacecraft = Design['spacecraft'];
export type Environment = Values<typeof ENVIRONMENT>;
export type StationKeeping = Design['stationKeeping'];
export type Requirements = Design['requirements'];
export type Camera = Design['camera'];
export type Power = NonNullable<Design['power']>;
export type Site = Design['sites'][number];
export type Measurement = Design['measurements'][number];

type NumberPaths<Value, Path extends string> = Value extends number
  ? Path
  : Value extends readonly (infer Entry)[]
    ? NumberPaths<Entry, Path>
    : Value extends object
      ? { [Key in keyof Value & string]: NumberPaths<Value[Key], `${Path}.${Key}`> }[keyof Value & string]
      : never;
/** The dotted key of any number in a design. */
export type NumberKey = { [Key in keyof Design]: NumberPaths<Design[Key], Key> }[keyof Design];

export function allowedRange(key: NumberKey): Limits {
  const found = key.split('.').reduce<Input<unknown> | undefined>((one, name) => one?.parts?.[name], DESIGN);
  if (!found?.limits) throw new Error(`${key} has no limits`);
  return found.limits;
}

export const isSameDesign = (a: Design, b: Design): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The keys that describe or present a design, and change none of its results. */
export const DESCRIPTIVE_KEYS: readonly string[] = [
  'name',
  'story',
  'requirementIds',
  'provenance',
  'measurements',
] satisfies (keyof Design)[];

/** Returns a text that two designs share if they differ only in their descriptive keys. */
export const resultsKeyOf = (design: Design): string =>
  JSON.stringify(Object.entries(design).filter(([key]) => !DESCRIPTIVE_KEYS.includes(key)));

export const hasRequirements = (design: Design): boolean =>
  design.disposalRule !== null || limitsOf(design).length > 0;

/** Returns the key and the name of the first input that needs a thruster, if the design has one. */
export function usedPropulsion({
  stationKeeping,
  injection,
  spacecraft,
}: Design): { key: string; name: string } | undefined {
  return [
    { key: 'stationKeeping.altitude', name: 'Altitude maintenance', isUsed: stationKeeping.altitude },
    {
      key: 'stationKeeping.inclination',
      name: 'Inclination maintenance',
      isUsed: stationKeeping.inclination,
    },
    {
      key: 'injection.parkingAltitudeKm',
      name: 'A parking orbit',
      isUsed: injection.parkingAltitudeKm !== null,
    },
    {
      key: 'injection.parkingInclinationDeg',
      name: 'A parking orbit',
      isUsed: injection.parkingInclinationDeg !== null,
    },
    {
      key: 'spacecraft.thrustMillinewtons',
      name: 'Electric thrust',
      isUsed: spacecraft.thrustMillinewtons !== null,
    },
  ].find(({ isUsed }) => isUsed);
}

/** Returns the requirements for which the user has set a limit, in a fixed order. */
export const limitsOf = ({ requirements }: Design): { key: keyof Requirements; limit: number }[] =>
  (Object.keys(requirements) as (keyof Requirements)[]).flatMap((key) => {
    const limit = requirements[key];
    return limit === null ? [] : [{ key, limit }];
  });
