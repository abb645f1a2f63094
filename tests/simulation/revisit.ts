import { approachMeter, fieldOfRegardDeg } from './approaches';
import { largest, longestGapHours, measured } from './measurement';

/** With no target, revisit time is the worst of this many places round the equator. */
const EQUATOR_PLACES = 359;

/**
 * An opportunity this near a limit may count or not. Geodetic and geocentric nadir differ by up to 0.19°, and a
 * low-precision Sun is good to about 0.02°.
 */
const OFF_NADIR_DOUBT_DEG = 0.2;
const SUN_DOUBT_DEG = 0.05;

/** Collects the approaches of every satellite to each target, and measures the longest wait for an opportunity. */
export function revisitMeter(camera, targets, lifeS) {
  const parallels = targets.length > 0 ? targets : [{ latitudeDeg: 0, longitudeDeg: 0 }];
  const count = targets.length > 0 ? 1 : EQUATOR_PLACES;
  const approaches = parallels.map(() => Array.from({ length: count }, () => []));
  const meters = parallels.map((parallel, at) =>
    approachMeter(parallel, count, camera, (approach) => approaches[at][approach.index].push(approach)),
  );

  function longestWaitHours(leniency) {
    const regardDeg = fieldOfRegardDeg(camera) + leniency * OFF_NADIR_DOUBT_DEG;
    const minimumSunDeg = camera.leastSunElevationDeg - leniency * SUN_DOUBT_DEG;
    const opportunities = (all) =>
      all
        .filter(({ offNadirDeg, sunDeg }) => Math.abs(offNadirDeg) <= regardDeg && sunDeg >= minimumSunDeg)
        .map(({ timeS }) => [timeS, timeS]);
    return largest(approaches.flat().map((all) => longestGapHours(opportunities(all), lifeS)));
  }

  return {
    step(before, after) {
      for (const meter of meters) meter.step(before, after);
    },
    result: () => ({ revisitHours: measured(...[0, 1, -1].map(longestWaitHours)) }),
  };
}
