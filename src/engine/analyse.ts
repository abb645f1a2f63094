import { classicForecast, type ClassicForecast } from './classic/classicForecast';
import { designAlgorithm, type OrbitGeometry } from './classic/designAlgorithm';
import type { Design } from './design';
import { InputError } from './InputError';
import type { Timeline } from './timeline';

/** All that the engine works out for a design. */
export interface Result {
  readonly design: Design;
  readonly orbit: OrbitGeometry;
  readonly timeline: Timeline;
  readonly classic: ClassicForecast;
}

/** The orbit at launch. Throws an InputError when the design asks for one that cannot exist. */
export function solveOrbit({
  model,
  orbit: { altitudeKm, eccentricity, inclinationDeg },
}: Design): OrbitGeometry {
  if (model !== 'classic') throw new InputError('model', 'This release has only the "classic" model.');
  if (altitudeKm === undefined) throw new InputError('orbit.repeat', 'The classic model needs an altitude.');
  if (eccentricity === 'frozen')
    throw new InputError('orbit.eccentricity', 'The classic model needs a number.');
  return designAlgorithm({ altitudeKm, eccentricity, inclinationDeg });
}

export function analyse(design: Design): Result {
  const classic = classicForecast(design, solveOrbit(design));
  return { design, orbit: classic.orbit, timeline: classic.timeline, classic };
}
