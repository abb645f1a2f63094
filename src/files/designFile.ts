import { refuse } from '../base/InputError';
import type { Design } from '../design/design';
import { parseDesign } from '../design/parseDesign';
import { decodeText } from './decodeText';
import { parseJson } from './parseJson';

/**
 * Whether the file is JSON with a key that no element file has. A damaged design also counts, so that it
 * gets the error messages of a design.
 */
export function isDesignFile(bytes: Uint8Array): boolean {
  const start = decodeText(bytes.subarray(0, 4096));
  return /^[ \t]*\{/m.test(start) && /"(format|orbit|lifetimeYears)"|heliosync-design/.test(start);
}

const MAX_DESIGN_MB = 2;

export function readDesignFile(bytes: Uint8Array): Design {
  if (bytes.length > MAX_DESIGN_MB * 1e6) refuse(`A design file is at most ${MAX_DESIGN_MB} MB.`);
  return parseDesign(parseJson(decodeText(bytes)));
}

export const writeDesignFile = (design: Design): string => `${JSON.stringify(design, null, 2)}\n`;
