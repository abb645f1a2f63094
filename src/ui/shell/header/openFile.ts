import { clockToHours } from '../../../base/format';
import { InputError } from '../../../base/InputError';
import type { Design } from '../../../design/design';
import { daylightNode } from '../../../engine/astro/time';
import { checkFileSize, encodingWarnings } from '../../../files/decodeText';
import { readDesignFile } from '../../../files/designFile';
import { openDesign, useDesign } from '../../../store/designStore';
import { importElementFile, previewSites } from '../../../store/importStore';
import { closeDialog, dismissNotice, notify, setNode, usePage, warn } from '../../../store/pageStore';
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

/** Opens a design, previews a list of sites, adds solar activity, or lists the objects of an element file. */
export async function openFile(file: File, onError?: (message: string) => void): Promise<void> {
  const showError = (message: string): void => {
    if (['import', 'paste'].includes(usePage.getState().dialog ?? '')) closeDialog();
    const text = `${file.name} was not opened. ${message.replace(/^(line|record|feature|placemark) /, (word) => `In ${word}`)}`;
    // A notice would be hidden behind the dialog that asked for the file.
    if (onError && usePage.getState().dialog) onError(text);
    else warn(text);
  };
  try {
    checkFileSize(file.size);
    const { recogniseFile } = await import('../../../files/fileKind');
    const recognised = recogniseFile(new Uint8Array(await file.arrayBuffer()));
    const { kind, bytes } = recognised;
    if (kind === 'elements') return importElementFile({ name: file.name, onError: showError }, bytes);
    if (kind === 'sites')
      return previewSites(
        file.name,
        (await import('../../../files/sites/readSiteTable')).readSiteTable(recognised),
      );
    if (kind === 'design') {
      openMission(readDesignFile(bytes));
      notify(
        [`Opened ${file.name}. Undo restores your previous design.`, ...encodingWarnings(bytes)].join(' '),
      );
    } else {
      const { readSolarFile } = await import('../../../files/solarFiles');
      const { design } = useDesign.getState();
      const solarData = readSolarFile(bytes, design.solarData);
      openDesign({ ...design, solarData });
      notify(
        `This design now carries the solar activity from ${file.name}. ${solarSourceSentence({ ...design, solarData })}`,
      );
    }
    closeDialog();
  } catch (error) {
    showError(error instanceof InputError ? error.message : 'The file could not be read.');
  }
}

export const PASTED_TEXT = 'The pasted text';

export const openText = (text: string): void => void openFile(new File([text], PASTED_TEXT));
