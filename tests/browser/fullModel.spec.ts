import { expect } from '@playwright/test';
import { freshTest, NO_SCENE, test } from './fixtures';

test('the results say when the models disagree, and the switch changes the scene', async ({ app, page }) => {
  const results = page.getByRole('region', { name: 'Results' });
  await app.tab('Drift');
  await expect(results).toContainText('The full model predicts a node time drift of +22.0 min');
  await expect.poll(async () => (await app.chartTexts()).join()).toMatch(/Classic model.*Full model/);
  await app.click('Full');
  await expect
    .poll(async () => (await app.chartTexts()).join())
    .toMatch(/Full model.*Classic model.*90% interval/);
  await expect(results).toContainText('The bands hold 50% and 90%');
  expect(await app.texts()).toContain('+22.0 min');
  await app.tab('Orbit');
  await expect(results).toContainText('The classic model predicts a node time drift of +7.9 min');
  await app.tab('Method');
  await expect(page.getByRole('tabpanel')).toContainText('NRLMSISE-00');
});

test('re-entry ends the clock, and is marked on the timeline and in the scene', async ({ app, page }) => {
  await app.click('Full');
  await app.fill('Design life', 10);
  await expect(page.getByRole('region', { name: 'Playback' })).toContainText(/Re-entry \d+ \w+ 202[89]/);
  await app.tab('Lifetime');
  await expect(page.getByRole('region', { name: 'Results' })).toContainText(
    /re-enters on \d+ \w+ 202[89].*The 90% interval of natural re-entry is \w+ \d+ to \w+ \d+/,
  );
  expect(await app.vertices('satellite')).toEqual([]);
  expect((await app.texts()).join()).toMatch(/Re-entry \d+/);
  await app.expectValidDisplay();
});

test(
  'the timeline warns of a re-entry that only the Monte Carlo runs reach',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({ model: 'full', lifetimeYears: 1.5, orbit: { altitudeKm: 400 } });
    await expect(page.getByRole('region', { name: 'Playback' })).toContainText(
      /Re-entry possible from \w+ 202[78]/,
    );
  },
);

test(
  'results are computed only when they are shown, and not again after a new name or Undo',
  NO_SCENE,
  async ({ app, page }) => {
    const jobs = await app.watchJobs();
    const jobsAfter = async (action) => {
      await action;
      await app.waitUntilComputed();
      return (await jobs.take()).sort();
    };
    const design = { model: 'full', lifetimeYears: 0.21, orbit: { altitudeKm: 411 } };
    expect(await jobsAfter(app.openDesign(design))).toEqual(['analyses', 'monteCarlo']);
    expect(await jobsAfter(app.tab('Monte Carlo'))).toEqual(['reentry']);
    const table = page.getByRole('tabpanel').getByRole('table');
    const before = await table.innerText();
    expect(await jobsAfter(app.fill('Design name', 'Renamed'))).toEqual([]);
    expect(await jobsAfter(app.fill('Altitude', 381))).toEqual(['analyses', 'monteCarlo', 'reentry']);
    expect(await table.innerText()).not.toBe(before);
    expect(await jobsAfter(app.click('Undo'))).toEqual([]);
    expect(await table.innerText()).toBe(before);
    await jobs.stop();
  },
);

test(
  'one click optimises the inclination bias, which fixes a failed requirement',
  NO_SCENE,
  async ({ app, page }) => {
    await app.choose('Examples', 'Morning imager');
    await app.tab('Requirements');
    await expect(page.getByRole('rowheader', { name: 'Node time window' })).toHaveAttribute(
      'data-help',
      /above the limit; first violated on \d+ \w+ 2030/,
    );
    await app.tab('Drift');
    await app.click('Optimise the inclination bias');
    await expect(page.getByRole('tabpanel')).toContainText(/maximum drift from 79\.\d min to 12\.\d min/);
    await expect(app.verdict('Node time drift').getByRole('img')).toHaveAccessibleName('At risk');
  },
);

test('NOAA-16’s node time drifts by five hours, shown at true scale with its measurements', async ({
  app,
  page,
}) => {
  await app.choose('Examples', 'NOAA-16');
  await app.tab('Drift');
  const texts = (await app.texts()).join();
  expect(texts).toMatch(/\+5 h \d+ min/);
  expect(texts).not.toContain('magnified ×');
  await expect.poll(app.chartTexts).toContain('Measured');
  await app.tab('Orbit');
  await expect(page.getByRole('region', { name: 'Results' })).toContainText('is fitted');
});

test('station-keeping shows in the Δv budget, on the timeline and against the uncontrolled orbit', async ({
  app,
  page,
}) => {
  await app.openDesign({
    model: 'full',
    lifetimeYears: 5,
    orbit: { altitudeKm: 800, ltan: '22:00' },
    injection: { parkingAltitudeKm: 400 },
  });
  await app.tab('Drift');
  await app.field('Inclination maintenance').check();
  await app.tab('Δv');
  await expect(page.getByRole('row', { name: 'Inclination maintenance' })).toContainText(
    /\d+ burns.*30\.5 m\/s/,
  );
  await expect(page.getByRole('img', { name: /^1\d burns/ })).toBeVisible();
  await app.preset('Overview');
  expect((await app.texts()).join()).toContain('Without station-keeping: −');
  await app.preset('Burns');
  expect((await app.texts()).join()).toMatch(/Burn 1: .*Disposal: |Disposal: .*Burn 1: /);
  const radiiKm = (await app.vertices('transfer orbit')).map((point) => 6378.137 * Math.hypot(...point));
  expect([radiiKm[0], radiiKm.at(-1)].map(Math.round)).toEqual([6778, 7178]);
});

test('only the last of several rapid forecast requests is shown', async ({ app }) => {
  await app.openDesign({ model: 'full', lifetimeYears: 50, orbit: { altitudeKm: 900 } });
  for (const altitudeKm of [910, 920, 930, 1500]) await app.field('Altitude').fill(String(altitudeKm));
  await app.settle();
  await expect(app.elementValue('Altitude')).toHaveText(/^1(499|500)\.\d km/);
});

freshTest('a crashed worker is replaced, and the design is intact', NO_SCENE, async ({ app, page }) => {
  await page.workers()[0].evaluate(() =>
    addEventListener('message', () => {
      throw new Error('crash');
    }),
  );
  await app.fill('Altitude', 800);
  await app.tab('Drift');
  await expect(page.getByRole('group', { name: 'Causes of the drift' })).toContainText('drag +0.1 min');
  await expect(app.field('Altitude')).toHaveValue('800');
});

test(
  'an orbit can be entered by apsides, inclination and RAAN, and the charts adapt to it',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({ model: 'full' });
    await app.openGroup('Inclination and shape');
    await expect(page.getByRole('region', { name: 'Results' })).toContainText('Node time drift');
    await app.fill('Inclination', 28);
    await app.fill('Apogee altitude', 1500);
    await app.fill('Perigee altitude', 300);
    await app.fill('RAAN', 123);
    await app.click('Go to launch');
    await expect(app.field('Altitude')).toHaveValue('900');
    await expect(app.elementValue('RAAN')).toHaveText(/^123\.0+°/);
    await app.tab('Drift');
    await expect(page.getByRole('tabpanel')).toContainText(/RAAN.*Perigee.*Apogee/s);
    await app.tab('Orbit');
    await expect(page.getByRole('region', { name: 'Results' })).not.toContainText('Node time drift');
  },
);
