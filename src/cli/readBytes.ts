import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '../base/InputError';
import { checkFileSize } from '../files/decodeText';

const READ_ERRORS: Record<string, string> = {
  ENOENT: 'No such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'No permission to read this file.',
};

/**
 * Reads a file, or standard input for "-". A pipe's size is unknown in advance, so it is checked while
 * reading.
 */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path !== '-') checkFileSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    let sizeBytes = 0;
    const stream: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
    for await (const chunk of stream) {
      checkFileSize((sizeBytes += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(path, READ_ERRORS[code] ?? message);
  }
}
