import { wrapSigned } from '../../base/math';
import type { Shot } from './shot';

const CLOSE_ENOUGH: Shot = {
  azimuthDeg: 0.02,
  elevationDeg: 0.02,
  logReach: 3e-4,
  centring: 3e-4,
  fieldDeg: 0.01,
  shiftLeft: 3e-4,
  shiftUp: 3e-4,
  chase: 1e-4,
};
const PARTS = Object.keys(CLOSE_ENOUGH) as (keyof Shot)[];
const STIFFNESS_PER_S = 7;

const zeros = (): Record<keyof Shot, number> =>
  Object.fromEntries(PARTS.map((part) => [part, 0])) as Record<keyof Shot, number>;

/** Smooths the camera. Only its gap from the wanted shot is damped, so it follows a moving plane with no lag. */
export class Glide {
  shown: Shot | undefined;
  private readonly gap = zeros();
  private readonly ratePerS = zeros();

  get isGliding(): boolean {
    return PARTS.some((part) => this.gap[part] !== 0);
  }

  /** Call when the wanted shot has jumped. */
  restart(wanted: Shot): void {
    for (const part of PARTS) this.gap[part] = (this.shown ?? wanted)[part] - wanted[part];
    this.gap.azimuthDeg = wrapSigned(this.gap.azimuthDeg);
  }

  step(wanted: Shot, elapsedS: number): Shot {
    const shot = { ...wanted };
    const decay = Math.exp(-STIFFNESS_PER_S * elapsedS);
    for (const part of PARTS) {
      // The exact motion of a critically damped spring, which is stable at any frame rate.
      const pull = (this.ratePerS[part] + STIFFNESS_PER_S * this.gap[part]) * elapsedS;
      this.gap[part] = (this.gap[part] + pull) * decay;
      this.ratePerS[part] = (this.ratePerS[part] - STIFFNESS_PER_S * pull) * decay;
      if (Math.abs(this.gap[part]) < CLOSE_ENOUGH[part]) this.gap[part] = this.ratePerS[part] = 0;
      shot[part] += this.gap[part];
    }
    return (this.shown = shot);
  }
}
