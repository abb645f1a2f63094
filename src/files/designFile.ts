import type { Design } from '../design/design';
import { decodeText } from './decodeText';
import { parseDesign } from '../design/parseDesign';
import { parseJson } from './parseJson';

/** JSON with a key that no element file has. A damaged design still counts, so that it gets a design's messages. */
export function isDesignFile(bytes: Uint8Array): boolean {
  const start = decodeText(bytes.subarray(0, 4096));
  return /^\s*\{/.test(start) && /"(format|orbit|lifetimeYears)"|heliosync-design/.test(start);
}

export const readDesignFile = (bytes: Uint8Array): Design => parseDesign(parseJson(decodeText(bytes)));

export const writeDesignFile = (design: Design): string => `${JSON.stringify(design, null, 2)}\n`;
