import { NEW_DESIGN } from '../../design/examples';
import { writeDesignFile } from '../../files/designFile';
import { togglePlaying } from '../../store/clockStore';
import { stepHistory, useDesign } from '../../store/designStore';
import { setTheme, showDialog, usePage, type DialogName } from '../../store/pageStore';
import { findProposals } from '../../store/proposalStore';
import { exportPage } from '../review/export/exportPage';
import { present } from '../review/story/fullScreen';
import { workspace } from '../services';
import { chooseFile } from '../widgets/chooseFile';
import { download, withExportErrors } from '../widgets/download';
import { openMission } from './header/openFile';

/** A command. The menus, the keyboard shortcuts and the search all list the same ones. */
export interface Action {
  readonly label: string;
  readonly detail?: string;
  readonly shortcut?: string;
  readonly run: () => void;
}

function saveDesign(): void {
  workspace.markDownloaded();
  download(writeDesignFile(useDesign.getState().design), 'json');
}

const opens = (dialog: DialogName, label: string, detail?: string, shortcut?: string): Action => ({
  label,
  detail,
  shortcut,
  run: () => showDialog(dialog),
});

export const ACTIONS = {
  new: { label: 'New design', run: () => openMission(NEW_DESIGN) },
  open: {
    label: 'Open…',
    detail: 'A design, a TLE or OMM, a list of sites, or solar activity',
    shortcut: 'Ctrl+O',
    run: chooseFile,
  },
  paste: opens('paste', 'Paste elements…'),
  save: { label: 'Save', detail: 'Download this design as a file', shortcut: 'Ctrl+S', run: saveDesign },
  undo: { label: 'Undo', shortcut: 'Ctrl+Z', run: () => stepHistory('undo') },
  redo: { label: 'Redo', shortcut: 'Ctrl+Shift+Z', run: () => stepHistory('redo') },
  find: opens('find', 'Find an input, view or action', undefined, 'Ctrl+K'),
  share: opens('share', 'Share'),
  present: {
    label: 'Present',
    detail: 'Show this design as full-screen slides',
    shortcut: 'P',
    run: present,
  },
  play: { label: 'Play or pause', shortcut: 'Space', run: togglePlaying },
  search: {
    label: 'Make it pass',
    detail: 'Propose changes that meet every requirement',
    run: findProposals,
  },
  theme: {
    label: 'Switch between the light and dark themes',
    run: () => setTheme(usePage.getState().theme === 'dark' ? 'light' : 'dark'),
  },
  help: opens('help', 'Help, credits and licences', undefined, '?'),
} satisfies Record<string, Action>;

const EXPORT_PAGE: Action = {
  label: 'Self-contained page',
  detail: 'One HTML file that presents this design with no network',
  run: withExportErrors(exportPage),
};

export const EXPORT_ACTIONS: readonly Action[] = [
  opens('slides', 'Slides…', 'The story as a PowerPoint deck'),
  opens('picture', 'Picture of the scene…', 'PNG up to 3840 × 2160. Each chart has its own save buttons.'),
  opens('video', 'Video of the drift…', 'MP4 or WebM'),
  opens('report', 'Review report…', 'To print, or save as PDF'),
  opens('data', 'Orbit data…', 'CSV, CCSDS OEM or OMM, or CZML'),
  ...(import.meta.env.MODE === 'standalone' ? [] : [EXPORT_PAGE]),
];
