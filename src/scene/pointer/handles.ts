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
  rotateToward,
  scale,
  unit,
  type Vector,
} from '../../engine/astro/vector';
import { altitudeKmAt, apogeeKmAt, perigeeKmAt, valueAt } from '../../engine/models/trajectory';
import type { Colour } from '../../store/palette';
import { isLayerOn } from '../../store/viewStore';
import { onEllipse, onQuad, orbitPointAt, planeQuad } from '../ellipse';
import { km } from '../formatKm';
import { isBehindGlobe } from '../project';
import { isEllipse, isFollowing, pixelAt, showsGlobe, type SceneState } from '../sceneState';

/** A design input that can be edited by dragging in the scene. */
export interface Handle {
  /** The field that edits the same value from the keyboard. */
  readonly field: string;
  readonly name: string;
  readonly instruction: string;
  /** The properties that the orbit loses when this handle is dragged. */
  readonly loses: readonly (string | false)[];
  readonly element: SceneElement;
  readonly colour: Colour;
  readonly value: number;
  readonly range: readonly [number, number];
  /** Returns the handle's position for a value. */
  readonly pointAt: (value: number) => Vector;
  readonly stepAt: (value: number) => number;
  readonly text: (value: number) => string;
  readonly edits: (value: number) => Edits;
}

const NEAR_LAUNCH_DEG = 25;
/** At true scale one pixel is about 30 km, so the start of a drag is made less sensitive. */
const FINE_DRAG_PX = 50;

function heightHandle(
  state: SceneState,
  from: Vector,
  value: number,
  kmPerKm: number,
): Pick<Handle, 'value' | 'pointAt' | 'stepAt' | 'text'> {
  const pixel = pixelAt(state, from);
  return {
    value,
    pointAt(heightKm) {
      const truePx =
        (kmPerKm * Math.abs(heightKm - value)) / state.forecast.trajectory.earth.radiusKm / pixel;
      const draggedPx = (truePx + Math.sqrt(truePx * (truePx + 4 * FINE_DRAG_PX))) / 2;
      return add(from, scale(unit(from), Math.sign(heightKm - value) * draggedPx * pixel));
    },
    stepAt: (heightKm) => (heightKm < 2000 ? 10 : 100),
    text: km,
  };
}

/** Returns the handles that are visible and can be dragged from the current camera position. */
export function handlesOf(state: SceneState): Handle[] {
  // Dragging resets the clock to launch, so handles are hidden once that would move the orbit a long way.
  if (isFollowing(state) || !showsGlobe(state) || Math.abs(wrapSigned(state.now.driftDeg)) > NEAR_LAUNCH_DEG)
    return [];
  const { orbit, dialRadius, eye, node, nearNodeDeg, view } = state;
  const { design, trajectory } = state.forecast;
  const toEye = unit(eye);
  const repeat = design.orbit.repeat !== undefined && 'its repeat ground track';
  const turnedDeg = isEllipse(state)
    ? wrapSigned(orbit.elements.argumentOfPerigeeDeg - valueAt(trajectory, 'argumentOfPerigeeDeg', 0))
    : 0;
  const perigeeKm = perigeeKmAt(trajectory, 0);
  // The altitude handle goes where the orbit appears furthest from the globe, so that an outward drag is easy to see.
  const acrossDeg = atan2Deg(dot(toEye, orbit.apex), dot(toEye, orbit.node)) + 90;
  const topDeg =
    Math.abs(dot(toEye, orbit.normal)) > 0.97 ? 60 : acrossDeg + (sinDeg(acrossDeg) < 0 ? 180 : 0);
  const top = orbitPointAt(orbit, topDeg);
  const far = isEllipse(state) ? onEllipse(orbit, 180) : orbitPointAt(orbit, topDeg + 180);
  const newPerigeeDeg = Math.round(wrap(topDeg));
  const nodeMin = 60 * atNode(clockToHours(design.orbit.ltan), node);
  const inclinationDeg =
    design.orbit.inclinationDeg === 'sun-synchronous'
      ? state.forecast.orbit.inclinationDeg - design.orbit.inclinationBiasDeg
      : design.orbit.inclinationDeg;
  const edge = onQuad(planeQuad(orbit), nearNodeDeg ? -0.6 : 0.6, 1);

  const handles: (Handle | false)[] = [
    {
      field: 'orbit.altitudeKm',
      name: 'Altitude',
      loses: [repeat],
      instruction: 'Drag outward to raise the altitude.',
      element: 'orbit',
      colour: 'orbit',
      range: [MIN_PERIGEE_KM, MAX_APOGEE_KM],
      ...heightHandle(state, top, altitudeKmAt(trajectory, 0), length(top) / orbit.a),
      edits: (heightKm) => ({ 'orbit.repeat': undefined, 'orbit.altitudeKm': heightKm }),
    },
    Math.abs(turnedDeg) < NEAR_LAUNCH_DEG &&
      Math.abs(dot(unit(far), toEye)) < 0.9 && {
        field: 'apogee',
        name: 'Apogee',
        loses: [repeat, design.orbit.eccentricity === 'frozen' && 'its frozen eccentricity'],
        instruction: 'Drag outward to raise the apogee. The perigee does not change.',
        element: 'apsides',
        colour: 'perigee',
        range: [perigeeKm, MAX_APOGEE_KM],
        ...heightHandle(state, far, apogeeKmAt(trajectory, 0), 1),
        edits: (heightKm) => ({
          ...apsisEdits(perigeeKm, heightKm, trajectory.earth.radiusKm),
          // A circular orbit gets its apogee at the dragged point.
          ...(!isEllipse(state) && { 'orbit.argumentOfPerigeeDeg': newPerigeeDeg }),
        }),
      },
    isLayerOn(view, 'nodes') &&
      Math.abs(toEye[2]) > 0.1 && {
        field: 'orbit.ltan',
        name: `Node time (${node})`,
        loses: [],
        instruction: 'Drag around the dial to change the node time.',
        element: 'nodes',
        colour: 'drift',
        value: nodeMin,
        range: [-Infinity, Infinity],
        stepAt: () => 5,
        pointAt: (minutes) =>
          onEquator(
            orbit.elements.raanDeg + nearNodeDeg + (minutes - nodeMin) / LOCAL_MINUTES_PER_DEG,
            dialRadius,
          ),
        text: (minutes) => formatClock(minutes / 60),
        edits: (minutes) => ({ 'orbit.ltan': formatClock(atNode(minutes / 60, node)) }),
      },
    isLayerOn(view, 'plane') &&
      Math.abs(dot(toEye, orbit.normal)) < 0.95 && {
        field: 'orbit.inclinationDeg',
        name: 'Inclination',
        loses: [design.orbit.inclinationDeg === 'sun-synchronous' && 'its sun-synchronism'],
        instruction: 'Drag sideways to change the inclination.',
        element: 'inclination',
        colour: 'inclination',
        value: inclinationDeg,
        range: [0, 180],
        stepAt: () => 1,
        pointAt: (angleDeg) =>
          add(
            scale(orbit.node, dot(edge, orbit.node)),
            rotateToward(orbit.apex, orbit.normal, angleDeg - inclinationDeg, dot(edge, orbit.apex)),
          ),
        text: (angleDeg) => `${formatNumber(angleDeg, angleDeg % 1 ? 2 : 0)}°`,
        edits: (angleDeg) => ({ 'orbit.inclinationDeg': angleDeg }),
      },
  ];
  return handles.filter(
    (handle): handle is Handle => handle && !isBehindGlobe(handle.pointAt(handle.value), eye),
  );
}
