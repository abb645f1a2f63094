import { clockToHours } from '../../../base/format';
import { InputError } from '../../../base/InputError';
import type { Design } from '../../../design/design';
import { daylightNode } from '../../../engine/astro/time';
import { checkFileSize, encodingWarnings } from '../../../files/decodeText';
import { isDesignFile, readDesignFile } from '../../../files/designFile';
import { openDesign, useDesign } from '../../../store/designStore';
import { importElementFile } from '../../../store/importStore';
import { closeDialog, dismissNotice, notify, setNode, usePage, warn } from '../../../store/pageStore';
import { addSites, defaultSiteKind } from '../../../store/sites';
import { solarSourceSentence } from '../../../wording/disposalRule';
import { workspace } from '../../services';

/**
 * Opens a design and shows its daytime node. A design file does not record which node was typed, and
 * missions usually quote the daytime one.
 */
export function openMission(design: Design): void {
  dismissNotice();
  workspace.switchDesign(design);
  setNode(daylightNode(clockToHours(design.orbit.ltan)));
  focusWorkspace();
}

/** Takes the focus from a menu's button, so that Space plays the mission instead of reopening the menu. */
export const focusWorkspace = (): void => document.querySelector('main')?.focus({ preventScroll: true });

/** Opens a design, adds sites or solar activity, or lists the objects of an element file, depending on the file's content. */
export async function openFile(file: File): Promise<void> {
  const showError = (message: string): void => {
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
        [`Opened ${file.name}. Undo restores your previous design.`, ...encodingWarnings(bytes)].join(' '),
      );
    }

    const { isSolarFile, readSolarFile } = await import('../../../files/solarFiles');
    if (isSolarFile(bytes)) {
      const { design } = useDesign.getState();
      const solarData = readSolarFile(bytes, design.solarData);
      openDesign({ ...design, solarData });
      closeDialog();
      return notify(
        `This design now carries the solar activity from ${file.name}. ${solarSourceSentence({ ...design, solarData })}`,
      );
    }
    const { isSiteFile, readSites } = await import('../../../files/sites');
    if (isSiteFile(bytes)) {
      addSites(readSites(bytes, defaultSiteKind()));
      return closeDialog();
    }
    importElementFile({ name: file.name, onError: showError }, bytes);
  } catch (error) {
    showError(error instanceof InputError ? error.message : 'The file could not be read.');
  }
}

export const openText = (text: string): void => void openFile(new File([text], 'The pasted text'));
