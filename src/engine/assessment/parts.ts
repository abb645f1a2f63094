import { classicForecast, type ClassicForecast } from '../models/classic/classicForecast';
import { classicOrbit } from '../models/classic/classicOrbit';
import type { Design } from '../../design/design';
import { fullForecast, isKept, withoutKeeping, type FullForecast } from '../models/full/fullForecast';
import { fullOrbit } from '../models/full/fullOrbit';
import { attempt, InputError } from '../../base/InputError';
import type { OrbitGeometry } from '../astro/kepler';
import type { Timeline } from '../models/timeline';

/** What the scene needs for a design. `orbit` and `timeline` are from the model that is on. */
export interface Result {
  readonly design: Design;
  readonly orbit: OrbitGeometry;
  readonly timeline: Timeline;
  /** The model that is off is `null` in the narrow margin where only the other can fly the design. */
  readonly classic: ClassicForecast | null;
  readonly full: FullForecast | null;
  /** The full model with no burns, when station keeping is on. */
  readonly free: Timeline | null;
}

/** The orbit at launch. Throws an InputError when the design asks for one that cannot exist. */
export const solveOrbit = (design: Design): OrbitGeometry =>
  design.model === 'full' ? fullOrbit(design) : classicOrbit(design);

export function analyse(design: Design): Result {
  const classic = attempt(() => classicForecast(design, classicOrbit(design)));
  const full = attempt(() => fullForecast(design, fullOrbit(design)));
  const chosen = design.model === 'full' ? full : classic;
  if (chosen instanceof InputError) throw chosen;
  const hasFull = !(full instanceof InputError);
  return {
    design,
    orbit: chosen.orbit,
    timeline: chosen.timeline,
    classic: classic instanceof InputError ? null : classic,
    full: hasFull ? full : null,
    free: hasFull && isKept(design) ? fullForecast(withoutKeeping(design), full.orbit).timeline : null,
  };
}
