import { orbitPoint, periodMin, type Elements, type OrbitPoint } from '../astro/kepler';
import { sunPosition } from '../astro/sun';
import { localTimeHours, meanSunRightAscensionDeg, siderealAngleDeg } from '../astro/time';
import { altitudeKmAt, driftDegAt, elementsAt, utcMsAt, type Trajectory } from './trajectory';
import type { Vector } from '../astro/vector';

/** The state of the orbit, the satellite, the Sun and the Earth at one time on a trajectory. */
export interface Instant extends OrbitPoint {
  readonly day: number;
  readonly utcMs: number;
  readonly elements: Elements;
  readonly altitudeKm: number;
  readonly perigeeAltitudeKm: number;
  readonly apogeeAltitudeKm: number;
  readonly periodMin: number;
  readonly ltanHours: number;
  readonly driftDeg: number;
  readonly sunDirection: Vector;
  readonly meanSunRightAscensionDeg: number;
  readonly siderealAngleDeg: number;
}

export function instantAt(trajectory: Trajectory, day: number): Instant {
  const utcMs = utcMsAt(trajectory, day);
  const elements = elementsAt(trajectory, day);
  const altitudeKm = altitudeKmAt(trajectory, day);
  const linearEccentricityKm = elements.semiMajorAxisKm * elements.eccentricity;
  // Spreading the point into the result would take longer than all of the arithmetic.
  return Object.assign(
    {
      day,
      utcMs,
      elements,
      altitudeKm,
      perigeeAltitudeKm: altitudeKm - linearEccentricityKm,
      apogeeAltitudeKm: altitudeKm + linearEccentricityKm,
      periodMin: periodMin(elements.semiMajorAxisKm, trajectory.earth.muKm3PerS2),
      ltanHours: localTimeHours(elements.raanDeg, utcMs),
      driftDeg: driftDegAt(trajectory, day),
      sunDirection: sunPosition(utcMs).direction,
      meanSunRightAscensionDeg: meanSunRightAscensionDeg(utcMs),
      siderealAngleDeg: siderealAngleDeg(utcMs),
    },
    orbitPoint(elements),
  );
}
