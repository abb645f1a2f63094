import * as Astronomy from 'astronomy-engine';
import { expect, test } from 'vitest';
import { at, atan2Deg, RAD_PER_DEG, sum } from '../../src/base/math';
import { FACINGS } from '../../src/design/inputs/power';
import {
  compareImages,
  type ComparedImage,
  type ImagingConditions,
} from '../../src/engine/analyses/coverage/imagingConditions';
import { powerByFacing, powerOn, powerOverOrbit } from '../../src/engine/analyses/power/power';
import { meanAnomalyDeg, orbitPoint } from '../../src/engine/astro/kepler';
import { earthFixedKmAt } from '../../src/engine/models/position';
import { elementsAt, type Trajectory } from '../../src/engine/models/trajectory';
import { renderImage } from '../../src/scene/views/image/renderImage';
import { buildTestScene, CELL_M, SCENE_M, SIDE, TOWER } from '../../src/scene/views/image/testScene';
import { imageConclusion, imagePlaceText, imageProblem, imageRows } from '../../src/wording/simulatedImage';
import { expectWithin, resultOf } from '../helpers';

const DAY_MS = 86_400_000;
const SCENE = buildTestScene();
const SCALES = { sceneM: SCENE_M, cellM: CELL_M };

const imagerAt = (latitudeDeg: number, fields: object = {}): ReturnType<typeof resultOf> =>
  resultOf({
    model: 'full',
    epoch: '2027-03-20',
    lifetimeYears: 3,
    orbit: { altitudeKm: 550, ltan: '22:30' },
    sites: [{ kind: 'target', name: 'Target', latitudeDeg, longitudeDeg: 0 }],
    ...fields,
  });

function conditionsOf({ conditions }: ComparedImage): ImagingConditions {
  if (!conditions) throw new Error('The image has no pass.');
  return conditions;
}

/** Follows the satellite for one orbit, and returns astronomy-engine's Sun at its better-lit crossing of a latitude. */
function sunAtCrossing(
  trajectory: Trajectory,
  latitudeDeg: number,
  utcMs: number,
): Astronomy.HorizontalCoordinates {
  const track = Array.from({ length: 6000 }, (_, second) => {
    const timeMs = utcMs + 1000 * second;
    const [x, y, z] = earthFixedKmAt(trajectory, (timeMs - trajectory.epochMs) / DAY_MS);
    return { timeMs, isNorth: atan2Deg(z, Math.hypot(x, y)) > latitudeDeg, longitudeDeg: atan2Deg(y, x) };
  });
  const suns = track
    .filter(({ isNorth }, index) => index > 0 && isNorth !== at(track, index - 1).isNorth)
    .map(({ timeMs, longitudeDeg }) => {
      const [date, observer] = [new Date(timeMs), new Astronomy.Observer(latitudeDeg, longitudeDeg, 0)];
      const { ra, dec } = Astronomy.Equator(Astronomy.Body.Sun, date, observer, true, true);
      return Astronomy.Horizon(date, observer, ra, dec);
    });
  return suns.reduce((one, other) => (other.altitude > one.altitude ? other : one));
}

/**
 * Measures the tower's shadow from rendered pixels, with its neighbours levelled so that it falls on flat ground.
 * The footprint and the shadow form a symmetric shape, whose centre is half a shadow from the tower's.
 */
function renderedShadow(conditions: ImagingConditions): { lengthM: number; bearingDeg: number } {
  const towerM = SCENE.heightsM.map((heightM) => (heightM === TOWER.heightM ? heightM : 0));
  const pixelsOf = (heightsM: Float32Array): Uint8ClampedArray =>
    renderImage({ ...SCENE, heightsM }, { ...conditions, gsdM: CELL_M }, 1).rgba;
  const [withTower, without] = [pixelsOf(towerM), pixelsOf(new Float32Array(SIDE * SIDE))];
  const cells = [...towerM.keys()].filter(
    (cell) => towerM[cell] || withTower[4 * cell] !== without[4 * cell],
  );
  const reachM = (indices: number[], towerEdgeM: number): number =>
    2 * (CELL_M * (sum(indices) / indices.length + 0.5) - towerEdgeM - TOWER.sizeM / 2);
  const [columns, rows] = [cells.map((cell) => cell % SIDE), cells.map((cell) => Math.floor(cell / SIDE))];
  const [eastM, southM] = [reachM(columns, TOWER.eastM), reachM(rows, TOWER.southM)];
  return { lengthM: Math.hypot(eastM, southM), bearingDeg: atan2Deg(eastM, -southM) };
}

test.each([
  ['30° N in a winter morning', 30, '22:30', 270],
  ['52° N in a summer afternoon', 52, '14:30', 90],
  ['34° S in a summer morning', -34, '21:30', 270],
  ['34° S in an autumn afternoon', -34, '13:30', 20],
  ['the equator in June', 0, '22:30', 92],
  ['the equator in December', 0, '14:00', 275],
])('the tower’s rendered shadow matches astronomy-engine’s Sun at %s', (_, latitudeDeg, ltan, day) => {
  const imager = imagerAt(latitudeDeg, { orbit: { altitudeKm: 550, ltan } });
  for (const image of compareImages(imager, undefined, day)) {
    const sun = sunAtCrossing(imager.trajectory, latitudeDeg, image.utcMs);
    const shadow = renderedShadow(conditionsOf(image));
    expectWithin(shadow.lengthM, TOWER.heightM / Math.tan(sun.altitude * RAD_PER_DEG), 1);
    expectWithin(shadow.bearingDeg, sun.azimuth + 180, 1.5, 360);
  }
});

test('the first and last years are compared in the same season, at one exposure', () => {
  const images = compareImages(imagerAt(30), undefined, 640);
  const [first, last] = [at(images, 0), at(images, 1)];
  expectWithin((last.utcMs - first.utcMs) / DAY_MS, 2 * 365.2422, 0.01);
  const sine = (image: ComparedImage): number => Math.sin(conditionsOf(image).sunElevationDeg * RAD_PER_DEG);
  expectWithin(last.relativeSunlight / first.relativeSunlight, sine(last) / sine(first), 1e-9);
  expect(Math.max(first.relativeSunlight, last.relativeSunlight)).toBe(1);
});

test('a polar night has no light and no shadow, and the image says why', () => {
  const imager = imagerAt(78);
  for (const image of compareImages(imager, undefined, 275)) {
    expect(sunAtCrossing(imager.trajectory, 78, image.utcMs).altitude).toBeLessThan(0);
    expect(image.relativeSunlight).toBe(0);
    expect(imageProblem(image.conditions, SCALES).join(' ')).toMatch(/below the horizon/);
    expect(imageRows(image)).toContainEqual(['Shadow of a 10 m building', '–']);
  }
});

test('a pixel averages its footprint, so bars narrower than the GSD lose their contrast', () => {
  const contrastAt = (gsdM: number): number => {
    const { side, pixelM, rgba } = renderImage(SCENE, { sunElevationDeg: 89, sunAzimuthDeg: 180, gsdM }, 1);
    // These points are on the first 2 m bar, and in the gap beside it.
    const levelAt = (eastM: number): number =>
      rgba[4 * (side * Math.floor(237 / pixelM) + Math.floor(eastM / pixelM))] ?? NaN;
    return Math.abs(levelAt(10) - levelAt(12));
  };
  expect(contrastAt(1)).toBeGreaterThan(150);
  expect(contrastAt(4)).toBeLessThan(40);
});

test.each([
  [0.2, SIDE, /drawn at 0.5 m/],
  [4, 64, /^$/],
  [64, 4, /larger than any building/],
  [5000, 1, /larger than the whole scene/],
])('a GSD of %d m gives an image %d pixels wide, with any limit explained', (gsdM, side, explanation) => {
  const conditions = { localHours: 10, sunElevationDeg: 45, sunAzimuthDeg: 140, gsdM };
  const image = renderImage(SCENE, conditions, 1);
  expect(image.side).toBe(side);
  expect(image.rgba.every((level) => level > 0)).toBe(true);
  expect(imageProblem(conditions, SCALES).join(' ')).toMatch(explanation);
});

test('a design with no target is shown at the equator', () => {
  const imager = imagerAt(0, { sites: [] });
  expect(compareImages(imager, undefined, 100)).toEqual(compareImages(imagerAt(0), undefined, 100));
  expect(imagePlaceText(imager.design)).toMatch(/equator.*no target/);
});

test('the conclusion names the design that does not reach the target', () => {
  const [polar, low] = [imagerAt(60), imagerAt(60, { orbit: { altitudeKm: 550, inclinationDeg: 40 } })];
  expect(imageConclusion(compareImages(polar, low, 100))).toMatch(/^The pinned design’s ground track/);
  expect(imageConclusion(compareImages(low, polar, 100))).toMatch(/^The current design’s ground track/);
  expect(imageConclusion(compareImages(low, low, 100))).toMatch(/^The ground track/);
});

test.each([
  ['a circle', { altitudeKm: 550, ltan: '22:30' }],
  ['an ellipse', { altitudeKm: 2000, eccentricity: 0.15, argumentOfPerigeeDeg: 70, ltan: '14:00' }],
])('on %s, the watts of the facings add up to the power analysis', (_, orbit) => {
  const panels = FACINGS.map((facing, index) => ({ facing, areaM2: 0.02 * (index + 1) }));
  const { design, trajectory } = imagerAt(0, { orbit, power: { panels } });
  const { power } = design;
  if (!power) throw new Error('The design has no panels.');
  const day = 200;
  const elements = elementsAt(trajectory, day);
  const nodeAnomalyDeg = meanAnomalyDeg(-elements.argumentOfPerigeeDeg, elements.eccentricity);
  const chartedW = powerOverOrbit(trajectory, power, day);
  const totalsW = Array.from({ length: 720 }, (_, step) => {
    const { trueAnomalyDeg } = orbitPoint({ ...elements, meanAnomalyDeg: nodeAnomalyDeg + step / 2 });
    const facings = powerByFacing(trajectory, power, day, trueAnomalyDeg + elements.argumentOfPerigeeDeg);
    const totalW = sum(facings.map(({ powerW }) => powerW));
    expectWithin(totalW, chartedW(step / 720), 1e-6);
    return totalW;
  });
  expectWithin(sum(totalsW) / totalsW.length / powerOn(trajectory, power, day).powerW, 1, 0.005);
});
