import { atan2Deg, clamp, wrap, wrapSigned } from '../../../base/math';
import { sunAt } from '../../../engine/analyses/lighting/lighting';
import { MEAN_SUN_RATE_DEG_PER_DAY, TROPICAL_YEAR_DAYS } from '../../../engine/astro/constants';
import { fromEcliptic, sunPosition } from '../../../engine/astro/sun';
import { atNode, localTimeHours, meanSunRightAscensionDeg, type NodeName } from '../../../engine/astro/time';
import { add, angleBetweenDeg, dot, scale, type Vector } from '../../../engine/astro/vector';
import { instantAt, type Instant } from '../../../engine/models/instant';
import { elementsAt, utcMsAt, type Trajectory } from '../../../engine/models/trajectory';
import { ellipseOf, type Ellipse } from '../../ellipse';
import type { SceneLayout } from '../../sceneState';

/** The drawn radius of the Earth's path. The Sun is at the origin, and no length is to scale. */
export const PATH_RADIUS = 5.3;
/** The drawn size of the satellite's orbit, at a season and at the current date. */
const ORBIT_RADIUS = { season: 1.1, now: 1.25 };

export const ECLIPTIC = {
  x: fromEcliptic(0, 0, 0),
  y: fromEcliptic(90, 0, 0),
  pole: fromEcliptic(0, 90, 0),
};

/** The Earth and its orbit plane on one day. */
export interface EarthOnPath {
  readonly utcMs: number;
  readonly centre: Vector;
  readonly sunDirection: Vector;
  readonly meanSunDeg: number;
  /** The drawn radius of the globe, which scales everything around it. */
  readonly radius: number;
  /** `null` after the end of the mission. */
  readonly now: Instant | null;
  readonly orbit: Ellipse | null;
  /** The launch orbit, in a plane that stays fixed relative to the stars. */
  readonly fixedOrbit: Ellipse;
}

function earthOn({ forecast: { trajectory } }: SceneLayout, day: number, orbitRadius: number): EarthOnPath {
  const utcMs = utcMsAt(trajectory, day);
  const sunDirection = sunPosition(utcMs).direction;
  const now =
    day <= trajectory.endDay + 1e-6 ? instantAt(trajectory, Math.min(day, trajectory.endDay)) : null;
  const fixedOrbit = ellipseOf(elementsAt(trajectory, 0), trajectory.earth.radiusKm);
  return {
    utcMs,
    centre: scale(sunDirection, -PATH_RADIUS),
    sunDirection,
    meanSunDeg: meanSunRightAscensionDeg(utcMs),
    radius: orbitRadius / (fixedOrbit.a * (1 + 0.2 * fixedOrbit.elements.eccentricity)),
    now,
    orbit: now && ellipseOf(now.elements, trajectory.earth.radiusKm),
    fixedOrbit,
  };
}

/** Returns the first day after `fromDay` on which the Sun has an ecliptic longitude. */
function dayOfSunLongitude(trajectory: Trajectory, longitudeDeg: number, fromDay: number): number {
  const remainingDeg = (day: number): number => {
    const sun = sunAt(trajectory, day);
    return longitudeDeg - atan2Deg(dot(sun, ECLIPTIC.y), dot(sun, ECLIPTIC.x));
  };
  let day = fromDay + wrap(remainingDeg(fromDay)) / MEAN_SUN_RATE_DEG_PER_DAY;
  for (let pass = 0; pass < 3; pass++) day += wrapSigned(remainingDeg(day)) / MEAN_SUN_RATE_DEG_PER_DAY;
  return day;
}

interface YearLayout {
  readonly current: EarthOnPath;
  /** The equinoxes and solstices of the current mission year, from March. */
  readonly seasons: readonly EarthOnPath[];
  /** The Earths to draw. A season's Earth shrinks away while the current Earth passes through it. */
  readonly drawn: readonly EarthOnPath[];
}

const layouts = new WeakMap<Instant, YearLayout>();

export function layOutYear(state: SceneLayout): YearLayout {
  const known = layouts.get(state.now);
  if (known) return known;
  const { now, forecast } = state;
  const yearStartDay = TROPICAL_YEAR_DAYS * Math.max(0, Math.floor((now.day - 1) / TROPICAL_YEAR_DAYS));
  const current = earthOn(state, now.day, ORBIT_RADIUS.now);
  const seasons = [0, 90, 180, 270].map((longitudeDeg) =>
    earthOn(state, dayOfSunLongitude(forecast.trajectory, longitudeDeg, yearStartDay), ORBIT_RADIUS.season),
  );
  const clear = seasons.flatMap((season) => {
    const share = clamp((angleBetweenDeg(season.centre, current.centre) - 16) / 16, 0, 1);
    return share > 0 ? { ...season, radius: share * season.radius } : [];
  });
  const layout = { current, seasons, drawn: [current, ...clear] };
  layouts.set(now, layout);
  return layout;
}

/** Moves a point that is given in Earth radii from the Earth's centre to its place in the view. */
export const near = ({ centre, radius }: EarthOnPath, point: Vector): Vector =>
  add(centre, scale(point, radius));

/** Returns the mean local time of an orbit's node. */
export const nodeHoursOf = ({ utcMs }: EarthOnPath, { elements }: Ellipse, node: NodeName): number =>
  atNode(localTimeHours(elements.raanDeg, utcMs), node);
