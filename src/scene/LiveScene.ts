import { createContext, useContext } from 'react';
import { Vector2 } from 'three';
import { Glide } from './camera/Glide';
import type { Pass } from './draw/registry';
import type { Studio } from './drawFrame';
import type { Figure } from './figure';

const LONGEST_WAIT_MS = 1500;

/** What a mounted scene last drew, and with what. `figure` and `studio` are empty until it has drawn. */
export class LiveScene {
  figure?: Figure;
  studio?: Studio;
  /** It rests while an export borrows its renderer. */
  borrowers = 0;
  readonly glide = new Glide();
  readonly updaters = new Set<(pass: Pass) => void>();
  /** Uniforms that every line and marker shares, so that they keep their size on screen. */
  readonly screen = { viewportPx: { value: new Vector2(1, 1) }, pixelScale: { value: 1 } };
  /** Where each label last stood. */
  readonly labelSpots = new Map<string, unknown>();
  private release = (): void => undefined;
  private readonly drawn = new Promise<void>((resolve) => (this.release = resolve));

  noteFrame(figure: Figure, studio: Studio): void {
    Object.assign(this, { figure, studio });
    this.release();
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
