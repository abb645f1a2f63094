import { InputError } from '../base/InputError';
import { check, isObject } from '../base/schemaParts';
import { DESIGN, DESIGN_FORMAT, DESIGN_VERSION, usedPropulsion, type Design } from './design';

const DEFAULT_ALTITUDE_KM = 400;

function checkFormatAndVersion(input: unknown): asserts input is Record<string, unknown> {
  if (!isObject(input) || input.format !== DESIGN_FORMAT) {
    throw new InputError('format', `This is not a Heliosync design: it needs "format": "${DESIGN_FORMAT}".`);
  }
  if (input.version === undefined)
    throw new InputError('version', `The version is missing. Add "version": ${DESIGN_VERSION}.`);
  if (typeof input.version === 'number' && input.version > DESIGN_VERSION) {
    throw new InputError(
      'version',
      `This design is version ${input.version}, from a newer Heliosync. This release reads only version ${DESIGN_VERSION}, so update Heliosync.`,
    );
  }
}

/** Validates a design from any source (file, script or form) and fills in its defaults. Throws an InputError. */
export function parseDesign(input: unknown): Design {
  checkFormatAndVersion(input);
  const design = check(DESIGN.schema, input);
  const { altitudeKm, repeat, ...rest } = design.orbit;
  if (repeat && altitudeKm !== undefined)
    throw new InputError('orbit.repeat', 'Give either "altitudeKm" or "repeat", not both.');
  const needsThruster = !design.spacecraft.hasPropulsion && usedPropulsion(design);
  if (needsThruster)
    throw new InputError(
      needsThruster.key,
      `${needsThruster.name} needs propulsion, and this spacecraft has none ("hasPropulsion": false).`,
    );
  const { satellites, planes, phasing } = design.constellation;
  if (satellites % planes)
    throw new InputError(
      'constellation.planes',
      `${satellites} satellite${satellites === 1 ? '' : 's'} cannot be divided evenly among ${planes} planes.`,
    );
  if (phasing >= planes)
    throw new InputError(
      'constellation.phasing',
      `The phasing must be below the number of planes, ${planes}.`,
    );
  return {
    ...design,
    orbit: { altitudeKm: repeat ? undefined : (altitudeKm ?? DEFAULT_ALTITUDE_KM), repeat, ...rest },
  };
}

export const DEFAULT_DESIGN = parseDesign({ format: DESIGN_FORMAT, version: DESIGN_VERSION });
