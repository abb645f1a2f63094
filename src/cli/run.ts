import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { analyse } from '../engine/analyse';
import { InputError } from '../engine/InputError';
import { checkFileSize, readDesignFile } from '../files/designFile';
import { resultJson } from '../files/resultJson';
import { summary } from './summary';

const READ_FAULTS: Record<string, string> = {
  ENOENT: 'No such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'No permission to read this file.',
};

async function readBytes(path: string): Promise<Uint8Array> {
  if (path === '-') return buffer(process.stdin);
  try {
    checkFileSize((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(path, READ_FAULTS[code] ?? message);
  }
}

export async function run(path: string, asJson: boolean): Promise<string> {
  const result = analyse(readDesignFile(await readBytes(path)));
  return asJson ? JSON.stringify(resultJson(result), null, 2) : summary(result);
}
