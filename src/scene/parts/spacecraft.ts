import { at, sum } from '../../base/math';
import type { Facing } from '../../design/inputs/power';
import {
  add,
  cross,
  dot,
  length,
  ORIGIN,
  scale,
  subtract,
  unit,
  type Vector,
} from '../../engine/astro/vector';
import type { Face } from '../draw/FlatModel';
import { isFollowing, isInShadow, pixelAt, type SceneState } from '../sceneState';

const GOLD: Vector = [0.95, 0.72, 0.3];
const STEEL: Vector = [0.72, 0.76, 0.82];
const CELLS: Vector = [0.16, 0.3, 0.78];

const SIDES = [
  ['forward', 'aft'],
  ['normal', 'antinormal'],
  ['zenith', 'nadir'],
] as const;

const panelAreaM2 = ({ forecast }: SceneState, facing: Facing): number =>
  sum((forecast.design.power?.panels ?? []).map((panel) => (panel.facing === facing ? panel.areaM2 : 0)));

function hasTrackingWings(state: SceneState): boolean {
  const { power, spacecraft } = state.forecast.design;
  return (!power && !spacecraft.shape) || panelAreaM2(state, 'sun') > 0;
}

/** Returns the body's half-sizes along the track, across it and toward the zenith, in the proportions of its shape. */
export function bodyHalves({ forecast }: SceneState): Vector {
  const sizeMm = forecast.design.spacecraft.shape?.sizeMm;
  return sizeMm ? scale(sizeMm, 1.9 / length(sizeMm)) : [0.85, 0.85, 1.15];
}

/** A zenith-facing array that is too large for the body is drawn as fixed wings. */
const hasFixedWings = (state: SceneState): boolean =>
  (!hasTrackingWings(state) && (state.forecast.design.spacecraft.shape?.deployedAreaM2 ?? 0) > 0) ||
  panelAreaM2(state, 'zenith') >
    1.5 *
      Math.max(
        ...SIDES.flat()
          .slice(0, 4)
          .map((facing) => panelAreaM2(state, facing)),
      );

export const hasWings = (state: SceneState): boolean => hasTrackingWings(state) || hasFixedWings(state);

/**
 * Returns the faces of a nadir-pointing model, sorted back to front. With a `closeUpSize`, each face is lit by the
 * cosine of its Sun angle. Without one, the model has a constant screen size and is bright enough to find.
 */
export function spacecraftFaces(state: SceneState, closeUpSize?: number): Face[] {
  const { satellite, orbit, eye, now } = state;
  const size =
    closeUpSize ?? (isFollowing(state) ? 15 * Math.max(1, state.view.zoom) : 5.2) * pixelAt(state, satellite);
  const [up, left] = [unit(satellite), orbit.normal];
  const ahead = cross(left, up);
  const sunlight = isInShadow(state, satellite) ? 0 : 1;
  const toEye = unit(subtract(eye, satellite));

  const face = (
    offset: Vector,
    along: Vector,
    across: Vector,
    [halfLength, halfWidth]: readonly [number, number],
    colour: Vector,
    cells: Face['cells'] = [1, 1],
  ): Face => {
    const normal = cross(along, across);
    const shown = scale(normal, Math.sign(dot(normal, toEye)));
    const sunCosine = Math.max(0, dot(shown, now.sunDirection));
    const light =
      0.3 +
      0.1 * Math.abs(dot(shown, up)) +
      sunlight * (closeUpSize ? 0.8 * sunCosine : 0.42 + 0.36 * sunCosine);
    const centre = add(satellite, scale(offset, size));
    const quad = { centre, along, across, halfLength: size * halfLength, halfWidth: size * halfWidth };
    return { quad, tint: scale(colour, light), cells };
  };
  const areaM2 = (facing: Facing): number => panelAreaM2(state, facing);
  const box = (centre: Vector, halves: Vector, colour: Vector): Face[] =>
    [ahead, left, up].map((axis, index, axes) => {
      const [next, last] = [(index + 1) % 3, (index + 2) % 3];
      const offset = add(centre, scale(axis, Math.sign(dot(axis, toEye)) * at(halves, index)));
      const hasCells =
        colour === GOLD &&
        areaM2('tumbling') + areaM2(at(at(SIDES, index), Number(dot(axis, toEye) < 0))) > 0;
      const halfSize = [at(halves, next), at(halves, last)] as const;
      if (hasCells)
        return face(offset, at(axes, next), at(axes, last), halfSize, CELLS, closeUpSize ? [4, 4] : [2, 2]);
      return face(offset, at(axes, next), at(axes, last), halfSize, colour);
    });
  // Sun-tracking wings face the Sun squarely, as the power analysis assumes.
  const chord = unit(cross(left, add(now.sunDirection, scale(up, 1e-3))));
  const wings = (root: Vector, along: Vector, across: Vector): Face[][] =>
    [-1, 1].map((side) => [
      face(
        add(root, scale(along, (2.25 + halves[1]) * side)),
        along,
        across,
        [2.1, 0.9],
        CELLS,
        closeUpSize ? [6, 3] : [3, 1],
      ),
    ]);
  const halves = bodyHalves(state);
  const lens = 0.53 * Math.min(halves[0], halves[1]);
  const parts = [
    box(ORIGIN, halves, GOLD),
    box(scale(up, -halves[2] - lens), [lens, lens, lens], STEEL),
    ...(hasTrackingWings(state) ? wings(ORIGIN, unit(cross(now.sunDirection, chord)), chord) : []),
    ...(hasFixedWings(state) ? wings(scale(up, halves[2]), left, ahead) : []),
  ];
  const depthOf = (faces: Face[]): number =>
    sum(faces.map(({ quad }) => dot(quad.centre, toEye))) / faces.length;
  return parts.sort((a, b) => depthOf(a) - depthOf(b)).flat();
}
