import { useFrame, useThree } from '@react-three/fiber';
import { useRef, useState, type RefObject } from 'react';
import type { PerspectiveCamera } from 'three';
import { isSweeping, useClock } from '../store/clockStore';
import { currentResults } from '../store/currentResults';
import { prefersReducedMotion, usePage } from '../store/pageStore';
import type { Pin } from '../store/pinStore';
import { usePresent } from '../store/presentStore';
import { useProposals } from '../store/proposalStore';
import { useForecast } from '../store/forecastStore';
import { useRevisit } from '../store/revisitStore';
import { useView } from '../store/viewStore';
import type { Shot } from './camera/shot';
import { drawFigure, drawText, pictureScale, shotFor } from './drawFrame';
import { layOut } from './figure';
import { useLive } from './LiveScene';
import { Pace } from './Pace';
import { SpinHold } from './SpinHold';
import { useRedraws } from './useRedraws';

const USUAL_FRAME_S = 1 / 60;

/** The same list for as long as it holds the same, since the camera and the close-up watch it. */
const withPreview = (pins: readonly Pin[], preview: Pin, last: readonly Pin[] = []): readonly Pin[] =>
  last.at(-1) === preview && last.length === pins.length + 1 ? last : [...pins, preview];

/** Turns the stores into each frame: the figure, the camera, the 3D picture and its text. */
export function Director({ overlay }: { overlay: RefObject<HTMLCanvasElement | null> }): null {
  const live = useLive();
  const invalidate = useThree((state) => state.invalidate);
  const [spinHold] = useState(() => new SpinHold());
  const [pace] = useState(() => new Pace());
  const wasGliding = useRef(false);
  const wasHeld = useRef<Shot>(undefined);

  useRedraws();

  useFrame(({ gl, scene, camera, size }, sinceLastS) => {
    const context = overlay.current?.getContext('2d');
    if (!context || live.borrowers > 0 || size.width < 1 || size.height < 1) return;
    const before = live.figure;
    // After a rest, the time since the last frame is no measure of motion.
    const elapsedS = prefersReducedMotion() ? 60 : wasGliding.current ? sinceLastS : USUAL_FRAME_S;
    const clock = useClock.getState();
    const { forecast } = useForecast.getState();
    const { theme, lit } = usePage.getState();
    const view = useView.getState();
    const sweeping = isSweeping(clock);
    if (before && forecast !== before.forecast && clock.now.day > 0) spinHold.grab();
    const spin = spinHold.step(clock.now, sweeping, elapsedS);
    const { pixelRatio, isPlain } = pace.quality(devicePixelRatio, clock.playing ? sinceLastS : null);
    const isHandled = live.isHandled && !clock.playing;
    const facts = currentResults();
    const { preview } = useProposals.getState();
    const { value: revisit, of } = useRevisit.getState();
    const figure = layOut({
      ...facts,
      ...(preview && { pins: withPreview(facts.pins, preview, before?.pins) }),
      drape: of?.forecast === forecast ? revisit : null,
      now: clock.now,
      view,
      timeScale: clock.scale,
      sweeping,
      spin,
      theme,
      lit,
      isPlain,
      isHandled,
    });

    const scale = pictureScale(size.width, size.height, usePresent.getState().baseline !== null);
    const wanted = live.heldShot ?? shotFor(figure, size.width / scale, size.height / scale);
    if (
      forecast !== before?.forecast ||
      view !== before.view ||
      clock.scale !== before.timeScale ||
      figure.pins !== before.pins ||
      live.heldShot !== wasHeld.current
    )
      live.glide.restart(wanted);
    wasHeld.current = live.heldShot;
    const shot = live.glide.step(wanted, elapsedS);

    if (gl.getPixelRatio() !== pixelRatio) gl.setPixelRatio(pixelRatio);
    const studio = { gl, scene, camera: camera as PerspectiveCamera, live };
    const pass = drawFigure(studio, figure, shot, scale * pixelRatio);
    const [width, height] = [
      Math.round(size.width * devicePixelRatio),
      Math.round(size.height * devicePixelRatio),
    ];
    if (context.canvas.width !== width || context.canvas.height !== height)
      Object.assign(context.canvas, { width, height });
    context.clearRect(0, 0, width, height);
    const plates = drawText(context, studio, pass, scale * devicePixelRatio);

    const isGliding = live.glide.isGliding || spinHold.isGliding;
    wasGliding.current = isGliding;
    live.noteFrame(
      { pass, plates, scale, size: { width: size.width / scale, height: size.height / scale } },
      studio,
    );
    if (context.canvas.dataset.still !== String(!isGliding))
      context.canvas.dataset.still = String(!isGliding);
    // Left to the clock's own request, the render loop would stop and start, and skip every second frame.
    if (isGliding || clock.playing) invalidate();
  }, 1);
  return null;
}
