import { dismissNotice } from '../../../store/pageStore';
import { startPresenting } from '../../../store/presentStore';

/** If the browser refuses full screen, the presentation runs in its window. */
export function enterFullScreen(): void {
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
}

export function present(): void {
  dismissNotice();
  startPresenting();
  enterFullScreen();
}
