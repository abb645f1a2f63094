import { invalidate } from '@react-three/fiber';
import { useEffect, useEffectEvent, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { SceneElement } from '../../../design/view';
import { length, ORIGIN } from '../../../engine/astro/vector';
import { explainElement } from '../../../scene/pointer/explanations';
import { HandleDrag, lostPropertiesText } from '../../../scene/pointer/HandleDrag';
import { handlesOf, type Handle } from '../../../scene/pointer/handles';
import { distancePx, pick, placeAt, type Pixel } from '../../../scene/pointer/pick';
import { project } from '../../../scene/project';
import { setPlaying } from '../../../store/clockStore';
import { setHighlight } from '../../../store/pageStore';
import { useView } from '../../../store/viewStore';
import { sceneRuntime } from '../../services';
import { SceneCard, type CardContent } from './SceneCard';

const HANDLE_RADIUS_PX = { mouse: 10, touch: 18 };
/** A press that moves further than this is a camera drag and not a click. */
const CLICK_PX = 5;

const handleCard = (at: Pixel, handle: Handle, value: number, instruction: string): CardContent => ({
  at,
  explanation: [
    `${handle.name} at launch`,
    handle.text(value),
    `${instruction} ${lostPropertiesText(handle) && `The orbit loses ${lostPropertiesText(handle)}.`}`,
  ],
});

/** Handles pointer input on the scene: tooltips, dragging handles and adding sites. Other drags reach the camera controls. */
export function ScenePointer({ children }: { children: ReactNode }): ReactNode {
  const [card, setCard] = useState<CardContent | null>(null);
  const [cursor, setCursor] = useState<string>();
  const drag = useRef<HandleDrag>(null);
  const pressed = useRef<Pixel>(null);
  /** On a touch screen a handle must be tapped before it can be dragged, so that a swipe never edits the design. */
  const armed = useRef<string>(undefined);

  const show = (next: CardContent | null, element: SceneElement | null = null): void => {
    setCard(next);
    setHighlight(element);
  };
  const endDrag = (isCancelled: boolean): void => {
    drag.current?.end(isCancelled);
    drag.current = null;
    show(null);
    invalidate();
  };
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    if (drag.current || card?.place) event.stopImmediatePropagation();
    endDrag(true);
  });
  const onViewChange = useEffectEvent(() => drag.current || (card && show(null)));
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => onKey(event), { capture: true, signal: listening.signal });
    const stop = useView.subscribe(() => onViewChange());
    return () => {
      listening.abort();
      stop();
    };
  }, []);

  /** Returns the pointer's position in the scene and in the window, and any drag handle under it. */
  const read = (event: PointerEvent): { pixel: Pixel; at: Pixel; handle?: Handle } => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const { lastFrame } = sceneRuntime;
    const at = { x: event.clientX, y: event.clientY };
    const pixel = { x: (at.x - left) / (lastFrame?.scale ?? 1), y: (at.y - top) / (lastFrame?.scale ?? 1) };
    if (!lastFrame?.state.showsHandles) return { pixel, at };
    const reachPx = HANDLE_RADIUS_PX[event.pointerType === 'touch' ? 'touch' : 'mouse'];
    const isNear = ({ pointAt, value }: Handle): boolean =>
      distancePx(project(pointAt(value), lastFrame.camera, lastFrame.size), pixel) < reachPx;
    return { pixel, at, handle: handlesOf(lastFrame.state).find(isNear) };
  };
  const explain = (event: PointerEvent, isClick: boolean): void => {
    const { pixel, handle, at } = read(event);
    const { lastFrame } = sceneRuntime;
    setCursor(handle && 'move');
    armed.current = isClick ? handle?.field : undefined;
    if (handle) return show(handleCard(at, handle, handle.value, handle.instruction), handle.element);
    const { element, point } = (lastFrame && pick(lastFrame, pixel)) ?? {};
    if (!lastFrame || !element) return show(null);

    const isGround = point && (element === 'earth' || (element === 'track' && length(point) < 1.002));
    if (isClick && isGround) setPlaying(false);
    const place = isClick && isGround ? placeAt(lastFrame.state, point) : undefined;
    show({ at, explanation: explainElement(element, lastFrame.state, point ?? ORIGIN), place }, element);
  };
  const setHandlesShown = (showsHandles: boolean): void => {
    if (sceneRuntime.showsHandles !== showsHandles) invalidate();
    sceneRuntime.showsHandles = showsHandles;
  };

  return (
    <>
      <div
        className="scene-pointer"
        style={{ cursor }}
        onPointerDownCapture={(event) => {
          const { pixel, handle } = read(event);
          const { lastFrame } = sceneRuntime;
          if (drag.current) return endDrag(true);
          pressed.current = event.isPrimary && event.button === 0 && !card?.place ? pixel : null;
          const isArmed = event.pointerType !== 'touch' || armed.current === handle?.field;
          armed.current = undefined;
          if (!handle || !isArmed || !lastFrame || !pressed.current) return show(null);
          event.stopPropagation();
          event.currentTarget.setPointerCapture(event.pointerId);
          drag.current = new HandleDrag(handle, sceneRuntime, lastFrame, pixel);
          pressed.current = null;
        }}
        onPointerMove={(event) => {
          const { pixel, at } = read(event);
          setHandlesShown(true);
          if (pressed.current && distancePx(pressed.current, pixel) > CLICK_PX) pressed.current = null;
          if (!drag.current) return event.buttons || card?.place ? undefined : explain(event, false);
          drag.current.moveTo(pixel);
          const { handle, value, refusal } = drag.current;
          const content = handleCard(at, handle, value, refusal ?? 'Press Escape to cancel.');
          show({ ...content, isImmediate: true }, handle.element);
        }}
        onPointerUp={(event) => {
          setHandlesShown(true);
          if (drag.current) endDrag(false);
          else if (pressed.current) explain(event, true);
          pressed.current = null;
        }}
        onPointerCancel={() => endDrag(true)}
        onPointerLeave={({ pointerType }) => {
          // A touch pointer leaves as soon as it lifts, but its tooltip should stay.
          if (pointerType === 'touch' || card?.place) return;
          setHandlesShown(false);
          show(null);
        }}
        onWheel={() => show(null)}
      >
        {children}
      </div>
      {card && createPortal(<SceneCard {...card} onDone={() => show(null)} />, document.body)}
    </>
  );
}
