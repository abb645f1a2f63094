import { refuse } from '../base/InputError';
import type { Design } from '../design/design';
import { parseDesign } from '../design/parseDesign';
import { decodeText } from './decodeText';
import { parseJson } from './parseJson';

export const MAX_DESIGN_MB = 2;

export function readDesignFile(bytes: Uint8Array): Design {
  if (bytes.length > MAX_DESIGN_MB * 1e6) refuse(`A design file is at most ${MAX_DESIGN_MB} MB.`);
  return parseDesign(parseJson(decodeText(bytes)));
}

export const writeDesignFile = (design: Design): string => `${JSON.stringify(design, null, 2)}\n`;
