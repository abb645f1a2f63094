import { create } from 'zustand';
import type { SceneElement } from '../design/view';
import type { NodeName } from '../engine/astro/time';
import type { Theme } from './palette';

export type DialogName =
  | 'share'
  | 'picture'
  | 'video'
  | 'slides'
  | 'sites'
  | 'report'
  | 'data'
  | 'import'
  | 'paste'
  | 'help'
  | 'find';

interface Notice {
  readonly text: string;
  readonly isError?: boolean;
}

/** The state of the interface, apart from the scene's view. */
interface Page {
  readonly theme: Theme;
  /** The node whose local time is typed and shown. */
  readonly node: NodeName;
  /** The id of the open section of a topic. It is empty for Orbit. */
  readonly tab: string;

  /** The index of the selected site in the design's list. */
  readonly site: number;

  /** The scene element that illustrates the quantity under the pointer. */
  readonly highlighted: SceneElement | null;
  readonly notice: Notice | null;
  /** A warning about the browser's storage. It has its own place, so that no other notice replaces it. */
  readonly storageWarning: string | null;
  readonly dialog: DialogName | null;
  /** Pasted text is kept after its dialog closes, so that the user can correct it. */
  readonly pastedElements: string;
  readonly pastedSites: string;
}

export const usePage = create<Page>(() => ({
  theme: 'dark',
  node: 'ascending',
  tab: '',

  site: 0,

  highlighted: null,
  notice: null,
  storageWarning: null,
  dialog: null,
  pastedElements: '',
  pastedSites: '',
}));

export const setTheme = (theme: Theme): void => usePage.setState({ theme });
export const setNode = (node: NodeName): void => usePage.setState({ node });
export const showTab = (tab: string): void => usePage.setState({ tab });

export const selectSite = (site: number): void => usePage.setState({ site });
export const setHighlight = (highlighted: SceneElement | null): void =>
  void (highlighted === usePage.getState().highlighted || usePage.setState({ highlighted }));
export const setPastedElements = (pastedElements: string): void => usePage.setState({ pastedElements });
export const setPastedSites = (pastedSites: string): void => usePage.setState({ pastedSites });
export const dismissNotice = (): void => usePage.setState({ notice: null });
export const showDialog = (dialog: DialogName): void => usePage.setState({ dialog });
export const closeDialog = (): void => usePage.setState({ dialog: null });
export const notify = (text: string): void => usePage.setState({ notice: { text } });
export const warn = (text: string): void => usePage.setState({ notice: { text, isError: true } });
export const setStorageWarning = (storageWarning: string | null): void =>
  usePage.setState({ storageWarning });

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
