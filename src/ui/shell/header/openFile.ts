import { clockToHours } from '../../../base/format';
import { InputError } from '../../../base/InputError';
import type { Design } from '../../../design/design';
import { daylightNode } from '../../../engine/astro/time';
import { checkFileSize, encodingWarnings } from '../../../files/decodeText';
import { isDesignFile, readDesignFile } from '../../../files/designFile';
import { readCatalogue } from '../../../store/importStore';
import { closeDialog, dismissNotice, notify, setNode, usePage, warn } from '../../../store/pageStore';
import { addSites, usualKind } from '../../../store/sites';
import { workspace } from '../../services';

/** A design does not say at which node it was typed, and missions are known by their daytime one. */
export function openMission(design: Design): void {
  dismissNotice();
  workspace.switchDesign(design);
  setNode(daylightNode(clockToHours(design.orbit.ltan)));
}

/** Opens a design, adds sites, or lists the objects of an element file. The content says which it is. */
export async function openFile(file: File): Promise<void> {
  const fail = (message: string): void => {
    if (['import', 'paste'].includes(usePage.getState().dialog ?? '')) closeDialog();
    warn(`${file.name} was not opened. ${message.replace(/^(line|record) /, (word) => `In ${word}`)}`);
  };
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isDesignFile(bytes)) {
      openMission(readDesignFile(bytes));
      closeDialog();
      return notify(
        [`Opened ${file.name}. Undo brings back the design you had.`, ...encodingWarnings(bytes)].join(' '),
      );
    }

    const { isSiteFile, readSites } = await import('../../../files/sites');
    if (isSiteFile(bytes)) {
      addSites(readSites(bytes, usualKind()));
      return closeDialog();
    }
    readCatalogue(file.name, bytes, fail);
  } catch (error) {
    fail(error instanceof InputError ? error.message : 'It could not be read.');
  }
}

export const openText = (text: string): void => void openFile(new File([text], 'The pasted text'));
