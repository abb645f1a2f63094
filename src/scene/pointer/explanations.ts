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
import { heightNowKm, isEllipse, isInShadow, speedNowKmPerS, type SceneState } from '../sceneState';
import { km } from '../formatKm';
import { driftText } from '../parts/Drift';
import { betaArc } from '../parts/Lighting';
import { decayKm } from '../parts/AltitudeDecay';
import { siteMarks } from '../parts/Sites';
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
  return `Maximum revisit time: ${mapWaitText(hours)}. `;
}

function site(state: SceneState, point: Vector): Explanation {
  const { site: nearest } = siteMarks(state).reduce((one, other) =>
    length(subtract(other.at, point)) < length(subtract(one.at, point)) ? other : one,
  );
  const meaning =
    nearest.kind === 'target'
      ? 'The camera images this target.'
      : `This ground station has contact above its elevation mask of ${nearest.maskDeg}°.`;
  return [shorten(nearest.name, 60), placeText(nearest), meaning];
}

/** The tooltip of each scene element. `point` is where the pointer hit the element. */
export const EXPLANATIONS: Record<SceneElement, (state: SceneState, point: Vector) => Explanation> = {
  earth: (state, point) => [
    'Earth',
    `${placeText(placeAt(state, point))}, ${localTimeAt(state, point)} local time`,
    `${revisitTextAt(state, point)}Click to add a target or a ground station here.`,
  ],
  orbit: (state) => [
    'Orbit',
    `${isEllipse(state) ? apsidesText(state.now) : km(state.now.altitudeKm)}, period ${formatMinutes(state.now.periodMin)}`,
    handlesOf(state).length > 0
      ? 'The satellite follows this path. To edit the orbit, pause and drag a round handle.'
      : 'The satellite follows this path. Go to launch to edit the orbit with drag handles.',
  ],
  plane: ({ now: { elements } }) => [
    'Orbit plane',
    `i ${formatNumber(elements.inclinationDeg, 2)}°, Ω ${formatBearing(elements.raanDeg)}`,
    'The orbit lies in this plane. The Earth’s oblateness (J2) makes the plane precess about the polar axis.',
  ],
  equator: () => ['Equatorial plane', '', 'Inclination is measured from the plane of the Earth’s equator.'],
  satellite: (state) => [
    'Satellite',
    `altitude ${km(heightNowKm(state))}, ${formatNumber(speedNowKmPerS(state), 2)} km/s${isInShadow(state, state.satellite) ? ', in eclipse' : ''}`,
    'The satellite points at nadir (straight down). The model is not to scale.',
  ],
  sun: (state) => [
    'Sun',
    `${localTimeAt(state, state.now.sunDirection)} mean local time`,
    'This is the direction of the true Sun. During the year it differs from mean noon on the dial by up to 16 min.',
  ],
  equinox: () => [
    'Vernal equinox',
    '',
    'The Sun crosses the equator in this direction each March. RAAN Ω is measured from this direction.',
  ],
  nodes: ({ now }) => [
    'Nodes',
    `ascending ${formatClock(now.ltanHours)}, descending ${formatClock(now.ltanHours + 12)}`,
    'The orbit crosses the equator northward at the ascending node and southward at the descending node, at these mean local times.',
  ],
  raan: ({ now }) => [
    'RAAN Ω',
    formatBearing(now.elements.raanDeg, 2),
    'The right ascension of the ascending node is the angle east from the vernal equinox to the ascending node.',
  ],
  inclination: ({ now }) => [
    'Inclination i',
    `${formatNumber(now.elements.inclinationDeg, 3)}°`,
    'Inclination is the angle between the orbit plane and the equator. Above 90°, the plane precesses eastward and can follow the Sun.',
  ],
  perigee: ({ now }) => [
    'Argument of perigee ω',
    formatBearing(now.elements.argumentOfPerigeeDeg),
    'This is the angle from the ascending node to the perigee, the orbit’s lowest point.',
  ],
  apsides: ({ now }) => [
    'Perigee and apogee',
    apsidesText(now),
    'These are the lowest and highest points of the orbit.',
  ],
  axes: ({ now }) => [
    'Semi-major axis a',
    km(now.elements.semiMajorAxisKm),
    'The semi-major axis is half the longest diameter of the ellipse, and sets the orbital period.',
  ],
  trueAnomaly: (state) =>
    isEllipse(state)
      ? [
          'True anomaly ν',
          formatBearing(state.now.trueAnomalyDeg),
          'This is the angle from the perigee to the satellite.',
        ]
      : [
          'Argument of latitude u',
          formatBearing(state.now.trueAnomalyDeg + state.now.elements.argumentOfPerigeeDeg),
          'This is the angle from the ascending node to the satellite.',
        ],
  eccentricAnomaly: ({ now }) => [
    'Eccentric anomaly E',
    formatBearing(now.eccentricAnomalyDeg),
    'This is the angle, at the centre of the ellipse, from the perigee to the satellite’s projection on the auxiliary circle.',
  ],
  drift: ({ now }) => [
    'Node time drift',
    driftText(now),
    'This is the angle from the ideal sun-synchronous plane (dashed). One degree is four minutes of local time.',
  ],
  trail: ({ now }) => [
    'Past planes',
    driftText(now),
    'These outlines show the orbit plane relative to the mean Sun, at equal intervals since launch.',
  ],
  closeUp: ({ now }) => [
    'Node drift inset',
    driftText(now),
    'The inset plots altitude against node time for the circled node. The outer shaded box is the 90% interval of the Monte Carlo runs on each axis.',
  ],
  dial: (state, point) => [
    'Local-time dial',
    length(point) > 0 ? localTimeAt(state, point) : '',
    'The dial shows mean local time around the equator. It rotates with the mean Sun, once a year.',
  ],
  limits: ({ forecast }) => [
    'Node time window',
    `±${forecast.design.requirements.nodeTimeWindowMin} min`,
    'The node must stay within this arc to meet the node time requirement.',
  ],
  sinking: (state) => [
    'Altitude decay',
    `${formatNumber(decayKm(state), 1)} km`,
    'The dashed line shows the altitude at launch.',
  ],
  free: () => ['Without station-keeping', '', 'The satellite would be in this orbit if it made no burns.'],
  transfer: ({ analyses }) => [
    'Transfer',
    analyses?.budget ? formatMps(analyses.budget.transferMps) : '',
    'The transfer takes the satellite from the launcher’s parking orbit to the mission orbit.',
  ],
  burns: ({ analyses }) => [
    'Burns',
    analyses?.budget ? `${formatMps(analyses.budget.totalMps)} in total` : '',
    'The markers show the station-keeping burns and the disposal burn. The line is the orbit after disposal.',
  ],
  shadow: ({ forecast, now }) => [
    'Eclipse',
    `${formatNumber(eclipseMinAt(forecast.trajectory, now.day), 1)} min in each orbit`,
    'In the Earth’s shadow, the satellite runs on its battery.',
  ],
  beta: (state) => [
    'Beta angle β',
    `${formatNumber(betaArc(state).spanDeg, 1)}°`,
    'The beta angle lies between the orbit plane and the Sun. A larger angle gives a shorter eclipse.',
  ],
  track: (state) => [
    'Ground track',
    `swath ${km(swathKm(state.forecast.design.camera, heightNowKm(state)))}`,
    'The ground track is the path directly below the satellite. The pale band is the field of regard, which the camera can reach by pointing off nadir.',
  ],
  sites: site,
  pins: ({ pins }) => [
    'Pinned designs',
    pins.map(pinLabel).join(', '),
    'Each pinned design is drawn at the same elapsed time since its own launch.',
  ],
  bulge: ({ forecast }) => [
    'Oblateness (J2)',
    `nodal precession ${formatSigned(forecast.orbit.nodalRateDegPerDay, 4)}°/day`,
    'The Earth’s equatorial bulge pulls the satellite toward the equator, so the orbit plane precesses like a gyroscope.',
  ],
  fleet: ({ forecast: { design } }) => [
    'Constellation',
    `${design.constellation.satellites} satellites in ${design.constellation.planes} plane${design.constellation.planes > 1 ? 's' : ''}`,
    'Each plane drifts independently. The satellites in a plane are assumed to keep their spacing.',
  ],
  revisit: () => [
    'Revisit time',
    '',
    'The map shows the longest time between imaging opportunities over 60 days.',
  ],
  stars: () => ['Stars', '', ''],
};
