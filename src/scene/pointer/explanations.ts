import { formatClock, formatNumber, shorten } from '../../base/format';
import { atan2Deg, wrap } from '../../base/math';
import type { LayerName, SceneElement } from '../../design/view';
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
import { formatMapRevisit } from '../../wording/revisit';
import { km } from '../formatKm';
import { decayKm } from '../parts/AltitudeDecay';
import { driftText } from '../parts/Drift';
import { betaArc } from '../parts/Lighting';
import { siteMarks } from '../parts/Sites';
import { heightNowKm, isEllipse, isInShadow, speedNowKmPerS, type SceneState } from '../sceneState';
import { handlesOf } from './handles';
import { placeAt } from './pick';

export type Explanation = readonly [name: string, value: string, meaning: string];

const placeText = ({ latitudeDeg, longitudeDeg }: GeodeticPoint): string =>
  `${latitudeText(latitudeDeg, 1)} ${formatNumber(Math.abs(longitudeDeg), 1)}°${longitudeDeg < 0 ? 'W' : 'E'}`;

const localTimeAt = ({ now }: SceneState, [x, y]: Vector): string =>
  formatClock(localTimeHours(atan2Deg(y, x), now.utcMs));

function revisitTextAt(state: SceneState, point: Vector): string {
  if (!state.revisitMap || !isLayerOn(state.view, 'revisit')) return '';
  const { latitudeDeg, longitudeDeg } = placeAt(state, point);
  const hours =
    state.revisitMap.mapHours[rowNearest(latitudeDeg) * LONGITUDES + Math.floor(wrap(longitudeDeg + 180))] ??
    NaN;
  return `Maximum revisit time: ${formatMapRevisit(hours)}. `;
}

function explainSite(state: SceneState, point: Vector): Explanation {
  const { site: nearest } = siteMarks(state).reduce((one, other) =>
    length(subtract(other.at, point)) < length(subtract(one.at, point)) ? other : one,
  );
  const meaning =
    nearest.kind === 'target'
      ? 'The camera images this target.'
      : `This ground station has contact above its elevation mask of ${nearest.maskDeg}°.`;
  return [shorten(nearest.name, 60), placeText(nearest), meaning];
}

type LayerText = readonly [
  name: string,
  meaning: string,
  value?: (state: SceneState, point: Vector) => string,
];

/** The text of each layer, for its tooltip in the scene and its entry in the Layers menu. */
export const LAYER_TEXT: Record<LayerName, LayerText> = {
  plane: [
    'Orbit plane',
    'The orbit lies in this plane. The Earth’s oblateness (J2) makes the plane precess about the polar axis.',
    ({ now: { elements } }) =>
      `i ${formatNumber(elements.inclinationDeg, 2)}°, Ω ${formatBearing(elements.raanDeg)}`,
  ],
  equator: ['Equatorial plane', 'Inclination is measured from the plane of the Earth’s equator.'],
  satellite: [
    'Satellite',
    'The satellite points at nadir (straight down). The model is not to scale.',
    (state) =>
      `altitude ${km(heightNowKm(state))}, ${formatNumber(speedNowKmPerS(state), 2)} km/s${isInShadow(state, state.satellite) ? ', in eclipse' : ''}`,
  ],
  sun: [
    'Sun',
    'This is the direction of the true Sun. During the year it differs from mean noon on the dial by up to 16 min.',
    (state) => `${localTimeAt(state, state.now.sunDirection)} mean local time`,
  ],
  equinox: [
    'Vernal equinox',
    'The Sun crosses the equator in this direction each March. RAAN Ω is measured from this direction.',
  ],
  nodes: [
    'Nodes',
    'The orbit crosses the equator northward at the ascending node and southward at the descending node. Each node has a mean local time.',
    ({ now }) => `ascending ${formatClock(now.ltanHours)}, descending ${formatClock(now.ltanHours + 12)}`,
  ],
  raan: [
    'RAAN Ω',
    'The right ascension of the ascending node is the angle east from the vernal equinox to the ascending node.',
    ({ now }) => formatBearing(now.elements.raanDeg, 2),
  ],
  inclination: [
    'Inclination i',
    'Inclination is the angle between the orbit plane and the equator. Above 90°, the plane precesses eastward and can follow the Sun.',
    ({ now }) => `${formatNumber(now.elements.inclinationDeg, 3)}°`,
  ],
  perigee: [
    'Argument of perigee ω',
    'This is the angle from the ascending node to the perigee, the orbit’s lowest point.',
    ({ now }) => formatBearing(now.elements.argumentOfPerigeeDeg),
  ],
  apsides: [
    'Perigee and apogee',
    'These are the lowest and highest points of the orbit.',
    ({ now }) => apsidesText(now),
  ],
  axes: [
    'Semi-major axis a',
    'The semi-major axis is half the longest diameter of the ellipse, and sets the orbital period.',
    ({ now }) => km(now.elements.semiMajorAxisKm),
  ],
  trueAnomaly: [
    'True anomaly ν',
    'This is the angle from the perigee to the satellite.',
    ({ now }) => formatBearing(now.trueAnomalyDeg),
  ],
  eccentricAnomaly: [
    'Eccentric anomaly E',
    'This is the angle, at the centre of the ellipse, from the perigee to the satellite’s projection on the auxiliary circle.',
    ({ now }) => formatBearing(now.eccentricAnomalyDeg),
  ],
  drift: [
    'Node time drift',
    'This is the angle from the ideal sun-synchronous plane (dashed). One degree is four minutes of local time.',
    ({ now }) => driftText(now),
  ],
  trail: [
    'Past planes',
    'These outlines show the orbit plane relative to the mean Sun, at equal intervals since launch.',
    ({ now }) => driftText(now),
  ],
  closeUp: [
    'Node drift inset',
    'The inset magnifies the dial at the circled node. The dashed line is the ideal plane, the green arc is the required window, and the blue bar is the 90% interval of the Monte Carlo runs.',
    ({ now }) => driftText(now),
  ],
  dial: [
    'Local-time dial',
    'The dial shows mean local time around the equator. It rotates with the mean Sun, once a year.',
    (state, point) => (length(point) > 0 ? localTimeAt(state, point) : ''),
  ],
  limits: [
    'Node time window',
    'The node must stay within the green arc on the dial to meet the node time requirement.',
    ({ forecast }) => `±${forecast.design.requirements.nodeTimeWindowMin} min`,
  ],
  sinking: [
    'Altitude decay',
    'The dashed line shows the altitude at launch.',
    (state) => `${formatNumber(decayKm(state), 1)} km`,
  ],
  free: ['Without station-keeping', 'The satellite would be in this orbit if it made no burns.'],
  transfer: [
    'Transfer',
    'The transfer takes the satellite from the launcher’s parking orbit to the mission orbit.',
    ({ analyses }) => (analyses?.budget ? formatMps(analyses.budget.transferMps) : ''),
  ],
  burns: [
    'Burns',
    'The markers show the station-keeping burns and the disposal burn. The line is the orbit after disposal.',
    ({ analyses }) => (analyses?.budget ? `${formatMps(analyses.budget.totalMps)} in total` : ''),
  ],
  shadow: [
    'Eclipse',
    'In the Earth’s shadow, the satellite runs on its battery.',
    ({ forecast, now }) => `${formatNumber(eclipseMinAt(forecast.trajectory, now.day), 1)} min in each orbit`,
  ],
  beta: [
    'Beta angle β',
    'The beta angle lies between the orbit plane and the Sun. A larger angle gives a shorter eclipse.',
    (state) => `${formatNumber(betaArc(state).spanDeg, 1)}°`,
  ],
  track: [
    'Ground track',
    'The ground track is the path directly below the satellite. The pale band is the field of regard, which the camera can reach by pointing off nadir.',
    (state) => `swath ${km(swathKm(state.forecast.design.camera, heightNowKm(state)))}`,
  ],
  sites: ['Targets and stations', 'Rings mark the imaging targets, and dots mark the ground stations.'],
  pins: [
    'Pinned designs',
    'Each pinned design is drawn at the same elapsed time since its own launch.',
    ({ pins }) => pins.map(pinLabel).join(', '),
  ],
  bulge: [
    'Oblateness (J2)',
    'The Earth’s equatorial bulge pulls the satellite toward the equator, so the orbit plane precesses like a gyroscope.',
    ({ forecast }) => `nodal precession ${formatSigned(forecast.orbit.nodalRateDegPerDay, 4)}°/day`,
  ],
  fleet: [
    'Constellation',
    'Each plane drifts independently. The satellites in a plane are assumed to keep their spacing.',
    ({ forecast: { design } }) =>
      `${design.constellation.satellites} satellites in ${design.constellation.planes} plane${design.constellation.planes > 1 ? 's' : ''}`,
  ],
  revisit: ['Revisit time', 'The map shows the longest time between imaging opportunities over 60 days.'],
  stars: ['Stars', 'The brighter stars are drawn at their true positions.'],
};

const explainEarth = (state: SceneState, point: Vector): Explanation => [
  'Earth',
  `${placeText(placeAt(state, point))}, ${localTimeAt(state, point)} local time`,
  `${revisitTextAt(state, point)}Click to add a target or a ground station here.`,
];

const explainOrbit = (state: SceneState): Explanation => [
  'Orbit',
  `${isEllipse(state) ? apsidesText(state.now) : km(state.now.altitudeKm)}, period ${formatMinutes(state.now.periodMin)}`,
  handlesOf(state).length > 0
    ? 'The satellite follows this path. To edit the orbit, pause and drag a round handle.'
    : 'The satellite follows this path. Go to launch to edit the orbit with drag handles.',
];

const explainArgumentOfLatitude = ({ now }: SceneState): Explanation => [
  'Argument of latitude u',
  formatBearing(now.trueAnomalyDeg + now.elements.argumentOfPerigeeDeg),
  'This is the angle from the ascending node to the satellite.',
];

/** Returns the tooltip of a scene element. `point` is where the pointer hit the element. */
export function explainElement(element: SceneElement, state: SceneState, point: Vector): Explanation {
  if (element === 'earth') return explainEarth(state, point);
  if (element === 'orbit') return explainOrbit(state);
  if (element === 'sites') return explainSite(state, point);
  if (element === 'trueAnomaly' && !isEllipse(state)) return explainArgumentOfLatitude(state);
  const [name, meaning, value] = LAYER_TEXT[element];
  return [name, value?.(state, point) ?? '', meaning];
}
