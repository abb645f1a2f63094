import { expect } from '@playwright/test';
import { NO_SCENE, test } from './fixtures';

const story = (page) => page.getByRole('region', { name: 'Story' });

async function titles(app, key) {
  const seen = [];
  for (;;) {
    await app.settle();
    await app.expectValidDisplay();
    seen.push(await story(app.page).getByRole('heading', { level: 2 }).innerText());
    if (await app.button('Next step').isDisabled()) return seen;
    await app.page.keyboard.press(key);
  }
}

test('one key presents a story with the design’s numbers, and leaves out what does not apply', async ({
  app,
  page,
}) => {
  await app.choose('Examples', 'Morning imager');
  await page.keyboard.press('p');
  await expect(story(page)).toContainText(
    /550\skm, LTDN 10:30.*The orbit is circular, with a period of 95\.6\smin/,
  );
  await expect(page.getByRole('region', { name: 'Inputs' })).toHaveCount(0);
  expect(await page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  expect(await titles(app, 'PageDown')).toEqual([
    'Mission orbit',
    'Orbital elements',
    'Sun-synchronous precession',
    'Orbit evolution',
    'Orbital lifetime',
    'Eclipses and lighting',
    'Coverage',
    'Δv budget',
    'Monte Carlo analysis',
    'Requirements compliance',
    'Proposed changes',
  ]);
  await expect(story(page)).toContainText(/4 compliant options.*Add inclination maintenance/);
  await page.keyboard.press('PageUp');
  await expect(story(page)).toContainText('These requirements are not met: node time window');
  await page.keyboard.press('PageUp');
  await page.keyboard.press('PageUp');
  await expect(story(page)).toContainText(/The total Δv is 31\.\d\sm\/s/);
  await page.keyboard.press('Escape');

  await app.openDesign({ orbit: { inclinationDeg: 51.6 } });
  await app.click('Present');
  expect(await titles(app, 'ArrowRight')).toEqual([
    'Mission orbit',
    'Orbital elements',
    'Orbit evolution',
    'Eclipses and lighting',
    'Coverage',
  ]);
});

test(
  'a what-if edit updates the presentation, and one key returns to the baseline',
  NO_SCENE,
  async ({ app, page }) => {
    await page.keyboard.press('p');
    await app.field('Altitude').fill('520');
    await expect(story(page)).toContainText(/What-if.*520\skm, LTAN/);
    await page.keyboard.press('b');
    await expect(story(page)).toContainText('400 km, LTAN');
    await app.fill('Node time', '9:00');
    await page.keyboard.press('Escape');
    await expect(app.field('Node time')).toHaveValue('13:30');
  },
);

test('a view is saved as a step, edited, moved, and stored in the design file', async ({ app, page }) => {
  await app.preset('North pole');
  await app.fill('Simulation date', '2027-09-01');
  await app.tab('Story');
  await app.click('Add this view as a step');
  await app.fill('Caption of step 7', 'Half way');
  for (const step of [5, 4, 3, 2]) await app.click(`Remove step ${step}`);
  await app.click('Move step 3 up');
  const saved = await app.saved();
  await app.choose('Examples', 'Molniya');
  await app.preset('Overview');
  await app.openFile('story.json', saved);
  await app.click('Present');
  await page.keyboard.press('ArrowRight');
  await app.settle();
  await expect(story(page)).toContainText('Half way');
  expect(await app.texts()).toEqual(expect.arrayContaining(['1 Sep 2027', 'Descending node 01:34']));
  expect(await titles(app, 'PageDown')).toEqual(['New step', 'Coverage']);
});

test('four designs are pinned into the scene, the charts and a table of differences', async ({
  app,
  page,
}) => {
  await app.openDesign({
    model: 'full',
    lifetimeYears: 0.5,
    orbit: { altitudeKm: 550 },
    requirements: { resolutionM: 3.6 },
  });
  for (const altitudeKm of [600, 650, 700, 750]) {
    await app.pin();
    await app.fill('Altitude', altitudeKm);
  }
  await app.pin();
  await expect(page.getByRole('alert')).toContainText('Up to 4');
  const table = page.getByRole('table', { name: 'Comparison' });
  await expect(
    table
      .getByRole('rowgroup')
      .filter({ hasText: 'Inputs' })
      .getByRole('row', { name: 'Altitude' })
      .locator('mark'),
  ).toHaveText(['550 km', '600 km', '650 km', '700 km']);
  await expect(table.getByRole('row', { name: 'Design life' })).toHaveCount(1);
  await expect(table.getByRole('row', { name: 'Design life' }).locator('mark')).toHaveCount(0);
  await expect(
    table.getByRole('row', { name: 'Ground sample distance' }).getByRole('img', { name: 'Pass' }),
  ).toHaveCount(2);
  await app.click('Go to launch');
  expect(6378.137 * Math.hypot(...(await app.vertices('pinB orbit'))[0])).toBeCloseTo(6978.137, 1);
  await app.click('Unpin A');
  await app.tab('Drift');
  await expect
    .poll(async () => (await app.chartTexts()).join())
    .toMatch(/^[^A]*B: 600 km.*C: 650 km.*D: 700 km/);
  await app.expectValidDisplay();
});
