import { dismissNotice } from '../../../store/pageStore';
import { startPresenting } from '../../../store/presentStore';

/** A browser that refuses full screen still gets the presentation, in its window. */
export function enterFullScreen(): void {
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
}

export function present(): void {
  dismissNotice();
  startPresenting();
  enterFullScreen();
}
