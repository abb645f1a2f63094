import { at, clamp, cosDeg, RAD_PER_DEG, sinDeg } from '../../../base/math';
import type { ImagingConditions } from '../../../engine/analyses/coverage/imagingConditions';
import { CELL_M, SCENE_M, SIDE, type TestScene } from './testScene';

/** The share of the light on open ground that comes from the sky, and so also reaches a shadow. */
const SKYLIGHT = 0.13;

type SunAngles = Pick<ImagingConditions, 'sunElevationDeg' | 'sunAzimuthDeg'>;

/** Returns 1 for each cell in direct sunlight. It sweeps away from the Sun, and lowers each shadow's top as it goes. */
function findSunlitCells({ heightsM }: TestScene, { sunElevationDeg, sunAzimuthDeg }: SunAngles): Uint8Array {
  const [east, south] = [-sinDeg(sunAzimuthDeg), cosDeg(sunAzimuthDeg)];
  const isAlongRows = Math.abs(east) > Math.abs(south);
  const [major, minor] = isAlongRows ? [east, south] : [south, east];
  const [majorStride, minorStride] = isAlongRows ? [1, SIDE] : [SIDE, 1];
  const dropM = (CELL_M / Math.abs(major)) * Math.tan(sunElevationDeg * RAD_PER_DEG);
  const isSunlit = new Uint8Array(SIDE * SIDE);
  // Each ray keeps the height of its shadow. A ray's number is its position where it enters, plus SIDE.
  const shadowsM = new Float32Array(3 * SIDE);
  for (let step = 0; step < SIDE; step++) {
    const first = (major > 0 ? step : SIDE - 1 - step) * majorStride;
    const firstRay = SIDE - Math.round((step * minor) / Math.abs(major));
    for (let across = 0; across < SIDE; across++) {
      const cell = first + across * minorStride;
      const heightM = heightsM[cell] ?? 0;
      const shadowM = (shadowsM[firstRay + across] ?? 0) - dropM;
      isSunlit[cell] = heightM >= shadowM ? 1 : 0;
      shadowsM[firstRay + across] = Math.max(heightM, shadowM);
    }
  }
  return isSunlit;
}

export interface SimulatedImage {
  /** The number of pixels along each side. The last pixel may reach past the edge of the scene. */
  readonly side: number;
  readonly pixelM: number;
  readonly rgba: Uint8ClampedArray<ArrayBuffer>;
}

/** Averages the lit scene over each pixel's footprint. With a `brightness` of 1, open ground is correctly exposed. */
export function renderImage(
  scene: TestScene,
  conditions: SunAngles & { gsdM: number },
  brightness: number,
): SimulatedImage {
  const pixelM = clamp(conditions.gsdM, CELL_M, SCENE_M);
  const pixelOf = Array.from({ length: SIDE }, (_, cell) => Math.floor(((cell + 0.5) * CELL_M) / pixelM));
  const side = at(pixelOf, SIDE - 1) + 1;
  const isSunlit = findSunlitCells(scene, conditions);
  const { reflectances } = scene;
  // The fourth channel counts the cells in each pixel.
  const sums = new Float32Array(4 * side * side);
  for (let row = 0, cell = 0; row < SIDE; row++) {
    const rowStart = side * (pixelOf[row] ?? 0);
    for (let column = 0; column < SIDE; column++, cell++) {
      const pixel = 4 * (rowStart + (pixelOf[column] ?? 0));
      const light = isSunlit[cell] ? 1 : SKYLIGHT;
      sums[pixel] = (sums[pixel] ?? 0) + light * (reflectances[3 * cell] ?? 0);
      sums[pixel + 1] = (sums[pixel + 1] ?? 0) + light * (reflectances[3 * cell + 1] ?? 0);
      sums[pixel + 2] = (sums[pixel + 2] ?? 0) + light * (reflectances[3 * cell + 2] ?? 0);
      sums[pixel + 3] = (sums[pixel + 3] ?? 0) + 1;
    }
  }
  const rgba = new Uint8ClampedArray(sums.length);
  // The square root approximates a display's gamma.
  for (let index = 0; index < sums.length; index++)
    rgba[index] =
      index % 4 === 3
        ? 255
        : 255 * Math.sqrt((1.15 * brightness * (sums[index] ?? 0)) / (sums[index | 3] ?? 1));
  return { side, pixelM, rgba };
}
