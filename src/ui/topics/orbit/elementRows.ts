import { formatClock, formatNumber } from '../../../base/format';
import type { SceneElement } from '../../../design/view';
import { NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import { atNode, type NodeName } from '../../../engine/astro/time';
import type { Instant } from '../../../engine/models/instant';
import { isSunSynchronous, valueAt, type Trajectory } from '../../../engine/models/trajectory';
import type { Colour } from '../../../store/palette';
import { formatBearing, formatSigned } from '../../../wording/format';

interface ElementRow {
  readonly label: string;
  /** Replaces the label in the narrow results panel. */
  readonly shortLabel?: string;
  readonly symbol?: string;
  readonly colour?: Colour;
  readonly help: string;
  readonly highlights?: SceneElement;
  /** The value changes within an orbit, so it is left blank while the clock runs fast. */
  readonly isFast?: boolean;
  readonly format: (instant: Instant, node: NodeName) => string;
}

const km = (valueKm: number): string => `${formatNumber(valueKm, valueKm < 9999 ? 1 : 0)} km`;

const ELEMENT_ROWS: readonly ElementRow[] = [
  {
    label: 'Altitude',
    help: 'The mean altitude is the semi-major axis minus the Earth’s radius.',
    highlights: 'orbit',
    format: ({ altitudeKm }) => km(altitudeKm),
  },
  {
    label: 'Node time',
    help: 'The mean local time at the node chosen in the design panel.',
    highlights: 'nodes',
    format: ({ ltanHours }, node) => formatClock(atNode(ltanHours, node)),
  },
  {
    label: 'Period',
    help: 'The time for one revolution, by Kepler’s third law.',
    format: ({ periodMin }) => `${formatNumber(periodMin, periodMin < 1000 ? 2 : 1)} min`,
  },
  {
    label: 'Semi-major axis',

    symbol: 'a',
    help: 'The semi-major axis is half the length of the ellipse.',
    highlights: 'axes',
    format: ({ elements }) => km(elements.semiMajorAxisKm),
  },
  {
    label: 'Eccentricity',
    symbol: 'e',
    help: 'The eccentricity measures how elongated the orbit is. A circle has 0.',
    highlights: 'apsides',
    format: ({ elements }) => formatNumber(elements.eccentricity, 4),
  },
  {
    label: 'Inclination',
    symbol: 'i',
    colour: 'inclination',
    help: 'The angle between the orbit plane and the equator. Above 90° the orbit is retrograde (westward).',
    highlights: 'inclination',
    format: ({ elements }) => `${formatNumber(elements.inclinationDeg, 3)}°`,
  },
  {
    label: 'RAAN',
    symbol: 'Ω',
    colour: 'raan',
    help: 'Right ascension of the ascending node: the angle east from the equinox to where the satellite crosses the equator going north. Key 2 shows it from the pole.',
    highlights: 'raan',
    format: ({ elements }) => formatBearing(elements.raanDeg, 2),
  },
  {
    label: 'Argument of perigee',
    shortLabel: 'Arg. of perigee',
    symbol: 'ω',
    colour: 'perigee',
    help: 'The argument of perigee is the angle from the ascending node to the orbit’s lowest point.',
    highlights: 'perigee',
    format: ({ elements }) => formatBearing(elements.argumentOfPerigeeDeg),
  },
  {
    label: 'True anomaly',
    symbol: 'ν',
    colour: 'anomaly',
    help: 'The true anomaly is the angle from the perigee to the satellite.',
    highlights: 'trueAnomaly',
    isFast: true,
    format: ({ trueAnomalyDeg }) => formatBearing(trueAnomalyDeg),
  },
  {
    label: 'Argument of latitude',
    shortLabel: 'Arg. of latitude',
    symbol: 'u',
    colour: 'anomaly',
    help: 'The argument of latitude is the angle from the ascending node to the satellite.',
    highlights: 'trueAnomaly',
    isFast: true,
    format: ({ trueAnomalyDeg, elements }) => formatBearing(trueAnomalyDeg + elements.argumentOfPerigeeDeg),
  },
  {
    label: 'RAAN drift',
    colour: 'drift',
    help: 'How far east the node is of an ideal sun-synchronous plane.',
    highlights: 'drift',
    format: ({ driftDeg }) => `${formatSigned(driftDeg, Math.abs(driftDeg) < 100 ? 2 : 0)}°`,
  },
];

/** Leaves out the angles that a circular orbit does not define, and the drift of an orbit that is not sun-synchronous. */
export function elementRowsOf(trajectory: Trajectory): readonly ElementRow[] {
  const eccentricity = valueAt(trajectory, 'eccentricity', 0);
  const leftOut = [
    eccentricity < NEAR_CIRCULAR_BELOW ? 'True anomaly' : 'Argument of latitude',
    eccentricity === 0 && 'Argument of perigee',
    !isSunSynchronous(trajectory) && 'RAAN drift',
  ];
  return ELEMENT_ROWS.filter(({ label }) => !leftOut.includes(label));
}
