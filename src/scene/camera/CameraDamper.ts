import { wrapSigned } from '../../base/math';
import type { Framing } from './framing';

const TOLERANCES: Framing = {
  azimuthDeg: 0.02,
  elevationDeg: 0.02,
  logHalfHeight: 3e-4,
  centring: 3e-4,
  fovDeg: 0.01,
  shiftLeft: 3e-4,
  shiftUp: 3e-4,
  chase: 1e-4,
};
const PARAMETERS = Object.keys(TOLERANCES) as (keyof Framing)[];
const STIFFNESS_PER_S = 7;

const zeros = (): Record<keyof Framing, number> =>
  Object.fromEntries(PARAMETERS.map((part) => [part, 0])) as Record<keyof Framing, number>;

/** Damps camera moves. Only the offset from the target framing is damped, so the camera tracks a moving plane without lag. */
export class CameraDamper {
  current: Framing | undefined;
  private readonly gap = zeros();
  private readonly ratePerS = zeros();

  get isAnimating(): boolean {
    return PARAMETERS.some((part) => this.gap[part] !== 0);
  }

  /** Call this when the target framing has jumped. */
  restart(wanted: Framing): void {
    for (const part of PARAMETERS) this.gap[part] = (this.current ?? wanted)[part] - wanted[part];
    this.gap.azimuthDeg = wrapSigned(this.gap.azimuthDeg);
  }

  step(wanted: Framing, elapsedS: number): Framing {
    const framing = { ...wanted };
    const decay = Math.exp(-STIFFNESS_PER_S * elapsedS);
    for (const part of PARAMETERS) {
      // This is the exact solution for a critically damped spring, so it is stable at any frame rate.
      const impulse = (this.ratePerS[part] + STIFFNESS_PER_S * this.gap[part]) * elapsedS;
      this.gap[part] = (this.gap[part] + impulse) * decay;
      this.ratePerS[part] = (this.ratePerS[part] - STIFFNESS_PER_S * impulse) * decay;
      if (Math.abs(this.gap[part]) < TOLERANCES[part]) this.gap[part] = this.ratePerS[part] = 0;
      framing[part] += this.gap[part];
    }
    return (this.current = framing);
  }
}
