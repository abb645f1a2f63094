import { orNull, refuse } from '../base/InputError';
import type { Design } from '../design/design';
import { encodingWarnings } from '../files/decodeText';
import { readDesignFile } from '../files/designFile';
import { recogniseFile } from '../files/fileKind';
import { toSingleLine } from './summary';

export const printWarning = (text: string): void =>
  console.error(`heliosync: warning: ${toSingleLine(text)}`);

const OTHER_KINDS = {
  elements: 'This is an element file, not a design. Make a design from it with "import".',
  sites: 'This is a list of sites, not a design. Add it to a design with "import --into".',
  solar: 'This is a solar activity file, not a design. Add it to a design with "import --into".',
};

/** Reads a design. A file of no known kind gets the messages of a damaged design, because that is what was asked for. */
export function readDesign(given: Uint8Array): Design {
  const { kind, bytes } = orNull(() => recogniseFile(given)) ?? { kind: 'design', bytes: given };
  if (kind !== 'design') refuse(OTHER_KINDS[kind]);
  const design = readDesignFile(bytes);
  encodingWarnings(bytes).forEach(printWarning);
  return design;
}
