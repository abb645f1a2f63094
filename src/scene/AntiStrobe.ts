import { wrapSigned } from '../base/math';
import type { Instant } from '../engine/models/instant';

/** The two angles that change too fast to be animated on the Mission time scale. */
export interface Spin {
  /** The Earth's rotation angle relative to the mean Sun. */
  readonly hourAngleDeg: number;
  /** The satellite's mean argument of latitude, ω + M. */
  readonly latitudeArgumentDeg: number;
}

export const trueSpin = ({ siderealAngleDeg, meanSunRightAscensionDeg, elements }: Instant): Spin => ({
  hourAngleDeg: siderealAngleDeg - meanSunRightAscensionDeg,
  latitudeArgumentDeg: elements.argumentOfPerigeeDeg + elements.meanAnomalyDeg,
});

const RELEASE_S = 0.7;

/** Freezes the fast angles while the clock sweeps, to avoid strobing, then eases them back to their true values. */
export class AntiStrobe {
  private current: Spin | undefined;
  private held: Spin | undefined;
  private releasedS = 0;

  get isAnimating(): boolean {
    return this.held !== undefined && this.releasedS > 0;
  }

  /** Restarts the easing from the angles now drawn, to smooth over a sudden change. */
  restartEasing(): void {
    this.held = this.current;
    this.releasedS = 0;
  }

  step(now: Instant, sweeping: boolean, elapsedS: number): Spin {
    const truth = trueSpin(now);
    if (sweeping) {
      // The offset keeps a satellite that starts at its node from covering the node marker.
      this.current ??= { ...truth, latitudeArgumentDeg: truth.latitudeArgumentDeg + 42 };
      this.restartEasing();
      return this.current;
    }
    this.releasedS += Math.max(elapsedS, 1e-3);
    if (this.releasedS >= RELEASE_S) this.held = undefined;
    const from = this.held ?? truth;
    const left = (1 + Math.cos((Math.PI * Math.min(this.releasedS, RELEASE_S)) / RELEASE_S)) / 2;
    const blend = (name: keyof Spin): number => truth[name] + left * wrapSigned(from[name] - truth[name]);
    return (this.current = {
      hourAngleDeg: blend('hourAngleDeg'),
      latitudeArgumentDeg: blend('latitudeArgumentDeg'),
    });
  }
}
