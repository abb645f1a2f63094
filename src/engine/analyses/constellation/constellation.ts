/** Walker constellations: Walker, "Satellite Constellations", J. British Interplanetary Society 37, 1984. */
import { clockToHours, formatFineClock } from '../../../base/format';
import { at, clamp, wrap } from '../../../base/math';
import type { Design } from '../../../design/design';
import { DEFAULT_DESIGN } from '../../../design/parseDesign';
import { sampleAt, sampleTrajectory, valueAt, type Sample, type Trajectory } from '../../models/trajectory';

/** Returns a single-satellite design for the first satellite of one orbit plane. */
export function planeDesign(design: Design, plane: number): Design {
  const { satellites, planes, phasing, nodeSpreadDeg } = design.constellation;
  const { ltan, meanAnomalyDeg } = design.orbit;
  return {
    ...design,
    constellation: DEFAULT_DESIGN.constellation,
    orbit:
      plane === 0
        ? design.orbit
        : {
            ...design.orbit,
            ltan: formatFineClock(clockToHours(ltan) + (plane * nodeSpreadDeg) / planes / 15),
            meanAnomalyDeg: wrap(meanAnomalyDeg + (plane * phasing * 360) / satellites),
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

/**
 * Returns a trajectory for each satellite. The phasing is assumed to be maintained, so all satellites share the
 * semi-major axis and mean motion of `lead`. Each plane's eccentricity, RAAN and inclination evolve as they do
 * when that plane is propagated alone.
 */
export function constellationTrajectories(
  design: Design,
  lead: Trajectory,
  planes: readonly Trajectory[],
): Trajectory[] {
  const first = at(planes, 0);
  return planes.flatMap((own, plane) =>
    Array.from({ length: design.constellation.satellites / planes.length }, (_, slot) => {
      if (plane === 0 && slot === 0) return lead;
      const endDay = Math.min(lead.endDay, own.reentryDay ?? Infinity);
      return sampleTrajectory({ ...lead, endDay, sampleDays: 1 }, (day) => {
        const sample = sampleAt(lead, day);
        const offsetOf = (name: keyof Sample): number =>
          valueAt(own, name, Math.min(day, first.endDay)) - valueAt(first, name, day);
        return {
          ...sample,
          ...(plane > 0 && planeShapeAt(own, sample, day)),
          raanDeg: sample.raanDeg + offsetOf('raanDeg'),
          inclinationDeg: clamp(sample.inclinationDeg + offsetOf('inclinationDeg'), 0, 180),
          meanArgumentOfLatitudeDeg: sample.meanArgumentOfLatitudeDeg + phaseOffsetDeg(design, plane, slot),
        };
      });
    }),
  );
}
