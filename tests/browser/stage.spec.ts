import { expect } from '@playwright/test';
import { NO_SCENE, freshTest, test } from './fixtures';

const date = (app) => app.field('Simulation date');
const picture = (page) => page.locator('.picture').screenshot();

freshTest.describe(() => {
  // At a fractional pixel ratio, three.js rounds its viewport differently once a context is restored.
  freshTest.use({ deviceScaleFactor: 1 });
  freshTest('a lost WebGL context is restored, or restarted, where it was', async ({ app, page }) => {
    await app.preset('North pole');
    await app.fill('Simulation date', '2027-09-01');
    await page.mouse.move(0, 0);
    const [before, share] = [await picture(page), await app.globeCoverage()];
    const lose = async () => {
      await page.evaluate(() => probe.renderer.forceContextLoss());
      await expect(page.getByText('graphics driver has paused')).toBeVisible();
    };
    await lose();
    await page.evaluate(() => probe.renderer.forceContextRestore());
    await expect.poll(async () => (await picture(page)).equals(before)).toBe(true);

    await lose();
    await app.click('Restart the scene');
    await expect.poll(app.globeCoverage).toBe(share);
    await expect(date(app)).toHaveValue('2027-09-01 00:00');
    await expect.poll(app.presetName).toBe('North pole');
  });
});

test(
  'with no WebGL the scene says why, and numbers, charts, map and story work',
  NO_SCENE,
  async ({ app, page }) => {
    await expect(page.getByRole('region', { name: 'Scene' })).toContainText('needs WebGL 2');
    await app.fill('Altitude', 700);
    await expect(app.elementValue('Inclination')).toHaveText(/98\.1[5-9]/);
    await app.tab('Drift');
    await expect(page.getByRole('figure', { name: /chart/ }).locator('canvas').first()).toBeVisible();
    await app.click('Play');
    await expect(date(app)).toHaveValue(/^2027-0[4-9]/);
    await app.tab('Coverage');
    const map = page.getByRole('img', { name: /^Map of/ });
    await expect
      .poll(() => map.evaluate((canvas) => canvas.getContext('2d').getImageData(20, 20, 1, 1).data[3]))
      .toBe(255);
    await app.click('Present');
    await expect(page.getByRole('region', { name: 'Story' })).toContainText(/700\skm, with an LTAN/);
  },
);

freshTest(
  'a crashed panel leaves the rest of the app working, and can be restarted',
  async ({ app, page }) => {
    await app.fill('Altitude', 612);
    await page.evaluate(() => {
      const { observe } = ResizeObserver.prototype;
      globalThis.restoreObserver = () => (ResizeObserver.prototype.observe = observe);
      ResizeObserver.prototype.observe = () => {
        throw new Error('crash');
      };
    });
    await app.tab('Coverage');
    await expect(page.getByRole('alert')).toContainText('The Coverage panel stopped working');
    expect(await app.globeCoverage()).toBeGreaterThan(0.15);
    await page.evaluate(() => globalThis.restoreObserver());
    await app.click('Try again');
    await expect(page.getByRole('img', { name: /^Map of/ })).toBeVisible();

    await page.route(/ShareDialog/, (route) => route.abort());
    await app.click('Share');
    await expect(page.getByText('The dialog stopped working')).toBeVisible();
    await expect(app.field('Altitude')).toHaveValue('612');
    app.errors = app.errors.filter((error) => !/crash|ShareDialog|ERR_FAILED/.test(error));
  },
);

freshTest(
  'with reduced motion the app opens paused, and a background tab does not jump on return',
  async ({ app, page }) => {
    await expect(app.button('Play')).toBeVisible();
    await app.field('Speed').selectOption({ index: 0 });
    await app.click('Play');
    // A hidden tab gets no frames, and the next one is stamped an hour later.
    const [before, after] = await page.evaluate(async () => {
      const shownMs = () => Date.parse(document.querySelector('.date-jump input').value);
      const [startMs, request] = [shownMs(), requestAnimationFrame];
      globalThis.requestAnimationFrame = (run) => request((nowMs) => run(nowMs + 3_600_000));
      for (let count = 0; count < 4; count++) await new Promise(request);
      return [startMs, shownMs()];
    });
    expect((after - before) / 86_400_000).toBeLessThan(4);
    await expect(app.button('Pause')).toBeVisible();
  },
);

test('the clock stays within the mission when the mission changes or ends', async ({ app }) => {
  await expect(date(app)).toHaveValue(/^2028-03-19/);
  await app.fill('Design life', 0.5);
  await expect(date(app)).toHaveValue(/^2027-09-19/);

  await app.fill('Simulation date', '2027-09-01');
  await app.click('Play');
  await expect(app.button('Play')).toBeVisible({ timeout: 90_000 });
  await expect(date(app)).toHaveValue(/^2027-09-19/);

  await app.click('Full');
  await app.fill('Simulation date', '2027-09-01');
  await app.fill('Altitude', 250);
  await expect(date(app)).toHaveValue(/^2027-0[34]/);
  expect((await app.texts()).join()).toMatch(/Re-entry \d+ (Mar|Apr) 2027/);
  await app.expectValidDisplay();
});

async function expectSharpPicture(app) {
  await app.settle();
  const { canvases, aspect, ratio } = await app.page.evaluate(() => ({
    canvases: [...document.querySelectorAll('.picture canvas')].map((canvas) => ({
      buffer: [canvas.width, canvas.height],
      shown: [canvas.clientWidth, canvas.clientHeight],
      room: [canvas.closest('.picture').clientWidth, canvas.closest('.picture').clientHeight],
    })),
    aspect: probe.camera.aspect,
    ratio: devicePixelRatio,
  }));
  expect(canvases).toHaveLength(2);
  for (const { buffer, shown, room } of canvases) {
    expect(shown).toEqual(room);
    expect(buffer).toEqual(room.map((sizePx) => sizePx * ratio));
    expect(aspect).toBeCloseTo(room[0] / room[1], 6);
  }
  await app.expectValidDisplay();
}

freshTest.describe(() => {
  freshTest.use({ deviceScaleFactor: 1 });
  freshTest(
    'the picture stays sharp and undistorted through a resize, full screen and a new pixel ratio',
    async ({ app, page, context }) => {
      await page.setViewportSize({ width: 1001, height: 903 });
      await expectSharpPicture(app);
      await app.click('Present');
      await app.click('Next step');
      await expectSharpPicture(app);
      await page.keyboard.press('Escape');
      const devtools = await context.newCDPSession(page);
      const metrics = { width: 1200, height: 800, deviceScaleFactor: 2, mobile: false };
      await devtools.send('Emulation.setDeviceMetricsOverride', metrics);
      await expect.poll(() => page.evaluate(() => devicePixelRatio)).toBe(2);
      await expectSharpPicture(app);
    },
  );
});

test('at both zoom limits the depth buffer separates the globe from the lines on its surface', async ({
  app,
  page,
}) => {
  for (const orbit of [{ altitudeKm: 150 }, { altitudeKm: 35_786, inclinationDeg: 0 }]) {
    await app.openDesign({ orbit, dragFactorRevPerDay2: 0 });
    for (const key of ['+', '-']) {
      await page.locator('.picture').focus();
      await Promise.all(Array.from({ length: 18 }, () => page.keyboard.press(key)));
      await app.settle();
      const { near, far, distance, bits, writers } = await page.evaluate(() => {
        const [gl, names] = [probe.renderer.getContext(), []];
        probe.scene.traverseVisible(
          ({ material, name }) => [material].flat()[0]?.depthWrite && names.push(name),
        );
        const { camera } = probe;
        return {
          ...{ near: camera.near, far: camera.far, distance: camera.position.length() },
          ...{ bits: gl.getParameter(gl.DEPTH_BITS), writers: names },
        };
      });
      expect(writers).toEqual(['earth']);
      expect([near > 0, near < distance - 1, far > distance + 1]).toEqual([true, true, true]);
      // The lowest line lies 0.0012 radii above the ground.
      const depthStepRadii = (distance ** 2 * (far - near)) / (far * near * 2 ** bits);
      expect(depthStepRadii).toBeLessThan(0.0012 / 10);
      expect(await app.globeCoverage()).toBeGreaterThan(0);
    }
  }
});

test('with reduced motion, the camera goes to a preset at once', async ({ app, page }) => {
  await app.click('View');
  await app.button('North pole').click();
  await app.frames(3);
  expect(await page.locator('.scene-text').getAttribute('data-still')).toBe('true');
});
