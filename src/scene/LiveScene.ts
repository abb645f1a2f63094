import { createContext, useContext } from 'react';
import { Vector2 } from 'three';
import { Glide } from './camera/Glide';
import type { Shot } from './camera/shot';
import type { Pass } from './draw/registry';
import type { Plate, Studio } from './drawFrame';
import type { Figure } from './figure';
import { closeUpMap, horizonDays, type CloseUpMap } from './overlay/closeUpMap';
import { hasFirstMaps } from './parts/earthMaps';

const LONGEST_WAIT_MS = 2500;

/** All that a pointer needs to know of a frame. `scale` is page pixels for each pixel of line width. */
export interface Shown {
  readonly pass: Pass;
  readonly plates: readonly Plate[];
  readonly scale: number;
  readonly size: { readonly width: number; readonly height: number };
}

/** What a mounted scene last drew, and with what. `shown` and `studio` are empty until it has drawn. */
export class LiveScene {
  shown?: Shown;
  studio?: Studio;
  /** It rests while an export borrows its renderer. */
  borrowers = 0;
  /** While a handle is pulled, the camera stands still. */
  heldShot?: Shot;
  /** A pointer is over the picture, so the handles are on show. */
  isHandled = false;
  readonly glide = new Glide();
  readonly updaters = new Set<(pass: Pass) => void>();
  /** Uniforms that every line and marker shares, so that they keep their size on screen. */
  readonly screen = { viewportPx: { value: new Vector2(1, 1) }, pixelScale: { value: 1 } };
  /** Where each label last stood. */
  readonly labelSpots = new Map<string, unknown>();
  private hasShownGlobe = false;
  /** Lets go of whatever waits for the first frame. */
  release = (): void => undefined;
  private readonly drawn = new Promise<void>((resolve) => (this.release = resolve));

  private closeUp?: { readonly of: readonly unknown[]; readonly map: CloseUpMap };

  get figure(): Figure | undefined {
    return this.shown?.pass.figure;
  }

  /** Worked out again only when what it maps has changed. */
  closeUpOf(figure: Figure): CloseUpMap {
    const of = [
      figure.forecast,
      figure.monteCarlo,
      figure.pins,
      figure.view.preset,
      figure.view.layers,
      horizonDays(figure),
    ];
    if (!this.closeUp?.of.every((part, index) => part === of[index]))
      this.closeUp = { of, map: closeUpMap(figure) };
    return this.closeUp.map;
  }

  noteFrame(shown: Shown, studio: Studio): void {
    Object.assign(this, { shown, studio });
    if (this.hasShownGlobe || !hasFirstMaps()) return;
    this.hasShownGlobe = true;
    // Once the browser has put this frame on the screen.
    requestAnimationFrame(() => setTimeout(this.release));
  }

  /** What can wait at start-up waits for this, so that the globe comes first. A scene that never draws holds nothing up for long. */
  firstFrame(): Promise<void> {
    setTimeout(this.release, LONGEST_WAIT_MS);
    return this.drawn;
  }
}

export const LiveContext = createContext<LiveScene | null>(null);

export function useLive(): LiveScene {
  const live = useContext(LiveContext);
  if (!live) throw new Error('This belongs inside a Scene');
  return live;
}
