import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { CUT_MSFC, MSFC } from '../madeUpSolarFiles';
import { freshTest, NO_SCENE, test } from './fixtures';

const cubeSatAt = (altitudeKm) => ({
  model: 'full',
  lifetimeYears: 1,
  orbit: { altitudeKm },
  spacecraft: { massKg: 4, shape: { sizeMm: [100, 100, 300] }, hasPropulsion: false },
  disposalRule: 'fcc',
});

const conclusion = (page) => page.locator('.conclusion');
const disposalVerdict = (app) => app.verdict('Disposal').getByRole('img');

/** Returns the date and the altitude in each row of the decay chart's CSV that has an altitude. */
async function decayRows(app) {
  const path = await app.download(() => app.button('Save Mean altitude as CSV').click());
  const [head, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split('\r\n')
    .map((row) => row.split(','));
  // The columns of the Monte Carlo band come first, once its runs have arrived.
  const column = head.findIndex((name) => name.startsWith('Nominal'));
  return rows
    .filter((row) => row[column] !== '')
    .map((row) => ({ date: row[0], altitudeKm: Number(row[column]) }));
}

test(
  'a 3U with a mass, an altitude and a rule gets a decay chart, the rule’s clause and a verdict',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openGroup('Spacecraft');
    await app.field('Spacecraft shape').selectOption('3U CubeSat');
    await expect(app.field('No propulsion')).toBeChecked();
    await app.fill('Mass', 3.5);
    // A quarter of the surface of 0.14 m², and 3.5 kg over 2.2 times that.
    await expect(page.getByRole('table', { name: 'Drag areas' })).toContainText(/Disposal0\.035 m²45 kg\/m²/);
    await app.fill('Altitude', 420);
    await app.tab('Lifetime');
    await app.field('Disposal rule').selectOption('FCC, 5 years');
    await expect(conclusion(page)).toContainText(
      /re-enters in \w+ 20\d\d, .* after its mission, within the FCC limit of 5/,
    );
    const panel = page.getByRole('tabpanel');
    await expect(panel).toContainText(
      /47 CFR 25\.283\(e\)\) allows 5 years from the end of the mission.*casualty risk.*does not assess/,
    );
    await expect.poll(app.chartTexts).toEqual(expect.arrayContaining(['Mission', 'FCC limit: Mar 2033']));
    await expect(page.getByRole('figure', { name: /^Solar flux/ })).toBeVisible();
    const rows = await decayRows(app);
    expect(rows[0].altitudeKm).toBeCloseTo(420, 0);
    expect(rows.at(-1).altitudeKm).toBeLessThan(250);
    await app.waitUntilComputed();
    await expect(disposalVerdict(app)).toHaveAccessibleName('Pass');

    await app.field('Disposal rule').selectOption('ESA, 5 years');
    await expect(panel).toContainText(/ESSB-ST-U-007.* allows 5 years from injection/);
    await expect.poll(app.chartTexts).toContain('ESA limit: Mar 2032');
    await app.fill('Altitude', 650);
    await expect(conclusion(page)).toContainText('after injection, past the ESA limit');
    await expect(disposalVerdict(app)).toHaveAccessibleName('Fail');
  },
);

test(
  'the highest altitude that the sensitivity chart marks is the last to meet the rule',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign(cubeSatAt(500));
    await app.tab('Altitude and launch date');
    await expect(conclusion(page)).toContainText(/meets the FCC limit is \d+\skm/);
    await expect(page.getByRole('figure', { name: /^Lifetime by launch (altitude|date)/ })).toHaveCount(2);
    const highestKm = Number((await conclusion(page).innerText()).match(/(\d+)\skm/)[1]);
    await expect.poll(app.chartTexts).toContain(`Highest: ${highestKm} km`);
    await app.tab('Decay to re-entry');
    await app.fill('Altitude', highestKm);
    await expect(conclusion(page)).toContainText('within the FCC limit');
    await app.fill('Altitude', highestKm + 2);
    await expect(conclusion(page)).toContainText('past the FCC limit');
  },
);

freshTest('the scene plays on to re-entry, and a reload from there opens the work', async ({ app, page }) => {
  await app.openDesign({ ...cubeSatAt(500), name: 'Falling' });
  await app.tab('Lifetime');
  const date = app.field('Simulation date');
  const orbitRadius = async () => {
    const radii = (await app.vertices('orbit')).map((vertex) => Math.hypot(...vertex));
    return radii.reduce((sum, radius) => sum + radius) / radii.length;
  };
  const sentence = await conclusion(page).innerText();
  const [, month] = sentence.match(/re-enters in (\w+ \d{4})/);
  await app.fill('Simulation date', '2028-03-01');
  const radiusInMission = await orbitRadius();
  await app.button('Play').click();
  await expect.poll(async () => (await date.inputValue()) > '2028-04').toBe(true);
  await app.click('Pause');
  const lastMonth = new Date(`1 ${month} UTC`);
  await app.fill('Simulation date', new Date(lastMonth - 30 * 86_400_000).toISOString().slice(0, 10));
  await app.button('Play').click();
  await expect(date).toHaveValue(new RegExp(`^${lastMonth.toISOString().slice(0, 7)}`));
  await expect(app.button('Play')).toBeVisible();
  await app.settle();
  expect(await orbitRadius()).toBeLessThan(radiusInMission);
  await app.expectValidDisplay();

  // A change of view is saved together with the date, which is now long after the mission.
  await app.preset('North pole');
  await page.reload();
  await app.settle();
  await expect(app.field('Design name')).toHaveValue('Falling');
  await expect.poll(app.presetName).toBe('North pole');
  await expect(conclusion(page)).toHaveText(sentence);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await app.expectValidDisplay();

  await app.click('Go to end of life');
  await app.tab('Drift');
  await expect(date).toHaveValue(/^2028-03-(19|20)/);
});

test(
  'No propulsion removes the disposal burn, and the Δv table, chart and slide',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({ ...cubeSatAt(650), spacecraft: { massKg: 4, dragAreaM2: 0.035 } });
    const panel = page.getByRole('tabpanel');
    const expectBudget = async (count) => {
      await app.tab('Story');
      await expect(panel.getByPlaceholder(/satellite re-enters in \w+\s\d{4}/)).toBeVisible();
      await expect(panel.getByPlaceholder(/^The mission needs .* of Δv$/)).toHaveCount(count);
      await app.tab('Δv');
      await expect(panel.getByRole('table')).toHaveCount(count);
      await expect(panel.getByRole('figure')).toHaveCount(count);
    };
    await expectBudget(1);
    await expect(disposalVerdict(app)).toHaveAccessibleName(/^(Pass|At risk)$/);

    await app.openGroup('Spacecraft');
    await app.field('No propulsion').check();
    await expectBudget(0);
    await expect(conclusion(page)).toHaveText(
      'The spacecraft has no propulsion, so it makes no burns and has no Δv budget.',
    );
    await expect(disposalVerdict(app)).toHaveAccessibleName('Fail');
    await app.tab('Lifetime');
    await expect(conclusion(page)).toContainText('past the FCC limit');
    await expect(page.getByRole('table', { name: 'Disposal options' })).toHaveCount(0);
    expect((await app.chartTexts()).join()).not.toContain('burn');
  },
);

test(
  'a proposed drag sail meets the rule when it is applied, and Undo removes it',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign(cubeSatAt(620));
    await app.tab('Lifetime');
    await expect(disposalVerdict(app)).toHaveAccessibleName('Fail');
    await app.click('Make it pass');
    const proposals = page.getByRole('region', { name: 'Proposed changes' });
    await expect(proposals.getByRole('heading')).toHaveText('Proposed changes', { timeout: 120_000 });
    await expect(proposals.getByRole('list')).not.toContainText(/burn|maintenance/);
    const sail = proposals.getByRole('button', { name: /^Deploy a drag sail/ }).first();
    const [, areaM2] = (await sail.innerText()).match(/sail of ([\d.]+)\sm²/);
    await sail.click();
    await expect(app.field('Drag sail area')).toHaveValue(areaM2);
    await expect(app.field('Altitude')).toHaveValue('620');
    await expect(conclusion(page)).toContainText(/^With its drag sail.*within the FCC limit/);
    await expect
      .poll(app.chartTexts)
      .toEqual(expect.arrayContaining([`With a ${areaM2} m² sail`, 'Without the sail']));
    await app.waitUntilComputed();
    await expect(disposalVerdict(app)).toHaveAccessibleName('Pass');
    await page.keyboard.press('Control+z');
    await expect(app.field('Drag sail area')).toHaveValue('0');
    await expect(disposalVerdict(app)).toHaveAccessibleName('Fail');
  },
);

test(
  'a dropped solar file updates the design and its decay, and the report names the data',
  NO_SCENE,
  async ({ app, page }) => {
    const source = 'NASA MSFC forecast whose table starts in Jan 2026';
    await app.openDesign(cubeSatAt(500));
    await app.tab('Lifetime');
    const reentryMs = async () => Date.parse((await decayRows(app)).at(-1).date);
    const [builtIn, builtInMs] = [await conclusion(page).innerText(), await reentryMs()];
    await expect(page.getByRole('tabpanel')).not.toContainText(source);
    await app.dropFile('forecast.txt', MSFC);
    await expect(page.locator('.notice')).toContainText('solar activity from forecast.txt');
    await expect(page.getByRole('tabpanel')).toContainText(source);
    await app.settle();
    // The made-up Sun is far more active than the built-in one.
    expect(await reentryMs()).toBeLessThan(builtInMs);
    expect(JSON.parse(await app.saved())).toMatchObject({
      ...cubeSatAt(500),
      solarData: { forecast: { '2027-01': [197, 207, 227, 10, 20, 30] } },
    });
    await expect(await app.exportDialog('Review report')).toContainText(
      new RegExp(`Orbital lifetime and disposal.*47 CFR 25\\.283.*The solar activity is from .*${source}`),
      { timeout: 120_000 },
    );
    await page.keyboard.press('Escape');
    await app.click('Use the built-in solar data');
    await expect(conclusion(page)).toHaveText(builtIn);
  },
);

test(
  'a cut-off solar file gets a message that names the line, and changes nothing',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign(cubeSatAt(500));
    const before = await app.saved();
    await app.dropFile('forecast.txt', CUT_MSFC);
    await expect(page.getByRole('alert')).toContainText(/forecast\.txt.*line 52: .*cut off/);
    expect(await app.saved()).toBe(before);
  },
);
