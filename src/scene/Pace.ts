const SLOW_FRAME_S = 1 / 20;
const FRAMES_JUDGED = 12;
const STEP = 0.8;
const LEAST_PIXEL_RATIO = 0.5;
const MOST_PIXEL_RATIO = 2;

/** Trades resolution for smoothness while the picture moves on a slow machine. A still picture is always sharp. */
export class Pace {
  private share = 1;
  private recentS: number[] = [];

  /** `frameS` is the time since the last frame of an unbroken motion, or `null` at rest. */
  pixelRatio(screenRatio: number, frameS: number | null): number {
    const sharp = Math.min(screenRatio, MOST_PIXEL_RATIO);
    if (frameS === null) return sharp;
    if (this.recentS.push(frameS) === FRAMES_JUDGED) {
      const usualS = this.recentS.sort((a, b) => a - b)[FRAMES_JUDGED / 2] ?? 0;
      if (usualS > SLOW_FRAME_S) this.share = Math.max(this.share * STEP, LEAST_PIXEL_RATIO / sharp);
      // A machine that was only busy for a while gets its resolution back.
      else if (usualS < SLOW_FRAME_S / 2.5) this.share = Math.min(1, this.share / STEP);
      this.recentS = [];
    }
    return sharp * Math.min(1, this.share);
  }
}
