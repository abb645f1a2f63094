import { at, sum } from '../base/math';

const SLOW_FRAME_S = 1 / 20;
const SPAN_JUDGED_S = 1.2;
const FEWEST_FRAMES_JUDGED = 5;
const STEP = 0.8;
const MOST_PIXEL_RATIO = 2;

export interface Quality {
  readonly pixelRatio: number;
  readonly isPlain: boolean;
}

/** Keeps a slow machine smooth while the picture moves: first by plainer shading, then by fewer pixels, down to the page's own. A still picture is always at its best. */
export class Pace {
  /** 0 is the best, 1 is plain, and each step after it takes a share of the resolution. */
  private level = 0;
  private recentS: number[] = [];

  /** `frameS` is the time since the last frame of an unbroken motion, or `null` at rest. */
  quality(screenRatio: number, frameS: number | null): Quality {
    const sharp = Math.min(screenRatio, MOST_PIXEL_RATIO);
    if (frameS === null) return { pixelRatio: sharp, isPlain: false };
    const ratioAt = (level: number): number =>
      Math.max(Math.min(1, sharp), sharp * STEP ** Math.max(0, level - 1));
    const count = this.recentS.push(frameS);
    if (count >= FEWEST_FRAMES_JUDGED && sum(this.recentS) >= SPAN_JUDGED_S) {
      const usualS = at(
        this.recentS.sort((a, b) => a - b),
        count >> 1,
      );
      if (usualS > SLOW_FRAME_S && (this.level === 0 || ratioAt(this.level) > 1)) this.level++;
      // A machine that was only busy for a while gets its quality back.
      else if (usualS < SLOW_FRAME_S * STEP ** 3) this.level = Math.max(0, this.level - 1);
      this.recentS = [];
    }
    return { pixelRatio: ratioAt(this.level), isPlain: this.level > 0 };
  }
}
