import { expect } from '@playwright/test';
import { pathToFileURL } from 'node:url';
import { createServer } from 'vite';
import { App } from './driver';
import { freshTest as test } from './fixtures';

test.use({ reducedMotion: 'no-preference' });

/** The app plays its first year as it opens, so June is several seconds after load. */
async function expectStillDrawn(app) {
  await expect(app.field('Simulation date')).toHaveValue(/^2027-(0[6-9]|1)|^2028/, { timeout: 90_000 });
  expect(await app.globeCoverage()).toBeGreaterThan(0.15);
  expect(app.errors).toEqual([]);
}

test('the development build keeps drawing', async ({ page }) => {
  const server = await (
    await createServer({ logLevel: 'error', server: { host: '127.0.0.1', port: 0 } })
  ).listen();
  try {
    const app = new App(page);
    await app.open(server.resolvedUrls.local[0]);
    await expectStillDrawn(app);
  } finally {
    await page.close();
    await server.close();
  }
});

async function expectStillUnderTheSun(app) {
  const { page } = app;
  const sample = () =>
    page.evaluate(() => {
      const [sun, [satellite]] = [probe.vertices('sun line').at(-1), probe.vertices('satellite')];
      return {
        turnRad: probe.scene.getObjectByName('earth').rotation.z - Math.atan2(-sun[2], sun[0]),
        north: satellite[1],
      };
    });
  const first = await sample();
  for (let count = 0; count < 5; count++) {
    await app.frames(3);
    const next = await sample();
    expect(Math.cos(next.turnRad - first.turnRad)).toBeGreaterThan(0.99);
    expect(next.north).toBeCloseTo(first.north, 1);
  }
}

async function expectFramesOnlyInPlayback(app) {
  const { page } = app;
  const drawnIn20Frames = () =>
    page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const before = probe.frames;
      for (let count = 0; count < 20; count++) await new Promise(requestAnimationFrame);
      return probe.frames - before;
    });
  await app.field('Speed').selectOption({ index: 0 });
  expect(await drawnIn20Frames()).toBe(20);
  await app.click('Pause');
  await page.mouse.move(0, 0);
  await app.settle();
  expect(await drawnIn20Frames()).toBe(0);
}

test('the production build opens playing, under a sub-path', async ({ app }) => {
  await test.step('The Earth and the satellite hold still under the Sun.', () => expectStillUnderTheSun(app));
  await test.step('The scene keeps drawing.', () => expectStillDrawn(app));
  await test.step('Playback draws on every display frame, and a paused scene draws none.', () =>
    expectFramesOnlyInPlayback(app));
});

test('index.html opened from disk leads to the one-file page, which carries its licences', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(pathToFileURL('dist/app/index.html').href);
  await page.getByRole('link', { name: 'standalone.html' }).click();
  await page.getByRole('button', { name: 'Present' }).waitFor();
  await page.keyboard.press('?');
  await page.getByText('Third-party licences').click();
  await expect(page.locator('.licences pre')).toContainText(/Open Font License[^]*mediabunny \d/);
});
