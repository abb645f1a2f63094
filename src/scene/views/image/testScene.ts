import { at, clamp, lerp } from '../../../base/math';

/** The test scene is a square of cells, with north up. */
export const CELL_M = 0.5;
export const SCENE_M = 256;
export const SIDE = SCENE_M / CELL_M;

export interface TestScene {
  readonly heightsM: Float32Array;
  /** The red, green and blue reflectance of each cell. */
  readonly reflectances: Float32Array;
}

type Reflectance = readonly [red: number, green: number, blue: number];

const ASPHALT: Reflectance = [0.13, 0.13, 0.14];
const PAVING: Reflectance = [0.42, 0.37, 0.29];
const GRASS: Reflectance = [0.15, 0.27, 0.08];
const LEAVES: Reflectance = [0.05, 0.14, 0.04];
const WHITE: Reflectance = [0.8, 0.8, 0.78];
const BLACK: Reflectance = [0.03, 0.03, 0.03];
const ROOFS: Reflectance[] = [
  [0.68, 0.64, 0.56],
  [0.46, 0.17, 0.09],
  [0.33, 0.35, 0.38],
  [0.58, 0.53, 0.44],
];
const PAINTS: Reflectance[] = [WHITE, [0.55, 0.04, 0.03], [0.05, 0.15, 0.5], [0.5, 0.52, 0.55], BLACK];

const BLOCK_M = 64;
const ROAD_M = 10;
/** The use of each block, in rows from the north: houses, a park, a car park, the tower and the bar target. */
const PLAN = ['hhph', 'phhc', 'hhTh', 'Bchp'];

export const TOWER = { eastM: 153, southM: 153, sizeM: 16, heightM: 40 };

/** The widths of the bars in the resolution target. */
export const BAR_WIDTHS_M = [5, 3, 2, 1];

/** Builds the scene. It is the same every time, so that two images differ only by their geometry. */
export function buildTestScene(): TestScene {
  const scene = { heightsM: new Float32Array(SIDE * SIDE), reflectances: new Float32Array(3 * SIDE * SIDE) };
  let draws = 0;
  // Multiples of the golden ratio are spread evenly, with no visible pattern.
  const vary = (low: number, high: number): number => lerp(low, high, ((++draws) ** 2 * 0.618034) % 1);
  const pick = (choices: Reflectance[]): Reflectance => at(choices, Math.floor(vary(0, choices.length)));

  function box(
    eastM: number,
    southM: number,
    widthM: number,
    depthM: number,
    heightM: number,
    colour: Reflectance,
    isRound = false,
  ): void {
    const cells = (fromM: number, sizeM: number): number[] =>
      [fromM, fromM + sizeM].map((edgeM) => clamp(Math.round(edgeM / CELL_M), 0, SIDE));
    const [[left = 0, right = 0], [top = 0, bottom = 0]] = [cells(eastM, widthM), cells(southM, depthM)];
    for (let row = top; row < bottom; row++)
      for (let column = left; column < right; column++) {
        const fromCentre = isRound
          ? Math.hypot(
              (2 * (column - left) + 1) / (right - left) - 1,
              (2 * (row - top) + 1) / (bottom - top) - 1,
            )
          : 0;
        if (fromCentre > 1) continue;
        scene.heightsM[row * SIDE + column] = heightM * (1 - 0.3 * fromCentre ** 2);
        scene.reflectances.set(colour, 3 * (row * SIDE + column));
      }
  }
  const tree = (x: number, y: number, sizeM: number): void =>
    box(x, y, sizeM, sizeM, 1.2 * sizeM, LEAVES, true);

  const size = BLOCK_M - ROAD_M;
  const blocks: Record<string, (x: number, y: number) => void> = {
    h(x, y) {
      for (const [dx, dy] of [
        [4, 4],
        [30, 4],
        [4, 30],
        [30, 30],
      ] as const)
        box(
          x + dx + vary(0, 3),
          y + dy + vary(0, 3),
          vary(11, 18),
          vary(11, 18),
          5 * Math.ceil(vary(0, 3)),
          pick(ROOFS),
        );
      tree(x + 24, y + 24, 5);
    },
    p(x, y) {
      box(x + 2, y + 2, size - 4, size - 4, 0, GRASS);
      box(x + 26, y + 2, 2, size - 4, 0, PAVING);
      for (let count = 0; count < 13; count++) tree(x + vary(3, 44), y + vary(3, 44), vary(4, 7));
    },
    c(x, y) {
      box(x + 2, y + 2, size - 4, size - 4, 0, [0.2, 0.2, 0.21]);
      for (let bay = 0; bay < 60; bay++)
        if (vary(0, 1) < 0.75)
          box(x + 5 + 3 * (bay % 15), y + 6 + 12 * Math.floor(bay / 15), 2, 4.5, 1.5, pick(PAINTS));
    },
    T: () => box(TOWER.eastM, TOWER.southM, TOWER.sizeM, TOWER.sizeM, TOWER.heightM, WHITE),
    B(x, y) {
      box(x + 1, y + 1, size - 2, size - 2, 0, BLACK);
      BAR_WIDTHS_M.forEach((widthM, index) => {
        const [left, top] = [x + (index % 2 ? 35 : 4), y + (index < 2 ? 4 : 35)];
        for (const bar of [0, 2, 4]) box(left + bar * widthM, top, widthM, 5 * widthM, 0, WHITE);
      });
    },
  };

  box(0, 0, SCENE_M, SCENE_M, 0, ASPHALT);
  PLAN.forEach((uses, row) =>
    [...uses].forEach((use, column) => {
      const [x, y] = [BLOCK_M * column + ROAD_M / 2, BLOCK_M * row + ROAD_M / 2];
      box(x, y, size, size, 0, PAVING);
      blocks[use]?.(x, y);
      box(x + vary(0, 45), y - 4, 4.5, 2, 1.5, pick(PAINTS));
      box(x + size + 1.5, y + vary(0, 45), 2.5, vary(4.5, 11), 2.5, pick(PAINTS));
    }),
  );
  return scene;
}
