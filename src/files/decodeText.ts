import { InputError } from '../base/InputError';

function utf16Encoding([first, second]: Uint8Array): string | undefined {
  // Without a byte-order mark, a file that starts with an ASCII letter still has a zero on one side of it.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** Bytes 0x80 to 0x9F of Windows-1252, which some releases of Node decode as Latin-1 controls. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  }
}

/** Text from UTF-8, UTF-16 or Windows-1252, with "\n" for every kind of line end. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  if (text.includes('\0'))
    throw new InputError('', 'This is not a text file in UTF-8, UTF-16 or Windows-1252.');
  return text.replace(/\r\n?/g, '\n');
}

const LARGEST_FILE_MB = 50;

/** Call before reading a file into memory. */
export function checkFileSize(sizeBytes: number): void {
  if (sizeBytes > LARGEST_FILE_MB * 1e6)
    throw new InputError('', `The file is over the limit of ${LARGEST_FILE_MB} MB.`);
}
