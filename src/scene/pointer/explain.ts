import { formatClock, formatNumber, shorten } from '../../base/format';
import { atan2Deg, wrap } from '../../base/math';
import type { SceneElement } from '../../design/view';
import { swathKm } from '../../engine/analyses/coverage/camera';
import { eclipseMinAt } from '../../engine/analyses/lighting/lighting';
import { rowNearest } from '../../engine/analyses/revisit/revisit';
import { LONGITUDES } from '../../engine/analyses/revisit/RevisitGrid';
import type { GeodeticPoint } from '../../engine/astro/ground';
import { localTimeHours } from '../../engine/astro/time';
import { length, subtract, type Vector } from '../../engine/astro/vector';
import { pinLabel } from '../../store/pinStore';
import { isLayerOn } from '../../store/viewStore';
import { formatMps } from '../../wording/budget';
import { apsidesText } from '../../wording/drift';
import { formatBearing, formatMinutes, formatSigned, latitudeText } from '../../wording/format';
import { mapWaitText } from '../../wording/revisit';
import { heightNowKm, isInShadow, speedNowKmPerS, type Figure } from '../figure';
import { driftText } from '../parts/Drift';
import { isEllipse } from '../parts/EllipseGeometry';
import { betaArc } from '../parts/Lighting';
import { lossKm } from '../parts/Sinking';
import { siteMarks } from '../parts/Sites';
import { handlesOf } from './handles';
import { placeAt } from './pick';

export type Explanation = readonly [name: string, value: string, meaning: string];

const km = (valueKm: number): string => `${formatNumber(valueKm)} km`;

const placeText = ({ latitudeDeg, longitudeDeg }: GeodeticPoint): string =>
  `${latitudeText(latitudeDeg, 1)} ${formatNumber(Math.abs(longitudeDeg), 1)}°${longitudeDeg < 0 ? 'W' : 'E'}`;

const hoursAt = ({ now }: Figure, [x, y]: Vector): string =>
  formatClock(localTimeHours(atan2Deg(y, x), now.utcMs));

function waitAt(figure: Figure, point: Vector): string {
  if (!figure.drape || !isLayerOn(figure.view, 'revisit')) return '';
  const { latitudeDeg, longitudeDeg } = placeAt(figure, point);
  const hours =
    figure.drape.mapHours[rowNearest(latitudeDeg) * LONGITUDES + Math.floor(wrap(longitudeDeg + 180))] ?? NaN;
  return `Longest wait: ${mapWaitText(hours)}. `;
}

function site(figure: Figure, point: Vector): Explanation {
  const { site: nearest } = siteMarks(figure).reduce((one, other) =>
    length(subtract(other.at, point)) < length(subtract(one.at, point)) ? other : one,
  );
  const meaning =
    nearest.kind === 'target'
      ? 'A target for the camera.'
      : `A ground station. It has contact above ${nearest.maskDeg}°.`;
  return [shorten(nearest.name, 60), placeText(nearest), meaning];
}

const drift = ({ now }: Figure): Explanation => [
  'Drift of the node',
  driftText(now),
  'How far the plane has left the dashed one, which follows the Sun exactly. A degree is four minutes.',
];

/** What each drawn thing is, what it measures now, and what that means. `point` is where it was hit. */
export const EXPLANATIONS: Record<SceneElement, (figure: Figure, point: Vector) => Explanation> = {
  earth: (figure, point) => [
    'Earth',
    `${placeText(placeAt(figure, point))}, ${hoursAt(figure, point)} local time`,
    `${waitAt(figure, point)}Click to add a target or a ground station here.`,
  ],
  orbit: (figure) => [
    'Orbit',
    `${isEllipse(figure) ? apsidesText(figure.now) : km(figure.now.altitudeKm)}, once round in ${formatMinutes(figure.now.periodMin)}`,
    handlesOf(figure).length > 0
      ? 'The path of the satellite. Pause, and pull a round handle to change it.'
      : 'The path of the satellite. At launch, it has handles to pull.',
  ],
  plane: ({ now: { elements } }) => [
    'Orbit plane',
    `i ${formatNumber(elements.inclinationDeg, 2)}°, Ω ${formatBearing(elements.raanDeg)}`,
    'The orbit lies in this flat sheet. The Earth’s bulge turns it slowly about the poles.',
  ],
  equator: () => [
    'Equatorial plane',
    '',
    'The plane of the Earth’s equator, from which the tilt is measured.',
  ],
  satellite: (figure) => [
    'Satellite',
    `${km(heightNowKm(figure))} up, ${formatNumber(speedNowKmPerS(figure), 2)} km/s${isInShadow(figure, figure.satellite) ? ', in eclipse' : ''}`,
    'It points at the ground. It is drawn far larger than life.',
  ],
  sun: (figure) => [
    'Sun',
    `${hoursAt(figure, figure.now.sunDirection)} on the dial`,
    'Its true direction. Through the year it runs up to 16 min ahead of or behind the dial’s mean noon.',
  ],
  equinox: () => [
    'Vernal equinox',
    '',
    'A direction fixed among the stars, where the Sun stands in March. Ω is counted from it.',
  ],
  nodes: ({ now }) => [
    'Nodes',
    `ascending ${formatClock(now.ltanHours)}, descending ${formatClock(now.ltanHours + 12)}`,
    'Where the orbit crosses the equator, northward and southward, and the local time there.',
  ],
  raan: ({ now }) => [
    'RAAN Ω',
    formatBearing(now.elements.raanDeg, 2),
    'Right ascension of the ascending node: which way the plane faces, counted east from the equinox.',
  ],
  inclination: ({ now }) => [
    'Inclination i',
    `${formatNumber(now.elements.inclinationDeg, 3)}°`,
    'The tilt of the plane against the equator. Above 90° the bulge turns it eastward, as the Sun goes.',
  ],
  perigee: ({ now }) => [
    'Argument of perigee ω',
    formatBearing(now.elements.argumentOfPerigeeDeg),
    'From the ascending node to the lowest point.',
  ],
  apsides: ({ now }) => ['Perigee and apogee', apsidesText(now), 'The lowest and the highest point.'],
  axes: ({ now }) => [
    'Semi-major axis a',
    km(now.elements.semiMajorAxisKm),
    'Half the length of the orbit. It alone sets the period.',
  ],
  trueAnomaly: (figure) =>
    isEllipse(figure)
      ? ['True anomaly ν', formatBearing(figure.now.trueAnomalyDeg), 'From the perigee to the satellite.']
      : [
          'Argument of latitude u',
          formatBearing(figure.now.trueAnomalyDeg + figure.now.elements.argumentOfPerigeeDeg),
          'From the ascending node to the satellite.',
        ],
  eccentricAnomaly: ({ now }) => [
    'Eccentric anomaly E',
    formatBearing(now.eccentricAnomalyDeg),
    'The satellite’s angle on the circle round the ellipse.',
  ],
  drift,
  trail: ({ now }) => [
    'Past planes',
    driftText(now),
    'Where the plane stood against the Sun, at even steps of the life so far.',
  ],
  closeUp: ({ now }) => [
    'The node, close up',
    driftText(now),
    'The ring on the dial, enlarged: local time runs across and height runs up. A shaded box holds 90% of flights in each.',
  ],
  dial: (figure, point) => [
    'Local-time dial',
    length(point) > 0 ? hoursAt(figure, point) : '',
    'Mean local time round the equator. It turns with the Sun, once a year.',
  ],
  limits: ({ forecast }) => [
    'Node-time window',
    `±${forecast.design.requirements.nodeTimeWindowMin} min`,
    'The node must stay on this arc.',
  ],
  sinking: (figure) => [
    'Altitude lost',
    `${formatNumber(lossKm(figure), 1)} km`,
    'The dashed line is the height at launch.',
  ],
  free: () => ['Orbit with no burns', '', 'Where the satellite would be with no station keeping.'],
  transfer: ({ analyses }) => [
    'Transfer',
    analyses?.budget ? formatMps(analyses.budget.transferMps) : '',
    'From the launcher’s parking orbit to the working one.',
  ],
  burns: ({ analyses }) => [
    'Burns',
    analyses?.budget ? `${formatMps(analyses.budget.totalMps)} in all` : '',
    'Station keeping, and the disposal at the end of life with the orbit that it leaves.',
  ],
  shadow: ({ forecast, now }) => [
    'Eclipse',
    `${formatNumber(eclipseMinAt(forecast.trajectory, now.day), 1)} min in each orbit`,
    'In the Earth’s shadow, the satellite runs on its battery.',
  ],
  beta: (figure) => [
    'Beta angle β',
    `${formatNumber(betaArc(figure).spanDeg, 1)}°`,
    'The Sun’s height above the plane. The larger it is, the shorter the eclipse.',
  ],
  track: (figure) => [
    'Ground track',
    `swath ${km(swathKm(figure.forecast.design.camera, heightNowKm(figure)))}`,
    'The ground under the satellite. The pale band is what the camera reaches by rolling.',
  ],
  sites: site,
  pins: ({ pins }) => [
    'Pinned designs',
    pins.map(pinLabel).join(', '),
    'Each is drawn at the same time since its own launch.',
  ],
  bulge: ({ forecast }) => [
    'The Earth’s bulge',
    `turns the plane ${formatSigned(forecast.orbit.nodalRateDegPerDay, 4)}° a day`,
    'It pulls the orbit toward the equator, and the orbit swings sideways as a gyroscope does.',
  ],
  fleet: ({ forecast: { design } }) => [
    'The other satellites',
    `${design.constellation.satellites} in ${design.constellation.planes} plane${design.constellation.planes > 1 ? 's' : ''}`,
    'Each plane drifts by itself. The satellites are taken to keep their spacing.',
  ],
  revisit: () => ['Revisit', '', 'The longest wait between two imaging chances, in 60 days.'],
  stars: () => ['Stars', '', ''],
};
