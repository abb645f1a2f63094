import { useFrame, useThree } from '@react-three/fiber';
import { useRef, useState, type RefObject } from 'react';
import type { PerspectiveCamera } from 'three';
import { isSpecialPreset } from '../design/view';
import { isTimeLapse, useClock } from '../store/clockStore';
import { currentResults } from '../store/currentResults';
import { useShown } from '../store/decayStore';
import { prefersReducedMotion, usePage } from '../store/pageStore';
import type { Pin } from '../store/pinStore';
import { advanceClockToFrame } from '../store/playback';
import { usePresent } from '../store/presentStore';
import { useProposals } from '../store/proposalStore';
import { useRevisit } from '../store/revisitStore';
import { useView } from '../store/viewStore';
import { AdaptiveQuality } from './AdaptiveQuality';
import { AntiStrobe } from './AntiStrobe';
import type { Framing } from './camera/framing';
import { framingFor, paintOverlay, pictureScale, renderScene } from './drawFrame';
import { useSceneRuntime } from './SceneRuntime';
import { layOutScene } from './sceneState';
import { useRedraws } from './useRedraws';
import { specialViewOf } from './views/specialView';

const DEFAULT_FRAME_S = 1 / 60;

/** Reuses the previous array while its contents are unchanged, because the camera and the inset compare it by identity. */
const withPreview = (pins: readonly Pin[], preview: Pin, last: readonly Pin[] = []): readonly Pin[] =>
  last.at(-1) === preview && last.length === pins.length + 1 ? last : [...pins, preview];

/** Renders each frame: reads the stores, lays out the scene, moves the camera, then draws the 3D scene and its text. */
export function RenderLoop({ overlay }: { overlay: RefObject<HTMLCanvasElement | null> }): null {
  const runtime = useSceneRuntime();
  const invalidate = useThree((state) => state.invalidate);
  const [antiStrobe] = useState(() => new AntiStrobe());
  const [adaptiveQuality] = useState(() => new AdaptiveQuality());
  const wasAnimating = useRef(false);
  const lastLockedFraming = useRef<Framing>(undefined);

  useRedraws();

  useFrame(({ gl, scene, camera, size }, sinceLastS) => {
    const context = overlay.current?.getContext('2d');
    if (!context || runtime.activeExports > 0 || size.width < 1 || size.height < 1) return;
    const before = runtime.state;
    // After an idle period the frame delta is very long, and would make an animation jump to its end.
    const elapsedS = prefersReducedMotion() ? 60 : wasAnimating.current ? sinceLastS : DEFAULT_FRAME_S;
    advanceClockToFrame();
    const clock = useClock.getState();
    const { forecast } = useShown.getState();
    const { theme, highlighted } = usePage.getState();
    const view = useView.getState();
    const sweeping = isTimeLapse(clock);
    if (before && forecast !== before.forecast && clock.now.day > 0) antiStrobe.restartEasing();
    const spin = antiStrobe.step(clock.now, sweeping, elapsedS);
    const { pixelRatio, isPlain } = adaptiveQuality.quality(
      devicePixelRatio,
      clock.playing ? sinceLastS : null,
    );
    const showsHandles = runtime.showsHandles && !clock.playing;
    const results = currentResults();
    const { preview } = useProposals.getState();
    const { value: revisit, of } = useRevisit.getState();
    const state = layOutScene({
      ...results,
      forecast,
      ...(preview && { pins: withPreview(results.pins, preview, before?.pins) }),
      revisitMap: of?.forecast === forecast ? revisit : null,
      now: clock.now,
      view,
      timeScale: clock.scale,
      sweeping,
      spin,
      theme,
      highlighted,
      isPlain,
      showsHandles,
      textShare: usePresent.getState().textShare,
    });

    const scale = pictureScale(size.width, size.height, usePresent.getState().baseline !== null);
    const layoutSize = { width: size.width / scale, height: size.height / scale };
    const wanted = runtime.lockedFraming ?? framingFor(state, layoutSize.width, layoutSize.height);
    if (
      forecast !== before?.forecast ||
      view !== before.view ||
      clock.scale !== before.timeScale ||
      state.pins !== before.pins ||
      state.textShare !== before.textShare ||
      runtime.lockedFraming !== lastLockedFraming.current
    )
      runtime.cameraDamper.restart(wanted);
    lastLockedFraming.current = runtime.lockedFraming;
    const framing = runtime.cameraDamper.step(wanted, elapsedS);

    if (gl.getPixelRatio() !== pixelRatio) gl.setPixelRatio(pixelRatio);
    // A buffer that matches the screen pixel for pixel needs no interpolation, which is slow without a GPU.
    const imageRendering =
      pixelRatio === devicePixelRatio && Number.isInteger(pixelRatio) ? 'pixelated' : 'auto';
    if (gl.domElement.style.imageRendering !== imageRendering)
      Object.assign(gl.domElement.style, { imageRendering });
    const renderContext = { gl, scene, camera: camera as PerspectiveCamera, runtime };
    const pass = renderScene(renderContext, state, framing, scale * pixelRatio);
    const width = Math.round(size.width * devicePixelRatio);
    const height = Math.round(size.height * devicePixelRatio);
    if (context.canvas.width !== width || context.canvas.height !== height)
      Object.assign(context.canvas, { width, height });
    context.clearRect(0, 0, width, height);
    const hitBoxes = paintOverlay(context, renderContext, pass, scale * devicePixelRatio);

    const isAnimating = runtime.cameraDamper.isAnimating || antiStrobe.isAnimating;
    wasAnimating.current = isAnimating;
    runtime.recordFrame(
      { ...pass, camera: renderContext.camera, hitBoxes, scale, size: layoutSize },
      renderContext,
    );
    const isStill = !isAnimating && (!isSpecialPreset(view.preset) || specialViewOf(state) !== undefined);
    if (context.canvas.dataset.still !== String(isStill)) context.canvas.dataset.still = String(isStill);
    // If only the clock requested frames, the on-demand loop would stop and restart, and skip every second frame.
    if (isAnimating || clock.playing) invalidate();
  }, 1);
  return null;
}
