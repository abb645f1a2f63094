import { asinDeg, sinDeg } from '../../../base/math';
import type { Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { TROPICAL_YEAR_DAYS } from '../../astro/constants';
import type { GeodeticPoint } from '../../astro/ground';
import { heightAlongOrbit } from '../../models/height';
import { elementsAt, utcMsAt, type Trajectory } from '../../models/trajectory';
import { groundLightOn, type GroundLight } from '../lighting/lighting';
import { groundSampleDistanceM } from './camera';
import { overheadHeightKm } from './coverageRequirements';

/** The lighting and resolution of a pass straight over a place. */
export interface ImagingConditions extends GroundLight {
  readonly gsdM: number;
}

/** Returns the conditions on the better-lit pass of a day, or `null` if the ground track does not reach the latitude. */
function imagingConditions(
  { camera }: Design,
  trajectory: Trajectory,
  place: GeodeticPoint,
  day: number,
): ImagingConditions | null {
  const elements = elementsAt(trajectory, day);
  // The margin allows for the difference between geodetic and geocentric latitude.
  if (Math.abs(place.latitudeDeg) > asinDeg(sinDeg(elements.inclinationDeg)) + 0.2) return null;
  const lightAt = groundLightOn(trajectory, day);
  const [ascending, descending] = [
    lightAt(place.latitudeDeg, 'ascending'),
    lightAt(place.latitudeDeg, 'descending'),
  ];
  const isDescending = descending.sunElevationDeg > ascending.sunElevationDeg;
  const heightKm = overheadHeightKm(
    heightAlongOrbit(trajectory.earth, elements),
    elements.inclinationDeg,
    place,
    isDescending,
  );
  return { ...(isDescending ? descending : ascending), gsdM: groundSampleDistanceM(camera, heightKm) };
}

export interface ComparedImage {
  readonly role: 'firstYear' | 'lastYear' | 'launch' | 'now' | 'current' | 'pinned';
  readonly utcMs: number;
  readonly conditions: ImagingConditions | null;
  /** The sunlight on level ground, as a share of that in the brighter image. */
  readonly relativeSunlight: number;
}

interface Imager {
  readonly design: Design;
  readonly trajectory: Trajectory;
}

/**
 * Returns two images of the first target, or of the equator: this design and a pinned one on the same mission day,
 * or else the same season in the first and last years. A season that comes only once is compared with launch.
 */
export function compareImages(imager: Imager, pinned: Imager | undefined, day: number): ComparedImage[] {
  const place = targetsOf(imager.design)[0] ?? { latitudeDeg: 0, longitudeDeg: 0 };
  const firstDay = day % TROPICAL_YEAR_DAYS;
  const years = Math.floor((imager.trajectory.endDay - firstDay) / TROPICAL_YEAR_DAYS + 1e-9);
  const cases: [ComparedImage['role'], Imager, number][] = pinned
    ? [
        ['current', imager, day],
        ['pinned', pinned, Math.min(day, pinned.trajectory.endDay)],
      ]
    : years > 0
      ? [
          ['firstYear', imager, firstDay],
          ['lastYear', imager, firstDay + years * TROPICAL_YEAR_DAYS],
        ]
      : [
          ['launch', imager, 0],
          ['now', imager, day],
        ];
  const images = cases.map(([role, { design, trajectory }, onDay]) => {
    const conditions = imagingConditions(design, trajectory, place, onDay);
    return {
      role,
      utcMs: utcMsAt(trajectory, onDay),
      conditions,
      sunlight: Math.max(0, sinDeg(conditions?.sunElevationDeg ?? 0)),
    };
  });
  const brightest = Math.max(...images.map(({ sunlight }) => sunlight));
  return images.map(({ sunlight, ...image }) => ({
    ...image,
    relativeSunlight: sunlight && sunlight / brightest,
  }));
}
