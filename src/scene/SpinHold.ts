import { wrapSigned } from '../base/math';
import type { Instant } from '../engine/models/instant';

/** The two angles that turn too fast to be seen across a lifetime. */
export interface Spin {
  /** The Earth's turn against the mean Sun. */
  readonly hourAngleDeg: number;
  /** The satellite's ω + M. */
  readonly latitudeArgumentDeg: number;
}

export const trueSpin = ({ siderealAngleDeg, meanSunRightAscensionDeg, elements }: Instant): Spin => ({
  hourAngleDeg: siderealAngleDeg - meanSunRightAscensionDeg,
  latitudeArgumentDeg: elements.argumentOfPerigeeDeg + elements.meanAnomalyDeg,
});

const RELEASE_S = 0.7;

/** Holds the spin still while the clock sweeps, so that nothing strobes, then glides back to the truth. */
export class SpinHold {
  private shown: Spin | undefined;
  private held: Spin | undefined;
  private releasedS = 0;

  get isGliding(): boolean {
    return this.held !== undefined && this.releasedS > 0;
  }

  /** Starts the glide afresh, for a change that would otherwise jump. */
  grab(): void {
    this.held = this.shown;
    this.releasedS = 0;
  }

  step(now: Instant, sweeping: boolean, elapsedS: number): Spin {
    const truth = trueSpin(now);
    if (sweeping) {
      // A satellite that starts on its node is held clear of it.
      this.shown ??= { ...truth, latitudeArgumentDeg: truth.latitudeArgumentDeg + 42 };
      this.grab();
      return this.shown;
    }
    this.releasedS += Math.max(elapsedS, 1e-3);
    if (this.releasedS >= RELEASE_S) this.held = undefined;
    const from = this.held ?? truth;
    const left = (1 + Math.cos((Math.PI * Math.min(this.releasedS, RELEASE_S)) / RELEASE_S)) / 2;
    const blend = (name: keyof Spin): number => truth[name] + left * wrapSigned(from[name] - truth[name]);
    return (this.shown = {
      hourAngleDeg: blend('hourAngleDeg'),
      latitudeArgumentDeg: blend('latitudeArgumentDeg'),
    });
  }
}
