import { expect } from '@playwright/test';
import { Vector3 } from 'three';
import { freshTest, test } from './fixtures';

const NORTH = new Vector3(0, 1, 0);
const degrees = (radians) => (radians * 180) / Math.PI;
const points = async (app, name, attribute) =>
  (await app.vertices(name, attribute)).map((point) => new Vector3(...point));
const eastwardDeg = (from, to) =>
  degrees(Math.atan2(from.clone().cross(to).dot(NORTH), from.x * to.x + from.z * to.z));

/** The normal and ascending node of a drawn loop, from its vertices alone. */
async function planeOf(app, name) {
  const loop = await points(app, name);
  const normal = loop[0]
    .clone()
    .cross(loop[Math.floor(loop.length / 4)])
    .normalize();
  return { normal, node: NORTH.clone().cross(normal) };
}

/** The angle that a drawn arc spans about a centre, from its vertices alone. */
async function spanOf(app, name, centre = new Vector3()) {
  const arc = (await points(app, name)).map((point) => point.sub(centre));
  return degrees(arc.slice(1).reduce((total, point, index) => total + point.angleTo(arc[index]), 0));
}

test('the orbit plane is inclined at i, and its node is at Ω from the equinox', async ({ app }) => {
  await app.click('Go to launch');
  const { normal, node } = await planeOf(app, 'orbit');
  const equinox = (await points(app, 'equinox line')).at(-1);
  expect(degrees(normal.angleTo(NORTH))).toBeCloseTo(97.014, 2);
  // The mean Sun is at 357.80° at noon on 20 March 2027, and 13:30 is 22.5° east of it.
  expect(eastwardDeg(equinox, node)).toBeCloseTo(20.3, 1);
  expect(degrees((await points(app, 'ascending node'))[0].angleTo(node))).toBeLessThan(0.01);
});

test('the satellite heads north through the ascending node', async ({ app }) => {
  await app.click('Orbit');
  await app.click('Go to launch');
  const [node] = await points(app, 'ascending node');
  const [before] = await points(app, 'satellite');
  expect(before.distanceTo(node)).toBeLessThan(1e-4);
  await app.fill('Simulation date', '2027-03-20 12:02');
  const [after] = await points(app, 'satellite');
  expect(after.y).toBeGreaterThan(0.1);
  expect(eastwardDeg(before, after)).toBeLessThan(0);
});

test('the drift is drawn at true scale with an inset, and magnification leaves the true geometry in place', async ({
  app,
}) => {
  const drawnDriftDeg = async () =>
    eastwardDeg((await points(app, 'ideal node line')).at(-1), (await planeOf(app, 'orbit')).node);
  expect(await drawnDriftDeg()).toBeCloseTo(1.97, 2);
  expect(await app.texts()).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^True scale/),
      'Orbit, 389 km',
      // The inset is a magnified part of the dial, with its ticks, the ideal plane and the real one.
      expect.stringMatching(/^LTAN, angles ×\d+$/),
      ...['+7.9 min', '13:30', '13:32', '13:34', '13:36', '13:38', 'Ideal'],
    ]),
  );
  await app.inLayers((menu) => menu.getByLabel('Magnify drift').selectOption('×10'));
  const wedge = await points(app, 'magnified wedge');
  expect(eastwardDeg(wedge[0], wedge.at(-1))).toBeCloseTo(19.71, 1);
  expect(await drawnDriftDeg()).toBeCloseTo(1.97, 2);
  expect(await app.texts()).toContain('Drift magnified ×10');
});

freshTest(
  'the opening picture has half the window, and at most seven labels besides the dial’s',
  async ({ app, page }) => {
    const { width, height } = await page.locator('.picture').boundingBox();
    expect(width * height).toBeGreaterThanOrEqual((1366 * 768) / 2);
    // The date and the scale come first, and the inset last.
    const texts = await app.texts();
    const insetStart = texts.findIndex((text) => text.startsWith('LTAN, angles ×'));
    expect(insetStart).toBeGreaterThan(2);
    expect(texts.slice(2, insetStart).filter((text) => !/^\d\d:00$/.test(text)).length).toBeLessThanOrEqual(
      7,
    );
  },
);

test('in every preset the Sun is at noon on the dial, and each arc spans what its label says', async ({
  app,
  page,
}) => {
  await app.choose('Examples', 'Elliptical');
  await app.inLayers(async (menu) => {
    for (const name of [
      'Sun direction',
      'Local-time dial',
      'RAAN Ω',
      'Inclination i',
      'Argument of perigee ω',
      'True anomaly ν',
      'Beta angle β',
    ])
      for (const checked of [false, true]) await menu.getByLabel(name, { exact: true }).setChecked(checked);
    await menu.getByLabel('Magnify drift').selectOption('×20');
  });
  // On 1 September the equation of time is zero.
  await app.fill('Simulation date', '2027-09-01 09:00');
  const labelled = new Set();
  for (const key of '123456789') {
    await page.keyboard.press(key);
    await app.settle();
    const noon = (await points(app, 'dial ticks'))[4 * 12 + 3];
    expect(Math.abs(eastwardDeg(noon, (await points(app, 'sun line')).at(-1)))).toBeLessThan(0.1);
    const corner = (await points(app, 'inclination sides'))[0];
    const spansDeg = {
      Ω: await spanOf(app, 'raan arc'),
      i: await spanOf(app, 'inclination arc', corner),
      ω: await spanOf(app, 'perigee arc'),
      ν: await spanOf(app, 'true anomaly arc'),
      β: await spanOf(app, 'beta arc'),
    };
    for (const [, symbol, digits] of (await app.texts()).flatMap((text) => [
      ...text.matchAll(/^(?:RAAN )?([Ωiωνβ]) −?([\d.]+)°/g),
    ])) {
      expect(Math.abs(spansDeg[symbol] - digits), `${symbol} in preset ${key}`).toBeLessThan(0.06);
      labelled.add(symbol);
    }
  }
  expect(labelled.size).toBe(5);
});

test('a RAAN that rounds to 0° is not drawn as a whole turn', async ({ app }) => {
  await app.openDesign({ epoch: '2027-03-20T12:00:00Z', orbit: { ltan: '12:08:48' } });
  await app.click('Go to launch');
  await expect(app.elementValue('RAAN')).toHaveText(/^(359\.99|0\.00)°$/);
  expect(await app.texts()).toContain('RAAN Ω 0.0°');
  expect((await app.vertices('raan arc')).every(([x, , z]) => x > 0 && Math.abs(z) < 0.01)).toBe(true);
});

test('a circle shows no perigee', async ({ app }) => {
  await app.preset('Orbit normal');
  expect((await app.texts()).join()).not.toMatch(/Perigee|Apogee|ae |ω/);
});

test('the Sun is over longitude 0° of the map at 12:00 UTC on 20 March', async ({ app, page }) => {
  await app.click('Go to launch');
  const sun = (await points(app, 'sun line')).at(-1);
  // The far side of the globe is not drawn, so this reads every vertex.
  const vertices = await page.evaluate(() => {
    const { geometry, matrixWorld } = probe.scene.getObjectByName('earth');
    const { position, uv } = geometry.attributes;
    return { xyz: [...position.clone().applyMatrix4(matrixWorld).array], uv: [...uv.array] };
  });
  const onMap = (u, v) =>
    new Vector3().fromArray(
      vertices.xyz,
      1.5 *
        vertices.uv.findIndex(
          (value, at, all) => at % 2 === 0 && Math.hypot(value - u, all[at + 1] - v) < 1e-6,
        ),
    );
  expect(degrees(sun.angleTo(onMap(0.5, 0.5)))).toBeLessThan(3);
  expect(eastwardDeg(onMap(0.5, 0.5), onMap(0.75, 0.5))).toBeCloseTo(90, 3);
  expect(onMap(0.5, 0.75).y).toBeGreaterThan(0.7);
});

test('the ideal plane stands still in the Sun-fixed frame, and turns with the Sun in the inertial one', async ({
  app,
  page,
}) => {
  const nodeFromCameraDeg = async () =>
    eastwardDeg(
      new Vector3(...(await page.evaluate(() => probe.camera.position.toArray()))),
      (await points(app, 'ideal node line')).at(-1),
    );
  for (const [frame, turnDeg] of [
    ['Sun-fixed', 0],
    ['Inertial', 61 * 0.98565],
  ]) {
    await app.click('Go to launch');
    await app.referenceFrame(frame);
    const atLaunchDeg = await nodeFromCameraDeg();
    await app.fill('Simulation date', '2027-05-20 12:00');
    expect((await nodeFromCameraDeg()) - atLaunchDeg).toBeCloseTo(turnDeg, 1);
  }
});

const ORBITS = {
  'LTAN 12:00 at the equinox': { ltan: '12:00' },
  'an ellipse': { altitudeKm: 2000, eccentricity: 0.177 },
  '150 km at 90°': { altitudeKm: 150, inclinationDeg: 90 },
  '180°': { inclinationDeg: 180 },
  Molniya: { altitudeKm: 20_190, eccentricity: 0.72, inclinationDeg: 63.4, argumentOfPerigeeDeg: 270 },
  geostationary: { altitudeKm: 35_793, inclinationDeg: 0 },
};

for (const [name, orbit] of Object.entries(ORBITS)) {
  test(`every preset frames ${name} with no label on another`, async ({ app, page }) => {
    await app.openDesign({ orbit });
    for (const key of ['1', 'Home', '2', '3', '4', 'End', '5', '7', '9']) {
      await page.keyboard.press(key);
      await app.settle();
      await app.expectValidDisplay();
      const reach = await page.evaluate(() =>
        Math.max(
          ...probe
            .vertices('orbit')
            .flatMap((point) =>
              probe.camera.position
                .clone()
                .fromArray(point)
                .project(probe.camera)
                .toArray()
                .slice(0, 2)
                .map(Math.abs),
            ),
        ),
      );
      expect(reach).toBeLessThan(1);
      expect(reach).toBeGreaterThan(0.2);
    }
  });
}

test('every measure of the ellipse has a labelled layer', async ({ app }) => {
  await app.choose('Examples', 'Elliptical');
  await app.click('Go to launch');
  await app.preset('Orbit normal');
  await app.inLayers((menu) => menu.getByLabel('Eccentric anomaly E').check());
  expect(await app.texts()).toEqual(
    expect.arrayContaining([
      'ω 50.0°',
      'a 8371 km',
      'b 8239 km',
      'ae 1482 km',
      'Perigee 518 km',
      'Apogee 3482 km',
      'E 260.0°',
      'ν 250.1°',

      'Auxiliary circle',
    ]),
  );
});
