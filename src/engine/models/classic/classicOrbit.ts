import { attempt, InputError } from '../../../base/InputError';
import type { Design } from '../../../design/design';
import type { OrbitGeometry } from '../../astro/kepler';
import { fullOrbit } from '../full/fullOrbit';
import { addInclinationBias } from '../limits';
import { CLASSIC_EARTH } from './constants';
import { designAlgorithm } from './designAlgorithm';

/**
 * Applies the paper's design algorithm.
 * Repeat cycles and frozen orbits are beyond it, so the full model solves those.
 */
export function classicOrbit(design: Design): OrbitGeometry {
  const { orbit } = design;
  const inputs = {
    altitudeKm: orbit.altitudeKm ?? fullOrbit(design).semiMajorAxisKm - CLASSIC_EARTH.radiusKm,
    eccentricity: orbit.eccentricity === 'frozen' ? fullOrbit(design).eccentricity : orbit.eccentricity,
    inclinationDeg: orbit.inclinationDeg,
  };
  const solved = attempt(() => designAlgorithm(inputs));
  if (solved instanceof InputError)
    throw orbit.repeat && solved.place === 'orbit.altitudeKm'
      ? new InputError('orbit.repeat', solved.reason, solved.advice)
      : solved;
  if (orbit.inclinationBiasDeg === 0) return solved;
  return designAlgorithm({
    ...inputs,
    inclinationDeg: addInclinationBias(solved.inclinationDeg, orbit.inclinationBiasDeg),
  });
}
