import { refuse } from '../base/InputError';

function utf16Encoding([first, second]: Uint8Array): string | undefined {
  // Without a byte-order mark, a file that starts with an ASCII letter still has a zero on one side of it.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** Bytes 0x80 to 0x9F of Windows-1252. The rest are as in Unicode. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** A whole UTF-8 character, or else one stray byte, in text that was read a byte at a time. */
const NON_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function decodeStrictly(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(utf16Encoding(bytes) ?? 'utf-8', { fatal: !utf16Encoding(bytes) }).decode(bytes);
  } catch {
    return null;
  }
}

/**
 * Decodes valid UTF-8 sequences as UTF-8 and any other byte as Windows-1252, so that one bad byte spoils
 * nothing else.
 */
function decodeLeniently(bytes: Uint8Array): string {
  const [utf8, chunks] = [new TextDecoder(), [] as string[]];
  for (let start = 0; start < bytes.length; start += 8192)
    chunks.push(String.fromCharCode(...bytes.subarray(start, start + 8192)));
  return chunks
    .join('')
    .replace(NON_ASCII, (found) =>
      found.length > 1
        ? utf8.decode(Uint8Array.from(found, (byte) => byte.charCodeAt(0)))
        : WINDOWS_1252.charAt(found.charCodeAt(0) - 0x80) || found,
    );
}

export const encodingWarnings = (bytes: Uint8Array): string[] =>
  decodeStrictly(bytes) === null
    ? ['Some of the file is not UTF-8, and was read as Windows-1252. Check any accents in names.']
    : [];

export interface Line {
  readonly text: string;
  readonly number: number;
}

/** Yields the non-empty lines one at a time, so that a large file needs no array of lines. */
export function* linesOf(text: string): Generator<Line> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    if (end > start) yield { text: text.slice(start, end), number };
    start = end + 1;
  }
}

/** Decodes UTF-8, UTF-16 or Windows-1252, and converts every line ending to "\n". */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeStrictly(bytes) ?? decodeLeniently(bytes);
  if (text.includes('\0')) refuse('This is not a text file in UTF-8, UTF-16 or Windows-1252.');
  return text.replace(/\r\n?/g, '\n');
}

const MAX_FILE_MB = 50;

/** Call before reading a file into memory. */
export function checkFileSize(sizeBytes: number): void {
  if (sizeBytes > MAX_FILE_MB * 1e6) refuse(`The file is over the limit of ${MAX_FILE_MB} MB.`);
}

/** Text copied from a web page can have no-break spaces, zero-width characters and Unicode minus signs. */
export const cleanText = (text: string): string =>
  text
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\u2212\u2011]/g, '-');
