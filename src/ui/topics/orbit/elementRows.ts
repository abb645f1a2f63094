import { formatClock, formatNumber } from '../../../base/format';
import type { SceneElement } from '../../../design/view';
import { LOCAL_MINUTES_PER_DEG, NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import { atNode, type NodeName } from '../../../engine/astro/time';
import type { Instant } from '../../../engine/models/instant';
import { isSunSynchronous, valueAt, type Trajectory } from '../../../engine/models/trajectory';
import type { Colour } from '../../../store/palette';
import { formatBearing, formatShift, formatSigned } from '../../../wording/format';

export interface ElementRow {
  readonly label: string;
  readonly symbol?: string;
  readonly colour?: Colour;
  readonly help: string;
  readonly lights?: SceneElement;
  /** Changes within an orbit, so it is left blank while the clock sweeps. */
  readonly isFast?: boolean;
  readonly show: (instant: Instant, node: NodeName) => string;
}

const km = (valueKm: number): string => `${formatNumber(valueKm, valueKm < 9999 ? 1 : 0)} km`;

const ELEMENT_ROWS: readonly ElementRow[] = [
  {
    label: 'Altitude',
    help: 'Mean altitude: the semi-major axis less the radius of the Earth.',
    lights: 'orbit',
    show: ({ altitudeKm }) => km(altitudeKm),
  },
  {
    label: 'Node time',
    help: 'Mean local time at the node chosen in the design panel.',
    lights: 'nodes',
    show: ({ ltanHours }, node) => formatClock(atNode(ltanHours, node)),
  },
  {
    label: 'Period',
    help: 'The time for one revolution, by Kepler’s third law.',
    show: ({ periodMin }) => `${formatNumber(periodMin, periodMin < 1000 ? 2 : 1)} min`,
  },
  {
    label: 'Semi-major',
    symbol: 'a',
    help: 'Semi-major axis: half the length of the ellipse.',
    lights: 'axes',
    show: ({ elements }) => km(elements.semiMajorAxisKm),
  },
  {
    label: 'Eccentricity',
    symbol: 'e',
    help: 'How far the ellipse is from a circle.',
    lights: 'apsides',
    show: ({ elements }) => formatNumber(elements.eccentricity, 4),
  },
  {
    label: 'Inclination',
    symbol: 'i',
    colour: 'inclination',
    help: 'Tilt of the plane. Above 90° the satellite flies westward.',
    lights: 'inclination',
    show: ({ elements }) => `${formatNumber(elements.inclinationDeg, 3)}°`,
  },
  {
    label: 'RAAN',
    symbol: 'Ω',
    colour: 'raan',
    help: 'Right ascension of the ascending node: the angle east from the equinox to where the satellite crosses the equator going north. Key 2 shows it from the pole.',
    lights: 'raan',
    show: ({ elements }) => formatBearing(elements.raanDeg, 2),
  },
  {
    label: 'Perigee',
    symbol: 'ω',
    colour: 'perigee',
    help: 'Argument of perigee: from the ascending node to the lowest point.',
    lights: 'perigee',
    show: ({ elements }) => formatBearing(elements.argumentOfPerigeeDeg),
  },
  {
    label: 'Anomaly',
    symbol: 'ν',
    colour: 'anomaly',
    help: 'True anomaly: from the perigee to the satellite.',
    lights: 'trueAnomaly',
    isFast: true,
    show: ({ trueAnomalyDeg }) => formatBearing(trueAnomalyDeg),
  },
  {
    label: 'From node',
    symbol: 'u',
    colour: 'anomaly',
    help: 'Argument of latitude: from the ascending node to the satellite.',
    lights: 'trueAnomaly',
    isFast: true,
    show: ({ trueAnomalyDeg, elements }) => formatBearing(trueAnomalyDeg + elements.argumentOfPerigeeDeg),
  },
  {
    label: 'Drift',
    colour: 'drift',
    help: 'How far east the node is of an ideal sun-synchronous plane.',
    lights: 'drift',
    show: ({ driftDeg }) => `${formatSigned(driftDeg, Math.abs(driftDeg) < 100 ? 2 : 0)}°`,
  },
];

/** A circle has no perigee to count from, and a plane that was never meant to follow the Sun has no drift to speak of. */
export function elementRowsOf(trajectory: Trajectory): readonly ElementRow[] {
  const eccentricity = valueAt(trajectory, 'eccentricity', 0);
  const leftOut = [
    eccentricity < NEAR_CIRCULAR_BELOW ? 'Anomaly' : 'From node',
    eccentricity === 0 && 'Perigee',
    !isSunSynchronous(trajectory) && 'Drift',
  ];
  return ELEMENT_ROWS.filter(({ label }) => !leftOut.includes(label));
}

export const shiftOf = ({ driftDeg }: Instant): string => formatShift(LOCAL_MINUTES_PER_DEG * driftDeg);
