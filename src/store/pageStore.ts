import { create } from 'zustand';
import type { ViewState, SceneElement } from '../design/view';
import type { NodeName } from '../engine/astro/time';
import type { Theme } from './palette';

export type DialogName =
  'share' | 'picture' | 'video' | 'slides' | 'sites' | 'report' | 'data' | 'import' | 'paste' | 'help';

interface Notice {
  readonly text: string;
  readonly isFault?: boolean;
}

/** How the page is set up, apart from the scene's view. */
interface Page {
  readonly theme: Theme;
  /** The node whose local time is typed and shown. */
  readonly node: NodeName;
  /** Empty while the dock is folded. */
  readonly tab: string;
  readonly beforeDock: Omit<ViewState, 'day'> | null;
  /** The site in hand, by its place in the design's list. */
  readonly site: number;

  /** The geometry of the quantity under the pointer. */
  readonly lit: SceneElement | null;
  readonly notice: Notice | null;
  readonly dialog: DialogName | null;
  /** These outlive their dialogs, so that text can be mended instead of pasted again. */
  readonly pasted: string;
  readonly pastedSites: string;
}

export const usePage = create<Page>(() => ({
  theme: 'dark',
  node: 'ascending',
  tab: '',
  beforeDock: null,
  site: 0,

  lit: null,
  notice: null,
  dialog: null,
  pasted: '',
  pastedSites: '',
}));

export const setTheme = (theme: Theme): void => usePage.setState({ theme });
export const setNode = (node: NodeName): void => usePage.setState({ node });
export const showTab = (tab: string): void => usePage.setState({ tab });

export const chooseSite = (site: number): void => usePage.setState({ site });
export const light = (lit: SceneElement | null): void =>
  void (lit === usePage.getState().lit || usePage.setState({ lit }));
export const setPasted = (pasted: string): void => usePage.setState({ pasted });
export const setPastedSites = (pastedSites: string): void => usePage.setState({ pastedSites });
export const dismissNotice = (): void => usePage.setState({ notice: null });
export const showDialog = (dialog: DialogName): void => usePage.setState({ dialog });
export const closeDialog = (): void => usePage.setState({ dialog: null });
export const notify = (text: string): void => usePage.setState({ notice: { text } });
export const warn = (text: string): void => usePage.setState({ notice: { text, isFault: true } });

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
