import { clockToHours, formatFineClock } from '../../../base/format';
import { at, clamp, wrap } from '../../../base/math';
import type { Design } from '../../../design/design';
import { DEFAULT_DESIGN } from '../../../design/parseDesign';
import { sampleAt, sampleTrajectory, valueAt, type Sample, type Trajectory } from '../../models/trajectory';

/** The design of one plane's first satellite, flown by itself. */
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

/** How far a satellite leads the first one, round its own plane. */
export const leadDeg = (
  { constellation: { satellites, planes, phasing } }: Design,
  plane: number,
  place: number,
): number => (360 * (plane * phasing + place * planes)) / satellites;

/** A plane's own shape at the size of the first, short of a perigee lower than either has. */
export function shapeAt(
  own: Trajectory,
  first: Pick<Sample, 'semiMajorAxisKm' | 'eccentricity'>,
  day: number,
): Pick<Sample, 'eccentricity' | 'argumentOfPerigeeDeg'> {
  const { semiMajorAxisKm, eccentricity, argumentOfPerigeeDeg } = sampleAt(own, day);
  const mostEccentricity = Math.max(
    first.eccentricity,
    1 - (semiMajorAxisKm * (1 - eccentricity)) / first.semiMajorAxisKm,
  );
  return { eccentricity: Math.min(eccentricity, mostEccentricity), argumentOfPerigeeDeg };
}

/**
 * A timeline for each satellite. The phasing is taken as kept: all share the size and pace of `lead`.
 * Each plane has its own shape, and turns and tips away from the first as it does when flown by itself.
 */
export function constellationTrajectories(
  design: Design,
  lead: Trajectory,
  planes: readonly Trajectory[],
): Trajectory[] {
  const first = at(planes, 0);
  return planes.flatMap((own, plane) =>
    Array.from({ length: design.constellation.satellites / planes.length }, (_, place) => {
      if (plane === 0 && place === 0) return lead;
      const endDay = Math.min(lead.endDay, own.reentryDay ?? Infinity);
      return sampleTrajectory({ ...lead, endDay, sampleDays: 1 }, (day) => {
        const sample = sampleAt(lead, day);
        const apart = (name: keyof Sample): number =>
          valueAt(own, name, Math.min(day, first.endDay)) - valueAt(first, name, day);
        return {
          ...sample,
          ...(plane > 0 && shapeAt(own, sample, day)),
          raanDeg: sample.raanDeg + apart('raanDeg'),
          inclinationDeg: clamp(sample.inclinationDeg + apart('inclinationDeg'), 0, 180),
          meanArgumentOfLatitudeDeg: sample.meanArgumentOfLatitudeDeg + leadDeg(design, plane, place),
        };
      });
    }),
  );
}
