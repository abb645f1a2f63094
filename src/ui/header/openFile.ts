import { InputError } from '../../engine/InputError';
import { checkFileSize, readDesignFile } from '../../files/designFile';
import { notify, warn } from '../../store/pageStore';
import { switchDesign } from '../../store/workspace';

export async function openFile(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    switchDesign(readDesignFile(new Uint8Array(await file.arrayBuffer())));
    notify(`Opened ${file.name}. Undo brings back the design you had.`);
  } catch (error) {
    warn(
      `${file.name} was not opened. ${error instanceof InputError ? error.message : 'It could not be read.'}`,
    );
  }
}
