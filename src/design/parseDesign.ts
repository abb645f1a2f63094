import { InputError } from '../base/InputError';
import { check, isObject } from '../base/schemaParts';
import { DESIGN, DESIGN_FORMAT, DESIGN_VERSION, type Design } from './design';

const USUAL_ALTITUDE_KM = 400;

function checkHeading(input: unknown): asserts input is Record<string, unknown> {
  if (!isObject(input) || input.format !== DESIGN_FORMAT) {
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

/** The one gate for designs, from a file, a script or the form. Fills in defaults, or throws an InputError. */
export function parseDesign(input: unknown): Design {
  checkHeading(input);
  const design = check(DESIGN.schema, input);
  const { altitudeKm, repeat, ...rest } = design.orbit;
  if (repeat && altitudeKm !== undefined)
    throw new InputError('orbit.repeat', 'Give either "altitudeKm" or "repeat", not both.');
  const { satellites, planes, phasing } = design.constellation;
  if (satellites % planes)
    throw new InputError(
      'constellation.planes',
      `${satellites} satellite${satellites === 1 ? '' : 's'} cannot be shared evenly among ${planes} planes.`,
    );
  if (phasing >= planes)
    throw new InputError(
      'constellation.phasing',
      `The phasing must be below the number of planes, ${planes}.`,
    );
  return {
    ...design,
    orbit: { altitudeKm: repeat ? undefined : (altitudeKm ?? USUAL_ALTITUDE_KM), repeat, ...rest },
  };
}

export const DEFAULT_DESIGN = parseDesign({ format: DESIGN_FORMAT, version: DESIGN_VERSION });
