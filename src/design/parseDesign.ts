import { DEFAULT_DESIGN, DESIGN_FORMAT, DESIGN_VERSION, type Design } from './design';
import { InputError } from '../base/InputError';
import { constantActivity, designSchema, namedActivity } from './inputs/mission';
import { check } from '../base/schemaParts';

type Tree = Record<string, unknown>;
const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function checkHeading(input: unknown): asserts input is Tree {
  if (!isTree(input) || input.format !== DESIGN_FORMAT) {
    throw new InputError('format', `This is not a Heliosync design: it needs "format": "${DESIGN_FORMAT}".`);
  }
  if (input.version === undefined)
    throw new InputError('version', `Missing. Add "version": ${DESIGN_VERSION}.`);
  if (typeof input.version === 'number' && input.version > DESIGN_VERSION) {
    throw new InputError(
      'version',
      `This design is version ${input.version}, from a newer Heliosync. This one reads version ${DESIGN_VERSION}: update it.`,
    );
  }
}

function withDefaults(input: Tree, defaults: Tree): Tree {
  const filled = { ...input };
  for (const [key, fallback] of Object.entries(defaults)) {
    const given = input[key];
    if (given === undefined) filled[key] = fallback;
    else if (isTree(given) && isTree(fallback)) filled[key] = withDefaults(given, fallback);
  }
  return filled;
}

/** The one gate for designs, from a file or from the form. Fills in defaults, or throws an InputError. */
export function parseDesign(input: unknown): Design {
  checkHeading(input);
  const hasRepeat = isTree(input.orbit) && input.orbit.repeat !== undefined;
  const defaults = hasRepeat
    ? { ...DEFAULT_DESIGN, orbit: { ...DEFAULT_DESIGN.orbit, altitudeKm: undefined } }
    : DEFAULT_DESIGN;
  const design = check(designSchema, withDefaults(input, defaults));
  if (hasRepeat && design.orbit.altitudeKm !== undefined) {
    throw new InputError('orbit.repeat', 'Give either "altitudeKm" or "repeat", not both.');
  }
  const solarActivity = isTree(design.solarActivity)
    ? check(constantActivity, design.solarActivity, 'solarActivity')
    : check(namedActivity, design.solarActivity, 'solarActivity');
  return { ...design, solarActivity };
}
