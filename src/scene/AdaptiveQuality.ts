import { at, sum } from '../base/math';

const SLOW_FRAME_S = 1 / 20;
const SAMPLE_SPAN_S = 1.2;
const MIN_SAMPLE_FRAMES = 5;
const STEP = 0.8;
const MAX_PIXEL_RATIO = 2;

export const fullPixelRatio = (screenRatio: number): number => Math.min(screenRatio, MAX_PIXEL_RATIO);

export interface Quality {
  readonly pixelRatio: number;
  readonly isPlain: boolean;
}

/** Keeps playback smooth on a slow machine by simplifying the shading, then lowering the pixel ratio (never below 1). */
export class AdaptiveQuality {
  /** Level 0 is full quality and level 1 simplifies the shading. Each further level also lowers the pixel ratio. */
  private level = 0;
  private recentS: number[] = [];

  /** `frameS` is the last frame's duration during playback, or `null` when paused, which always gives full quality. */
  quality(screenRatio: number, frameS: number | null): Quality {
    const fullRatio = fullPixelRatio(screenRatio);
    if (frameS === null) return { pixelRatio: fullRatio, isPlain: false };
    const ratioAt = (level: number): number =>
      Math.max(Math.min(1, fullRatio), fullRatio * STEP ** Math.max(0, level - 1));
    const count = this.recentS.push(frameS);
    if (count >= MIN_SAMPLE_FRAMES && sum(this.recentS) >= SAMPLE_SPAN_S) {
      const medianS = at(
        this.recentS.sort((a, b) => a - b),
        count >> 1,
      );
      if (medianS > SLOW_FRAME_S && (this.level === 0 || ratioAt(this.level) > 1)) this.level++;
      // Quality is restored once frames are comfortably fast again.
      else if (medianS < SLOW_FRAME_S * STEP ** 3) this.level = Math.max(0, this.level - 1);
      this.recentS = [];
    }
    return { pixelRatio: ratioAt(this.level), isPlain: this.level > 0 };
  }
}
