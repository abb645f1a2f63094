import { at, sum } from '../../base/math';
import type { Facing } from '../../design/inputs/power';
import { add, cross, dot, ORIGIN, scale, subtract, unit, type Vector } from '../../engine/astro/vector';
import type { Face } from '../draw/Solid';
import { isFollowing, isInShadow, pixelAt, type Figure } from '../figure';

const GOLD: Vector = [0.95, 0.72, 0.3];
const STEEL: Vector = [0.72, 0.76, 0.82];
const CELLS: Vector = [0.16, 0.3, 0.78];

const SIDES = [
  ['forward', 'aft'],
  ['normal', 'antinormal'],
  ['zenith', 'nadir'],
] as const;

/** A model that points at the ground and keeps its size on screen. Its faces are lit by the Sun, and sorted from the back. */
export function spacecraftFaces(figure: Figure): Face[] {
  const { satellite, orbit, eye, now } = figure;
  const size = (isFollowing(figure) ? 15 * Math.max(1, figure.view.zoom) : 5.2) * pixelAt(figure, satellite);
  const [up, left] = [unit(satellite), orbit.normal];
  const ahead = cross(left, up);
  const sunlight = isInShadow(figure, satellite) ? 0 : 1;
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
    const light =
      0.3 +
      0.1 * Math.abs(dot(shown, up)) +
      sunlight * (0.42 + 0.36 * Math.max(0, dot(shown, now.sunDirection)));
    const panel = {
      centre: add(satellite, scale(offset, size)),
      along,
      across,
      halfLength: size * halfLength,
      halfWidth: size * halfWidth,
    };
    return { panel, tint: scale(colour, light), cells };
  };
  const panels = figure.forecast.design.power?.panels;
  const areaM2 = (facing: Facing): number =>
    sum((panels ?? []).map((panel) => (panel.facing === facing ? panel.areaM2 : 0)));
  const box = (centre: Vector, halves: Vector, colour: Vector): Face[] =>
    [ahead, left, up].map((axis, index, axes) => {
      const [next, last] = [(index + 1) % 3, (index + 2) % 3];
      const offset = add(centre, scale(axis, Math.sign(dot(axis, toEye)) * at(halves, index)));
      const hasCells =
        colour === GOLD &&
        areaM2('tumbling') + areaM2(at(at(SIDES, index), Number(dot(axis, toEye) < 0))) > 0;
      return face(
        offset,
        at(axes, next),
        at(axes, last),
        [at(halves, next), at(halves, last)],
        hasCells ? CELLS : colour,
        hasCells ? [2, 2] : [1, 1],
      );
    });
  // The wings turn about the orbit's normal to face the Sun.
  const chord = unit(cross(left, add(now.sunDirection, scale(up, 1e-3))));
  const wings = (root: Vector, across: Vector): Face[][] =>
    [-1, 1].map((side) => [
      face(add(root, scale(left, 3.1 * side)), left, across, [2.1, 0.9], CELLS, [3, 1]),
    ]);
  const parts = [
    box(ORIGIN, [0.85, 0.85, 1.15], GOLD),
    box(scale(up, -1.55), [0.45, 0.45, 0.4], STEEL),
    ...(!panels || areaM2('sun') > 0 ? wings(ORIGIN, chord) : []),
    // More cells than the body's top could hold are on fixed wings.
    ...(areaM2('zenith') > 1.5 * Math.max(...SIDES.flat().slice(0, 4).map(areaM2))
      ? wings(scale(up, 1.15), ahead)
      : []),
  ];
  const depthOf = (faces: Face[]): number =>
    sum(faces.map(({ panel }) => dot(panel.centre, toEye))) / faces.length;
  return parts.sort((a, b) => depthOf(a) - depthOf(b)).flat();
}
