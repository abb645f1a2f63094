import { invalidate } from '@react-three/fiber';
import { useEffect, useEffectEvent, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { SceneElement } from '../../../design/view';
import { length, ORIGIN } from '../../../engine/astro/vector';
import { EXPLANATIONS } from '../../../scene/pointer/explain';
import { handlesOf, type Handle } from '../../../scene/pointer/handles';
import { pick, pixelsApart, placeAt, type Pixel } from '../../../scene/pointer/pick';
import { lossText, Pull } from '../../../scene/pointer/Pull';
import { project } from '../../../scene/project';
import { setPlaying } from '../../../store/clockStore';
import { light } from '../../../store/pageStore';
import { useView } from '../../../store/viewStore';
import { liveScene } from '../../services';
import { SceneCard, type CardContent } from './SceneCard';

const KNOB_REACH_PX = { mouse: 10, touch: 18 };
/** A press that moves further than this turns the camera, and is no click. */
const CLICK_PX = 5;

const handleCard = (at: Pixel, handle: Handle, value: number, advice: string): CardContent => ({
  at,
  explanation: [
    `${handle.name} at launch`,
    handle.text(value),
    `${advice} ${lossText(handle) && `The orbit loses ${lossText(handle)}.`}`,
  ],
});

/** Lets a pointer ask what a drawn thing is, pull a handle, or add a site. A press anywhere but on a handle only turns the camera. */
export function Pointing({ children }: { children: ReactNode }): ReactNode {
  const [card, setCard] = useState<CardContent | null>(null);
  const [cursor, setCursor] = useState<string>();
  const pull = useRef<Pull>(null);
  const pressed = useRef<Pixel>(null);
  /** A finger pulls only the handle that it has just tapped, so that a swipe never edits. */
  const armed = useRef<string>(undefined);

  const show = (next: CardContent | null, thing: SceneElement | null = null): void => {
    setCard(next);
    light(thing);
  };
  const endPull = (isCancelled: boolean): void => {
    pull.current?.end(isCancelled);
    pull.current = null;
    show(null);
    invalidate();
  };
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    if (pull.current || card?.place) event.stopImmediatePropagation();
    endPull(true);
  });
  const onViewChange = useEffectEvent(() => pull.current || (card && show(null)));
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => onKey(event), { capture: true, signal: listening.signal });
    const stop = useView.subscribe(() => onViewChange());
    return () => {
      listening.abort();
      stop();
    };
  }, []);

  const read = ({
    currentTarget,
    clientX,
    clientY,
    pointerType,
  }: PointerEvent): { pixel: Pixel; handle?: Handle; at: Pixel } => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const { shown, studio } = liveScene;
    const pixel = { x: (clientX - left) / (shown?.scale ?? 1), y: (clientY - top) / (shown?.scale ?? 1) };
    const reachPx = KNOB_REACH_PX[pointerType === 'touch' ? 'touch' : 'mouse'];
    const isNear = (one: Handle): boolean =>
      Boolean(
        shown &&
        studio &&
        pixelsApart(project(one.pointAt(one.value), studio.camera, shown.size), pixel) < reachPx,
      );
    return {
      pixel,
      at: { x: clientX, y: clientY },
      handle: shown?.pass.figure.isHandled ? handlesOf(shown.pass.figure).find(isNear) : undefined,
    };
  };
  const explain = (event: PointerEvent, isClick: boolean): void => {
    const { pixel, handle, at } = read(event);
    const { shown, studio } = liveScene;
    setCursor(handle && 'move');
    armed.current = isClick ? handle?.field : undefined;
    if (handle) return show(handleCard(at, handle, handle.value, handle.advice), handle.thing);
    const { thing, point } = (shown && studio && pick(shown, studio.camera, pixel)) ?? {};
    if (!shown || !thing) return show(null);
    const { figure } = shown.pass;
    const isGround = point && (thing === 'earth' || (thing === 'track' && length(point) < 1.002));
    if (isClick && isGround) setPlaying(false);
    show(
      {
        at,
        explanation: EXPLANATIONS[thing](figure, point ?? ORIGIN),
        place: isClick && isGround ? placeAt(figure, point) : undefined,
      },
      thing,
    );
  };
  const setHandled = (isHandled: boolean): void => {
    if (liveScene.isHandled !== isHandled) invalidate();
    liveScene.isHandled = isHandled;
  };

  return (
    <>
      <div
        className="pointing"
        style={{ cursor }}
        onPointerDownCapture={(event) => {
          const { pixel, handle } = read(event);
          const { shown, studio } = liveScene;
          if (pull.current) return endPull(true);
          pressed.current = event.isPrimary && event.button === 0 && !card?.place ? pixel : null;
          const isArmed = event.pointerType !== 'touch' || armed.current === handle?.field;
          armed.current = undefined;
          if (!handle || !isArmed || !shown || !studio || !pressed.current) return show(null);
          event.stopPropagation();
          event.currentTarget.setPointerCapture(event.pointerId);
          pull.current = new Pull(handle, liveScene, shown.size, studio.camera, pixel);
          pressed.current = null;
        }}
        onPointerMove={(event) => {
          const { pixel, at } = read(event);
          setHandled(true);
          if (pressed.current && pixelsApart(pressed.current, pixel) > CLICK_PX) pressed.current = null;
          if (!pull.current) return event.buttons || card?.place ? undefined : explain(event, false);
          pull.current.moveTo(pixel);
          const { handle, value, refusal } = pull.current;
          show(
            { ...handleCard(at, handle, value, refusal ?? 'Escape cancels.'), isUrgent: true },
            handle.thing,
          );
        }}
        onPointerUp={(event) => {
          setHandled(true);
          if (pull.current) endPull(false);
          else if (pressed.current) explain(event, true);
          pressed.current = null;
        }}
        onPointerCancel={() => endPull(true)}
        onPointerLeave={({ pointerType }) => {
          // A finger leaves as it lifts, and what it tapped stays named.
          if (pointerType === 'touch' || card?.place) return;
          setHandled(false);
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
