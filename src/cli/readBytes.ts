import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '../base/InputError';
import { checkFileSize } from '../files/decodeText';

const READ_FAULTS: Record<string, string> = {
  ENOENT: 'No such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'No permission to read this file.',
};

/** A file, or standard input for "-". A pipe has no size to ask for, so it is measured as it comes. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path !== '-') checkFileSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    let sizeBytes = 0;
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      checkFileSize((sizeBytes += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(path, READ_FAULTS[code] ?? message);
  }
}
