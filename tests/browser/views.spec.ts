import { expect } from '@playwright/test';
import * as Astronomy from 'astronomy-engine';
import { readFileSync } from 'node:fs';
import { Vector3 } from 'three';
import { freshTest, test } from './fixtures';

const DEG_PER_RAD = 180 / Math.PI;
const NORTH = new Vector3(0, 1, 0);

const VIEWS = [
  { name: 'Around the Sun', chunk: 'yearView', note: 'Angles are true' },
  { name: 'Spacecraft close-up', chunk: 'spacecraftView', note: 'Nadir-pointing spacecraft' },
  { name: 'Simulated image', chunk: 'imageView', note: 'Simulation of geometry only' },
];

const IMAGER = {
  model: 'full',
  epoch: '2027-03-01',
  lifetimeYears: 2,
  orbit: { altitudeKm: 550, ltan: '14:30' },
};

/** Opens the app, and returns a list that grows with every address that the page asks for. */
async function openWatchingRequests(app, site) {
  const urls = [];
  app.page.on('request', (request) => urls.push(request.url()));
  await app.open(site);
  return urls;
}

const goToDate = (app, date) =>
  app.fill('Simulation date', date.toISOString().slice(0, 16).replace('T', ' '));

const verticesOf = async (app, mesh) => (await app.vertices(mesh)).map((xyz) => new Vector3().fromArray(xyz));

/** A line is drawn as a ribbon, with two vertices at each of its points. */
const lineOf = async (app, mesh) => (await verticesOf(app, mesh)).filter((_, index) => index % 2 === 0);

function item<Item>(items: readonly Item[], index: number): Item {
  const found = items.at(index);
  if (found === undefined) throw new Error(`Item ${index} is missing from a list of ${items.length}.`);
  return found;
}

const splitInto = (points: Vector3[], count: number): Vector3[][] =>
  Array.from({ length: count }, (_, part) =>
    points.slice((part * points.length) / count, ((part + 1) * points.length) / count),
  );

const between = (from: Vector3, to: Vector3): Vector3 => to.clone().sub(from);
const angleDeg = (one: Vector3, other: Vector3): number => DEG_PER_RAD * one.angleTo(other);

function normalOf(loop: Vector3[]): Vector3 {
  const chordTo = (share: number): Vector3 =>
    between(item(loop, 0), item(loop, Math.floor(share * loop.length)));
  return chordTo(1 / 3)
    .cross(chordTo(2 / 3))
    .normalize();
}

/** Returns astronomy-engine's direction of the Sun in the scene's axes, which have y north. */
function sunOn(date: Date): Vector3 {
  const ofEpoch = Astronomy.GeoVector(Astronomy.Body.Sun, date, true);
  const { x, y, z } = Astronomy.RotateVector(Astronomy.Rotation_EQJ_EQD(date), ofEpoch);
  return new Vector3(x, z, -y).normalize();
}

/** Returns the mean local time of a drawn plane's ascending node. */
function nodeTimeMin(normal: Vector3, date: Date): number {
  const node = NORTH.clone().cross(normal);
  const eastOfGreenwichHours =
    (DEG_PER_RAD * Math.atan2(-node.z, node.x)) / 15 - Astronomy.SiderealTime(date);
  return (60 * eastOfGreenwichHours + date.getTime() / 60_000) % 1440;
}

const labelledTimesMin = (texts: string[], prefix: string): number[] =>
  texts
    .filter((text) => text.startsWith(prefix))
    .map((text) => 60 * Number(text.slice(-5, -3)) + Number(text.slice(-2)));

const expectNear = (actual: number, expected: number, tolerance: number): void =>
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);

test('the plane keeps its angle to the Sun in each season, beside a plane that does not turn', async ({
  app,
}) => {
  await app.openDesign(IMAGER);
  await app.preset('Around the Sun');
  // Between two seasons, the current Earth displaces none of them. It is drawn first.
  await goToDate(app, new Date('2027-05-05'));
  const sunLines = splitInto(await lineOf(app, 'Sun lines'), 5).slice(1);
  const normalsOf = async (mesh: string): Promise<Vector3[]> =>
    splitInto(await lineOf(app, mesh), 5)
      .slice(1)
      .map(normalOf);
  const [turning, fixed] = [await normalsOf('turning orbits'), await normalsOf('fixed orbits')];
  const texts = await app.texts();
  const seasons = Astronomy.Seasons(2027);
  [seasons.mar_equinox, seasons.jun_solstice, seasons.sep_equinox, seasons.dec_solstice].forEach(
    ({ date }, season) => {
      const toSun = between(item(item(sunLines, season), 1), item(item(sunLines, season), 0));
      const [normal, fixedNormal] = [item(turning, season), item(fixed, season)];
      expectNear(angleDeg(toSun, sunOn(date)), 0, 0.05);
      expectNear(angleDeg(normal, NORTH), 97.6, 0.1);
      expectNear(nodeTimeMin(normal, date), 14.5 * 60, 6);
      expectNear(nodeTimeMin(normal, date), item(labelledTimesMin(texts, 'This orbit'), season), 0.7);
      expectNear(angleDeg(fixedNormal, item(fixed, 0)), 0, 0.05);
      expectNear(nodeTimeMin(fixedNormal, date), item(labelledTimesMin(texts, 'Fixed plane'), season), 0.7);
    },
  );
});

test('the half-angle of the Sun’s cone is 90° less the beta angle, on both sides of the plane', async ({
  app,
}) => {
  await app.openDesign({ ...IMAGER, orbit: { altitudeKm: 600, inclinationDeg: 60, ltan: '12:00' } });
  const dates = ['03-02', '03-20', '04-30', '06-21'].map((day) => new Date(`2027-${day}T06:00Z`));
  const normals: Vector3[] = [];
  await app.preset('Overview');
  for (const date of dates) {
    await goToDate(app, date);
    normals.push(normalOf(await lineOf(app, 'orbit')));
  }
  const betasDeg = dates.map((date, index) => 90 - angleDeg(item(normals, index), sunOn(date)));
  expect(Math.min(...betasDeg)).toBeLessThan(-20);
  expect(Math.max(...betasDeg)).toBeGreaterThan(20);

  await app.preset('Spacecraft close-up');
  for (const [index, date] of dates.entries()) {
    await goToDate(app, date);
    const [normal, betaDeg] = [item(normals, index), item(betasDeg, index)];
    const apex = item(await verticesOf(app, 'field of view'), 0);
    const rim = [...(await lineOf(app, 'sunlit Sun path')), ...(await lineOf(app, 'eclipsed Sun path'))];
    const halfAnglesDeg = rim.map((point) => angleDeg(between(apex, point), normal));
    expectNear(Math.min(...halfAnglesDeg), 90 - betaDeg, 0.1);
    expectNear(Math.max(...halfAnglesDeg), 90 - betaDeg, 0.1);
    const arc = (await lineOf(app, 'close-up beta arc')).map((point) => between(apex, point));
    expectNear(angleDeg(item(arc, 0), item(arc, -1)), Math.abs(betaDeg), 0.1);
    const label = (await app.texts()).find((text) => text.startsWith('β')) ?? '';
    expectNear(parseFloat(label.slice(2).replace('−', '-')), betaDeg, 0.1);
  }
});

/** Zooms in until the coastlines appear, and out again. */
async function expectCoastlinesOnlyNearTheGround(app, requested: string[]): Promise<void> {
  const { page } = app;
  const isFetched = (): boolean => requested.some((url) => url.includes('MapLines'));
  const drawnTiles = (): Promise<number> =>
    page.evaluate(() => {
      const lines = probe.scene.getObjectByName('map lines');
      return lines?.visible ? lines.children.filter(({ visible }) => visible).length : 0;
    });
  const zoom = async (key: '+' | '-'): Promise<void> => {
    for (let step = 0; step < 10; step++) await page.getByRole('img', { name: /plus and minus/ }).press(key);
    await app.settle();
  };
  expect([isFetched(), await drawnTiles()]).toEqual([false, 0]);
  await zoom('+');
  await expect.poll(drawnTiles).toBeGreaterThan(0);
  expect(isFetched()).toBe(true);
  await zoom('-');
  await expect.poll(drawnTiles).toBe(0);
}

freshTest(
  'the coastlines and each view’s code are requested only when they are first used',
  async ({ unopened: app, site }) => {
    const requested = await openWatchingRequests(app, site);
    await expectCoastlinesOnlyNearTheGround(app, requested);
    const requestCounts = (): number[] =>
      VIEWS.map(({ chunk }) => requested.filter((url) => url.includes(chunk)).length);
    expect(requestCounts()).toEqual([0, 0, 0]);
    for (const [index, { name }] of VIEWS.entries()) {
      await app.preset(name);
      expect(requestCounts()).toEqual(VIEWS.map((_, other) => (other <= index ? 1 : 0)));
    }
    await app.preset('Around the Sun');
    expect(requestCounts()).toEqual([1, 1, 1]);
  },
);

/** Runs in the page. It returns a PNG's size, and the share of its middle that differs from its background. */
async function measurePicture(base64: string): Promise<{ sizePx: number[]; drawnShare: number }> {
  const bytes = Uint8Array.fromBase64(base64);
  const picture = await createImageBitmap(new Blob([bytes]));
  const context = new OffscreenCanvas(100, 100).getContext('2d');
  context?.drawImage(picture, 0, 0, 100, 100);
  const blues = context?.getImageData(20, 20, 60, 60).data.filter((_, index) => index % 4 === 2) ?? [];
  return {
    sizePx: [picture.width, picture.height],
    drawnShare: blues.filter((level) => level > 60).length / blues.length,
  };
}

freshTest(
  'each view is a story step that survives a reload, and exports as a picture',
  async ({ app, page }) => {
    await app.tab('Story');
    for (const { name } of VIEWS) {
      await app.preset(name);
      await app.click('Add this view as a step');
    }
    await app.preset('Overview');
    await page.reload();
    await app.settle();
    const exportedTexts = await page.evaluateHandle(() => {
      const texts = [];
      const { fillText } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
        if (!this.canvas.isConnected) texts.push(text);
        fillText.call(this, text, x, y);
      };
      return texts;
    });
    const newSteps = page.getByRole('listitem').filter({ has: page.locator('input[value="New step"]') });
    for (const [index, { name, note }] of VIEWS.entries()) {
      const showsView = async () => (await app.texts()).join().includes(note);
      expect(await showsView(), name).toBe(false);
      await newSteps
        .nth(index)
        .getByRole('button', { name: /^Show step/ })
        .click();
      await expect.poll(showsView, name).toBe(true);

      await app.choose('Export', 'Picture of the scene');
      await page.getByRole('combobox', { name: 'Size' }).selectOption({ label: '1280 × 720' });
      const path = await app.download(() => app.click('Save PNG'));
      const picture = await page.evaluate(measurePicture, readFileSync(path, 'base64'));
      expect(picture.sizePx, name).toEqual([1280, 720]);
      expect(picture.drawnShare, name).toBeGreaterThan(0.05);
      expect(await exportedTexts.evaluate((texts) => texts.splice(0).join())).toContain(note);
    }
  },
);

test('the overview of Molniya stays in the picture, and never goes edge-on', async ({ app, page }) => {
  await app.choose('Examples', 'Molniya');
  await app.preset('Overview');
  for (let month = 0; month <= 12; month++) {
    await goToDate(app, new Date(Date.UTC(2027, 2, 21 + 30 * month)));
    const { toCamera, reach } = await page.evaluate(() => ({
      toCamera: probe.camera.position.clone().set(0, 0, 1).applyQuaternion(probe.camera.quaternion).toArray(),
      reach: Math.max(
        ...probe.vertices('orbit').flatMap((xyz) => {
          const { x, y } = probe.camera.position.clone().fromArray(xyz).project(probe.camera);
          return [Math.abs(x), Math.abs(y)];
        }),
      ),
    }));
    const normal = normalOf(await lineOf(app, 'orbit'));
    const fromEdgeOnDeg = Math.abs(90 - angleDeg(normal, new Vector3(...toCamera)));
    expect(fromEdgeOnDeg, `month ${month}`).toBeGreaterThan(25);
    expect(reach, `month ${month}`).toBeLessThan(1);
  }
});

test('each station’s visibility cone rises at its mask, and reaches the satellite’s height', async ({
  app,
}) => {
  const sites = [
    { kind: 'station', name: 'North', latitudeDeg: 78, longitudeDeg: 15, maskDeg: 5 },
    { kind: 'station', name: 'South', latitudeDeg: -53, longitudeDeg: -71, maskDeg: 30 },
  ];
  await app.openDesign({ ...IMAGER, sites });
  await app.tab('Contact');
  await expect.poll(async () => (await verticesOf(app, 'visibility cones')).length).toBeGreaterThan(0);
  await app.settle();
  const cones = splitInto(await verticesOf(app, 'visibility cones'), sites.length);
  const satelliteRadius = item(await verticesOf(app, 'satellite'), 0).length();
  sites.forEach(({ latitudeDeg, maskDeg }, index) => {
    // The vertices alternate between the apex and the rim.
    const apex = item(item(cones, index), 0);
    expectNear(90 - angleDeg(apex, NORTH), latitudeDeg, 0.2);
    for (const point of item(cones, index).filter((_, vertex) => vertex % 2 === 1)) {
      expectNear(90 - angleDeg(between(apex, point), apex), maskDeg, 0.05);
      expectNear(point.length(), satelliteRadius, 1e-4);
    }
  });
});
