import { createContext, useContext } from 'react';
import { Vector2, type PerspectiveCamera, type Scene, type WebGLRenderer } from 'three';
import type { SceneElement } from '../design/view';
import { CameraDamper } from './camera/CameraDamper';
import type { Framing } from './camera/framing';
import type { DrawPass } from './draw/drawPass';
import type { Box } from './overlay/placeLabels';
import { hasInitialTextures } from './parts/earthTextures';
import type { SceneState } from './sceneState';

const FIRST_FRAME_TIMEOUT_MS = 2500;

export interface RenderContext {
  readonly gl: WebGLRenderer;
  readonly scene: Scene;
  readonly camera: PerspectiveCamera;
  readonly runtime: SceneRuntime;
}

/** The screen area of a label or of the node inset, for hit testing. */
export interface HitBox {
  readonly box: Box;
  readonly element?: SceneElement;
}

/** What hit testing needs to know about a drawn frame. `scale` is CSS pixels per layout pixel. */
export interface DrawnFrame extends DrawPass {
  readonly camera: PerspectiveCamera;
  readonly hitBoxes: readonly HitBox[];
  readonly scale: number;
  readonly size: { readonly width: number; readonly height: number };
}

export type WebGLStatus = 'running' | 'unavailable' | 'context lost';

/** Mutable state shared by the render loop, pointer input and exports. It lives outside React, so playback causes no re-renders. */
export class SceneRuntime {
  status: WebGLStatus = 'running';
  lastFrame?: DrawnFrame;
  renderContext?: RenderContext;
  /** The render loop pauses while an export is using the renderer. */
  activeExports = 0;
  /** Holds the camera still while a handle is dragged. */
  lockedFraming?: Framing;
  /** True while the pointer is over the scene, which shows the drag handles. */
  showsHandles = false;
  readonly cameraDamper = new CameraDamper();
  readonly updaters = new Set<(pass: DrawPass) => void>();
  /** Uniforms shared by all lines and markers, so that they keep a constant size on screen. */
  readonly screen = { viewportPx: { value: new Vector2(1, 1) }, pixelScale: { value: 1 } };
  /** The previous offset of each label, by label id. */
  readonly labelOffsets = new Map<string, unknown>();
  private hasShownGlobe = false;
  /** Resolves the promise returned by `firstFrame`. */
  resolveFirstFrame = (): void => undefined;
  private readonly drawn = new Promise<void>((resolve) => (this.resolveFirstFrame = resolve));

  get state(): SceneState | undefined {
    return this.lastFrame?.state;
  }

  recordFrame(lastFrame: DrawnFrame, renderContext: RenderContext): void {
    Object.assign(this, { lastFrame, renderContext });
    if (this.hasShownGlobe || !hasInitialTextures()) return;
    this.hasShownGlobe = true;
    // This waits until the browser has presented the frame.
    requestAnimationFrame(() => setTimeout(this.resolveFirstFrame));
  }

  /** Resolves once the globe is on screen, or after a timeout. Non-urgent start-up work waits for it. */
  firstFrame(): Promise<void> {
    setTimeout(this.resolveFirstFrame, FIRST_FRAME_TIMEOUT_MS);
    return this.drawn;
  }
}

export const RuntimeContext = createContext<SceneRuntime | null>(null);

export function useSceneRuntime(): SceneRuntime {
  const runtime = useContext(RuntimeContext);
  if (!runtime) throw new Error('useSceneRuntime must be called inside a Scene.');
  return runtime;
}
