/** Walker constellations: Walker, "Satellite Constellations", J. British Interplanetary Society 37, 1984. */
import { clockToHours, formatFineClock } from '../../../base/format';
import { wrap } from '../../../base/math';
import type { Design } from '../../../design/design';
import { DEFAULT_DESIGN } from '../../../design/parseDesign';
import { sampleAt, type Sample, type Trajectory } from '../../models/trajectory';

/** Returns a single-satellite design for the satellite in a plane and slot. */
export function satelliteDesign(design: Design, plane: number, slot = 0): Design {
  const { planes, nodeSpreadDeg } = design.constellation;
  const { ltan, meanAnomalyDeg } = design.orbit;
  return {
    ...design,
    constellation: DEFAULT_DESIGN.constellation,
    orbit:
      plane + slot === 0
        ? design.orbit
        : {
            ...design.orbit,
            ltan: formatFineClock(clockToHours(ltan) + (plane * nodeSpreadDeg) / planes / 15),
            meanAnomalyDeg: wrap(meanAnomalyDeg + phaseOffsetDeg(design, plane, slot)),
          },
  };
}

/**
 * The argument of latitude by which the satellite in a plane and slot leads the constellation's first satellite.
 */
export const phaseOffsetDeg = (
  { constellation: { satellites, planes, phasing } }: Design,
  plane: number,
  slot: number,
): number => (360 * (plane * phasing + slot * planes)) / satellites;

/**
 * Returns a plane's own eccentricity and perigee, for use with the first plane's semi-major axis. The eccentricity
 * is capped so that the combination has no lower perigee than both planes have.
 */
export function planeShapeAt(
  own: Trajectory,
  first: Pick<Sample, 'semiMajorAxisKm' | 'eccentricity'>,
  day: number,
): Pick<Sample, 'eccentricity' | 'argumentOfPerigeeDeg'> {
  const { semiMajorAxisKm, eccentricity, argumentOfPerigeeDeg } = sampleAt(own, day);
  const maxEccentricity = Math.max(
    first.eccentricity,
    1 - (semiMajorAxisKm * (1 - eccentricity)) / first.semiMajorAxisKm,
  );
  return { eccentricity: Math.min(eccentricity, maxEccentricity), argumentOfPerigeeDeg };
}
