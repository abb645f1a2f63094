import { clockToHours, formatClock, formatNumber } from '../../base/format';
import { atan2Deg, sinDeg, wrap, wrapSigned } from '../../base/math';
import { apsisEdits, type Edits } from '../../design/edit';
import { MAX_APOGEE_KM, MIN_PERIGEE_KM } from '../../design/inputs/mission';
import type { SceneElement } from '../../design/view';
import { LOCAL_MINUTES_PER_DEG } from '../../engine/astro/constants';
import { atNode } from '../../engine/astro/time';
import {
  add,
  dot,
  length,
  onEquator,
  scale,
  rotateToward,
  unit,
  type Vector,
} from '../../engine/astro/vector';
import { altitudeKmAt, apogeeKmAt, perigeeKmAt, valueAt } from '../../engine/models/trajectory';
import type { Colour } from '../../store/palette';
import { isLayerOn } from '../../store/viewStore';
import { fromNode, onEllipse, onPanel, panelOf } from '../ellipse';
import { isFollowing, pixelAt, type Figure } from '../figure';
import { isEllipse } from '../parts/EllipseGeometry';
import { isBehindGlobe } from '../project';

/** One value of the design that can be pulled in the picture. */
export interface Handle {
  /** The field that edits the same value from the keyboard. */
  readonly field: string;
  readonly name: string;
  readonly advice: string;
  /** What the design has now and would no longer have. */
  readonly loses: readonly (string | false)[];
  readonly thing: SceneElement;
  readonly colour: Colour;
  /** The design's value now. */
  readonly value: number;
  readonly range: readonly [number, number];
  /** Where the pointer must be for a value. */
  readonly pointAt: (value: number) => Vector;
  readonly stepAt: (value: number) => number;
  readonly text: (value: number) => string;
  readonly edits: (value: number) => Edits;
}

const NEAR_LAUNCH_DEG = 25;
/** At true scale a pixel is some 30 km, so the first few pixels of a pull are geared down. */
const GEARING_PX = 50;

function heightHandle(
  figure: Figure,
  from: Vector,
  value: number,
  kmPerKm: number,
): Pick<Handle, 'value' | 'pointAt' | 'stepAt' | 'text'> {
  const pixel = pixelAt(figure, from);
  return {
    value,
    pointAt(heightKm) {
      const truePx =
        (kmPerKm * Math.abs(heightKm - value)) / figure.forecast.trajectory.earth.radiusKm / pixel;
      const pulledPx = (truePx + Math.sqrt(truePx * (truePx + 4 * GEARING_PX))) / 2;
      return add(from, scale(unit(from), Math.sign(heightKm - value) * pulledPx * pixel));
    },
    stepAt: (heightKm) => (heightKm < 2000 ? 10 : 100),
    text: (heightKm) => `${formatNumber(heightKm)} km`,
  };
}

/** The handles that can be seen, and moved, from where the camera stands. */
export function handlesOf(figure: Figure): Handle[] {
  // A handle edits the launch, to which a pull takes the clock. That must not move it far.
  if (isFollowing(figure) || Math.abs(wrapSigned(figure.now.driftDeg)) > NEAR_LAUNCH_DEG) return [];
  const {
    orbit,
    rim,
    eye,
    node,
    nearNodeDeg,
    view,
    forecast: { design, trajectory },
  } = figure;
  const toEye = unit(eye);
  const repeat = design.orbit.repeat !== undefined && 'its repeat track';
  const turnedDeg = isEllipse(figure)
    ? wrapSigned(orbit.elements.argumentOfPerigeeDeg - valueAt(trajectory, 'argumentOfPerigeeDeg', 0))
    : 0;
  const [perigeeKm, apogeeKm, altitudeKm] = [
    perigeeKmAt(trajectory, 0),
    apogeeKmAt(trajectory, 0),
    altitudeKmAt(trajectory, 0),
  ];
  // Where the orbit stands out furthest from the globe, a pull outward is plain to see.
  const acrossDeg = atan2Deg(dot(toEye, orbit.apex), dot(toEye, orbit.node)) + 90;
  const topDeg =
    Math.abs(dot(toEye, orbit.normal)) > 0.97 ? 60 : acrossDeg + (sinDeg(acrossDeg) < 0 ? 180 : 0);
  const top = fromNode(orbit, topDeg);
  const far = isEllipse(figure) ? onEllipse(orbit, 180) : fromNode(orbit, topDeg + 180);
  const apogeeDeg = Math.round(wrap(topDeg));
  const nodeMin = 60 * atNode(clockToHours(design.orbit.ltan), node);
  const tiltDeg =
    design.orbit.inclinationDeg === 'sun-synchronous'
      ? figure.forecast.orbit.inclinationDeg - design.orbit.inclinationBiasDeg
      : design.orbit.inclinationDeg;
  const edge = onPanel(panelOf(orbit), nearNodeDeg ? -0.6 : 0.6, 1);

  const handles: (Handle | false)[] = [
    {
      field: 'orbit.altitudeKm',
      name: 'Altitude',
      loses: [repeat],
      advice: 'Pull outward to fly higher.',
      thing: 'orbit',
      colour: 'orbit',
      range: [MIN_PERIGEE_KM, MAX_APOGEE_KM],
      ...heightHandle(figure, top, altitudeKm, length(top) / orbit.a),
      edits: (heightKm) => ({ 'orbit.repeat': undefined, 'orbit.altitudeKm': heightKm }),
    },
    Math.abs(turnedDeg) < NEAR_LAUNCH_DEG &&
      Math.abs(dot(unit(far), toEye)) < 0.9 && {
        field: 'apogee',
        name: 'Apogee',
        loses: [repeat, design.orbit.eccentricity === 'frozen' && 'its frozen eccentricity'],
        advice: 'Pull outward to stretch the orbit. The perigee stays.',
        thing: 'apsides',
        colour: 'perigee',
        range: [perigeeKm, MAX_APOGEE_KM],
        ...heightHandle(figure, far, apogeeKm, 1),
        edits: (heightKm) => ({
          ...apsisEdits(perigeeKm, heightKm, trajectory.earth.radiusKm),
          // A circle is stretched where it is pulled.
          ...(!isEllipse(figure) && { 'orbit.argumentOfPerigeeDeg': apogeeDeg }),
        }),
      },
    isLayerOn(view, 'nodes') &&
      Math.abs(toEye[2]) > 0.1 && {
        field: 'orbit.ltan',
        name: `Node time (${node})`,
        loses: [],
        advice: 'Pull round the dial.',
        thing: 'nodes',
        colour: 'drift',
        value: nodeMin,
        range: [-Infinity, Infinity],
        stepAt: () => 5,
        pointAt: (minutes) =>
          onEquator(orbit.elements.raanDeg + nearNodeDeg + (minutes - nodeMin) / LOCAL_MINUTES_PER_DEG, rim),
        text: (minutes) => formatClock(minutes / 60),
        edits: (minutes) => ({ 'orbit.ltan': formatClock(atNode(minutes / 60, node)) }),
      },
    isLayerOn(view, 'plane') &&
      Math.abs(dot(toEye, orbit.normal)) < 0.95 && {
        field: 'orbit.inclinationDeg',
        name: 'Inclination',
        loses: [design.orbit.inclinationDeg === 'sun-synchronous' && 'its sun-synchronism'],
        advice: 'Pull sideways to tilt the plane. ',
        thing: 'inclination',
        colour: 'inclination',
        value: tiltDeg,
        range: [0, 180],
        stepAt: () => 1,
        pointAt: (angleDeg) =>
          add(
            scale(orbit.node, dot(edge, orbit.node)),
            rotateToward(orbit.apex, orbit.normal, angleDeg - tiltDeg, dot(edge, orbit.apex)),
          ),
        text: (angleDeg) => `${formatNumber(angleDeg, angleDeg % 1 ? 2 : 0)}°`,
        edits: (angleDeg) => ({ 'orbit.inclinationDeg': angleDeg }),
      },
  ];
  return handles.filter(
    (handle): handle is Handle => handle && !isBehindGlobe(handle.pointAt(handle.value), eye),
  );
}
