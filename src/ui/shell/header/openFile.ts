import { InputError } from '../../../base/InputError';
import { checkFileSize } from '../../../files/decodeText';
import { isDesignFile, readDesignFile } from '../../../files/designFile';
import { readCatalogue } from '../../../store/importStore';
import { closeDialog, notify, usePage, warn } from '../../../store/pageStore';
import { switchDesign } from '../../../store/Workspace';

/** Opens a design, or lists the objects of an element file. The content says which it is. */
export async function openFile(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isDesignFile(bytes)) {
      switchDesign(readDesignFile(bytes));
      closeDialog();
      return notify(`Opened ${file.name}. Undo brings back the design you had.`);
    }
    usePage.setState({ dialog: 'import', notice: null });
    await readCatalogue(file.name, bytes);
  } catch (error) {
    closeDialog();
    warn(
      `${file.name} was not opened. ${error instanceof InputError ? error.message.replace(/^(line|record) /, (word) => `In ${word}`) : 'It could not be read.'}`,
    );
  }
}

export const openText = (text: string): void => void openFile(new File([text], 'The pasted text'));
