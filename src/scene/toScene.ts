import { Matrix4, Vector3 } from 'three';
import { EAST_OF_EQUINOX, EQUINOX, NORTH, type Vector } from '../engine/astro/vector';

/** Converts the engine's axes (z north) to three.js's axes (y up). */
export const toScene = ([x, y, z]: Vector, target = new Vector3()): Vector3 => target.set(x, z, -y);

/** Everything is drawn in the engine's frame, in Earth radii, inside one group that has this matrix. */
export const ENGINE_TO_SCENE = new Matrix4().makeBasis(
  toScene(EQUINOX),
  toScene(EAST_OF_EQUINOX),
  toScene(NORTH),
);

export const fromScene = ({ x, y, z }: Vector3): Vector => [x, -z, y];
