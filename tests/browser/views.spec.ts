import { expect, type Page } from '@playwright/test';
import * as Astronomy from 'astronomy-engine';
import { readFileSync } from 'node:fs';
import { Vector3, type Camera, type Scene } from 'three';
import { freshTest } from './fixtures';
import { installProbe } from './probe';

declare const probe: {
  scene: Scene;
  camera: Camera;
  labels: { text: string }[];
  vertices: (name: string) => number[][];
};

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

/** Waits until only the Monte Carlo runs are still being computed, and the scene is at rest. */
const settle = (page: Page): Promise<void> =>
  page.evaluate(async () => {
    const isAtRest = (): boolean =>
      !document.querySelector('[aria-busy=true]:not([aria-label="Computing Monte Carlo runs"])') &&
      document.querySelector<HTMLElement>('.scene-text')?.dataset.still === 'true';
    for (let calm = 0; calm < 4; calm = isAtRest() ? calm + 1 : 0) await new Promise(requestAnimationFrame);
  });

/** The `requested` fixture opens the app, and lists every address that the page has asked for. */
const test = freshTest.extend<{ requested: string[] }>({
  requested: [
    async ({ page, site }, use) => {
      const [urls, errors]: [string[], string[]] = [[], []];
      page.on('request', (request) => urls.push(request.url()));
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await page.addInitScript(installProbe);
      await page.goto(site);
      await settle(page);
      await use(urls);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

async function click(page: Page, name: string | RegExp, role: 'button' | 'tab' = 'button'): Promise<void> {
  await page.getByRole(role, { name, exact: true }).first().click();
  await settle(page);
}

async function choose(page: Page, menu: string, item: string): Promise<void> {
  await click(page, menu);
  await click(page, new RegExp(`^${item}`));
}

async function showView(page: Page, name: string): Promise<void> {
  await choose(page, 'View', name);
  await page.keyboard.press('Escape');
  await settle(page);
}

async function openDesign(page: Page, fields: object): Promise<void> {
  const design = { format: 'heliosync-design', version: 1, name: 'Opened design', ...fields };
  const file = { name: 'design.json', mimeType: 'text/plain', buffer: Buffer.from(JSON.stringify(design)) };
  await page.locator('input[type=file]').first().setInputFiles(file);
  await expect(page.getByRole('textbox', { name: 'Design name' })).toHaveValue(design.name);
  await settle(page);
}

async function goToDate(page: Page, date: Date): Promise<void> {
  const field = page.getByRole('textbox', { name: 'Simulation date' });
  await field.fill(date.toISOString().slice(0, 16).replace('T', ' '));
  await field.blur();
  await settle(page);
}

const textsOf = (page: Page): Promise<string[]> => page.evaluate(() => probe.labels.map(({ text }) => text));

const verticesOf = async (page: Page, mesh: string): Promise<Vector3[]> =>
  (await page.evaluate((name) => probe.vertices(name), mesh)).map((xyz) => new Vector3().fromArray(xyz));

/** A line is drawn as a ribbon, with two vertices at each of its points. */
const lineOf = async (page: Page, mesh: string): Promise<Vector3[]> =>
  (await verticesOf(page, mesh)).filter((_, index) => index % 2 === 0);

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
  page,
}) => {
  await openDesign(page, IMAGER);
  await showView(page, 'Around the Sun');
  // Between two seasons, the current Earth displaces none of them. It is drawn first.
  await goToDate(page, new Date('2027-05-05'));
  const sunLines = splitInto(await lineOf(page, 'Sun lines'), 5).slice(1);
  const normalsOf = async (mesh: string): Promise<Vector3[]> =>
    splitInto(await lineOf(page, mesh), 5)
      .slice(1)
      .map(normalOf);
  const [turning, fixed] = [await normalsOf('turning orbits'), await normalsOf('fixed orbits')];
  const texts = await textsOf(page);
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
  page,
}) => {
  await openDesign(page, { ...IMAGER, orbit: { altitudeKm: 600, inclinationDeg: 60, ltan: '12:00' } });
  const dates = ['03-02', '03-20', '04-30', '06-21'].map((day) => new Date(`2027-${day}T06:00Z`));
  const normals: Vector3[] = [];
  await showView(page, 'Overview');
  for (const date of dates) {
    await goToDate(page, date);
    normals.push(normalOf(await lineOf(page, 'orbit')));
  }
  const betasDeg = dates.map((date, index) => 90 - angleDeg(item(normals, index), sunOn(date)));
  expect(Math.min(...betasDeg)).toBeLessThan(-20);
  expect(Math.max(...betasDeg)).toBeGreaterThan(20);

  await showView(page, 'Spacecraft close-up');
  for (const [index, date] of dates.entries()) {
    await goToDate(page, date);
    const [normal, betaDeg] = [item(normals, index), item(betasDeg, index)];
    const apex = item(await verticesOf(page, 'field of view'), 1);
    const rim = [...(await lineOf(page, 'sunlit Sun path')), ...(await lineOf(page, 'eclipsed Sun path'))];
    const halfAnglesDeg = rim.map((point) => angleDeg(between(apex, point), normal));
    expectNear(Math.min(...halfAnglesDeg), 90 - betaDeg, 0.1);
    expectNear(Math.max(...halfAnglesDeg), 90 - betaDeg, 0.1);
    const arc = (await lineOf(page, 'close-up beta arc')).map((point) => between(apex, point));
    expectNear(angleDeg(item(arc, 0), item(arc, -1)), Math.abs(betaDeg), 0.1);
    const label = (await textsOf(page)).find((text) => text.startsWith('β')) ?? '';
    expectNear(parseFloat(label.slice(2).replace('−', '-')), betaDeg, 0.1);
  }
});

test('each view’s code is requested only when it is first used', async ({ page, requested }) => {
  const requestCounts = (): number[] =>
    VIEWS.map(({ chunk }) => requested.filter((url) => url.includes(chunk)).length);
  expect(requestCounts()).toEqual([0, 0, 0]);
  for (const [index, { name }] of VIEWS.entries()) {
    await showView(page, name);
    expect(requestCounts()).toEqual(VIEWS.map((_, other) => (other <= index ? 1 : 0)));
  }
  await showView(page, 'Around the Sun');
  expect(requestCounts()).toEqual([1, 1, 1]);
});

/** Runs in the page. It returns a PNG's size, and the share of its middle that differs from its background. */
async function measurePicture(base64: string): Promise<{ sizePx: number[]; drawnShare: number }> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const picture = await createImageBitmap(new Blob([bytes]));
  const context = new OffscreenCanvas(100, 100).getContext('2d');
  context?.drawImage(picture, 0, 0, 100, 100);
  const blues = context?.getImageData(20, 20, 60, 60).data.filter((_, index) => index % 4 === 2) ?? [];
  return {
    sizePx: [picture.width, picture.height],
    drawnShare: blues.filter((level) => level > 60).length / blues.length,
  };
}

for (const { name, note } of VIEWS)
  test(`${name} is a story step that survives a reload, and exports as a picture`, async ({ page }) => {
    const showsView = async (): Promise<boolean> => (await textsOf(page)).join().includes(note);
    const openStory = async (): Promise<void> => {
      await click(page, 'Review', 'tab');
      await click(page, 'Story');
    };
    await openStory();
    await showView(page, name);
    await click(page, 'Add this view as a step');
    await showView(page, 'Overview');
    await page.reload();
    await settle(page);
    await openStory();
    expect(await showsView()).toBe(false);
    await page
      .getByRole('listitem')
      .filter({ has: page.locator('input[value="New step"]') })
      .getByRole('button', { name: /^Show step/ })
      .click();
    await expect.poll(showsView).toBe(true);

    await choose(page, 'Export', 'Picture of the scene');
    await page.getByRole('combobox', { name: 'Size' }).selectOption({ label: '1280 × 720' });
    const exportedTexts = await page.evaluateHandle(() => {
      const texts: string[] = [];
      const { fillText } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
        if (!this.canvas.isConnected) texts.push(text);
        fillText.call(this, text, x, y);
      };
      return texts;
    });
    const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Save PNG')]);
    const picture = await page.evaluate(measurePicture, readFileSync(await download.path(), 'base64'));
    expect(picture.sizePx).toEqual([1280, 720]);
    expect(picture.drawnShare).toBeGreaterThan(0.05);
    expect((await exportedTexts.jsonValue()).join()).toContain(note);
  });

test('the overview of Molniya stays in the picture, and never goes edge-on', async ({ page }) => {
  await choose(page, 'Examples', 'Molniya');
  await showView(page, 'Overview');
  for (let month = 0; month <= 12; month++) {
    await goToDate(page, new Date(Date.UTC(2027, 2, 21 + 30 * month)));
    const { toCamera, reach } = await page.evaluate(() => ({
      toCamera: probe.camera.position.clone().set(0, 0, 1).applyQuaternion(probe.camera.quaternion).toArray(),
      reach: Math.max(
        ...probe.vertices('orbit').flatMap((xyz) => {
          const { x, y } = probe.camera.position.clone().fromArray(xyz).project(probe.camera);
          return [Math.abs(x), Math.abs(y)];
        }),
      ),
    }));
    const normal = normalOf(await lineOf(page, 'orbit'));
    const fromEdgeOnDeg = Math.abs(90 - angleDeg(normal, new Vector3(...toCamera)));
    expect(fromEdgeOnDeg, `month ${month}`).toBeGreaterThan(25);
    expect(reach, `month ${month}`).toBeLessThan(1);
  }
});

test('coastlines are fetched and drawn only close to the ground', async ({ page, requested }) => {
  const isFetched = (): boolean => requested.some((url) => url.includes('MapLines'));
  const drawnTiles = (): Promise<number> =>
    page.evaluate(() => {
      const lines = probe.scene.getObjectByName('map lines');
      return lines?.visible ? lines.children.filter(({ visible }) => visible).length : 0;
    });
  const zoom = async (key: '+' | '-'): Promise<void> => {
    for (let step = 0; step < 10; step++) await page.getByRole('img', { name: /plus and minus/ }).press(key);
    await settle(page);
  };
  expect([isFetched(), await drawnTiles()]).toEqual([false, 0]);
  await zoom('+');
  await expect.poll(drawnTiles).toBeGreaterThan(0);
  expect(isFetched()).toBe(true);
  await zoom('-');
  await expect.poll(drawnTiles).toBe(0);
});

test('each station’s visibility cone rises at its mask, and reaches the satellite’s height', async ({
  page,
}) => {
  const sites = [
    { kind: 'station', name: 'North', latitudeDeg: 78, longitudeDeg: 15, maskDeg: 5 },
    { kind: 'station', name: 'South', latitudeDeg: -53, longitudeDeg: -71, maskDeg: 30 },
  ];
  await openDesign(page, { ...IMAGER, sites });
  await click(page, 'Contact', 'tab');
  await expect.poll(async () => (await verticesOf(page, 'visibility cones')).length).toBeGreaterThan(0);
  await settle(page);
  const cones = splitInto(await verticesOf(page, 'visibility cones'), sites.length);
  const satelliteRadius = item(await verticesOf(page, 'satellite'), 0).length();
  sites.forEach(({ latitudeDeg, maskDeg }, index) => {
    // The vertices alternate between the rim and the apex.
    const apex = item(item(cones, index), 1);
    expectNear(90 - angleDeg(apex, NORTH), latitudeDeg, 0.2);
    for (const point of item(cones, index).filter((_, vertex) => vertex % 2 === 0)) {
      expectNear(90 - angleDeg(between(apex, point), apex), maskDeg, 0.05);
      expectNear(point.length(), satelliteRadius, 1e-4);
    }
  });
});
