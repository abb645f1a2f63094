import type { Design } from '../engine/design';
import { InputError } from '../engine/InputError';
import { decodeText } from './decodeText';
import { parseDesign } from './parseDesign';
import { parseJson } from './parseJson';

const LARGEST_FILE_MB = 5;

/** Call before reading a file into memory. */
export function checkFileSize(sizeBytes: number): void {
  if (sizeBytes > LARGEST_FILE_MB * 1e6)
    throw new InputError('', `The file is over ${LARGEST_FILE_MB} MB, too large for a design.`);
}

export const readDesignFile = (bytes: Uint8Array): Design => parseDesign(parseJson(decodeText(bytes)));

export const writeDesignFile = (design: Design): string => `${JSON.stringify(design, null, 2)}\n`;
