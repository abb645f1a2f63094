const SLOW_FRAME_S = 1 / 20;
const SPAN_JUDGED_S = 1.2;
const FEWEST_FRAMES_JUDGED = 5;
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
    const count = this.recentS.push(frameS);
    if (count >= FEWEST_FRAMES_JUDGED && this.recentS.reduce((sum, one) => sum + one) >= SPAN_JUDGED_S) {
      const usualS = this.recentS.sort((a, b) => a - b)[Math.floor(count / 2)] ?? 0;
      if (usualS > SLOW_FRAME_S) this.share = Math.max(this.share * STEP, LEAST_PIXEL_RATIO / sharp);
      // A machine that was only busy for a while gets its resolution back.
      else if (usualS < SLOW_FRAME_S * STEP ** 2) this.share = Math.min(1, this.share / STEP);
      this.recentS = [];
    }
    return sharp * Math.min(1, this.share);
  }
}
