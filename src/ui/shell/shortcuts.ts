import { PRESETS } from '../../design/view';
import { orbitCamera } from '../../scene/camera/cameraActions';
import { setDay, setScale, togglePlaying, useClock } from '../../store/clockStore';
import { stepHistory } from '../../store/designStore';
import { showDialog } from '../../store/pageStore';
import { stopPresenting, usePresent } from '../../store/presentStore';
import { clearProposals, useProposals } from '../../store/proposalStore';
import { setPreset, zoomBy } from '../../store/viewStore';
import { present } from '../review/story/fullScreen';
import { sceneRuntime } from '../services';
import { ACTIONS, type Action } from './actions';

const TURN_DEG = 8;
const ZOOM_STEP = 1.25;

const PLAIN_KEYS: Record<string, () => void> = {
  ' ': togglePlaying,
  t: () => setScale(useClock.getState().scale === 'orbit' ? 'lifetime' : 'orbit'),
  p: () => (usePresent.getState().baseline ? stopPresenting() : present()),
  '?': () => showDialog('help'),
  Escape: () => useProposals.getState().isShown && clearProposals(),
  Home: () => setDay(0),
  End: () => setDay(Infinity),
  ArrowLeft: () => orbitCamera(sceneRuntime, -TURN_DEG, 0),
  ArrowRight: () => orbitCamera(sceneRuntime, TURN_DEG, 0),
  ArrowUp: () => orbitCamera(sceneRuntime, 0, TURN_DEG),
  ArrowDown: () => orbitCamera(sceneRuntime, 0, -TURN_DEG),
  '+': () => zoomBy(ZOOM_STEP),
  '=': () => zoomBy(ZOOM_STEP),
  '-': () => zoomBy(1 / ZOOM_STEP),
  ...Object.fromEntries(PRESETS.slice(0, 9).map((preset, index) => [index + 1, () => setPreset(preset)])),
};

/**
 * Returns the focused control. A closed dialog or menu keeps the focus until the next frame, and is ignored.
 */
const focusedControl = ({ target }: KeyboardEvent): Element | null =>
  target instanceof Element && !target.closest('dialog:not([open]), [popover]:not(:popover-open)')
    ? target
    : null;

/** Whether the focused control has its own use for the key. */
function controlUsesKey(target: Element | null, key: string): boolean {
  if (!target) return false;
  if (target.closest('input[type=text], input[type=search], textarea, select, dialog')) return true;
  if (key === ' ') return target.closest('button:not([role=tab]), summary, input:not([type=range])') !== null;
  return (
    key.length > 1 && target.closest('input, [role=tab], [role=separator], .results, [popover]') !== null
  );
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (event.altKey || event.defaultPrevented) return undefined;
  if (!event.ctrlKey && !event.metaKey)
    return controlUsesKey(focusedControl(event), key) ? undefined : PLAIN_KEYS[key];
  if (focusedControl(event)?.closest('textarea, dialog')) return undefined;
  if (key === 'z' || key === 'y') return () => stepHistory(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  if (usePresent.getState().baseline || event.shiftKey) return undefined;
  return Object.values<Action>(ACTIONS).find(({ shortcut }) => shortcut === `Ctrl+${key.toUpperCase()}`)?.run;
}

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const action = actionFor(event);
    if (!action) return;
    // Escape must still close a menu.
    if (event.key !== 'Escape') event.preventDefault();
    action();
  });
}
