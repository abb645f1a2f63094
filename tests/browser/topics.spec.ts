import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { TOPICS } from './driver';
import { NO_SCENE, test } from './fixtures';

const SHORT = { model: 'full', lifetimeYears: 0.3, orbit: { altitudeKm: 520 }, disposalYears: null };
const inputs = (page) => page.getByRole('region', { name: 'Inputs' });

test(
  'a design that uses no optional topic keeps all nine tabs, but has no slide for one',
  NO_SCENE,
  async ({ page, app }) => {
    await app.tab('Story');
    await expect(page.getByRole('tab')).toHaveText(Object.keys(TOPICS));
    await expect(page.getByRole('tabpanel').getByRole('listitem')).toHaveCount(10);
  },
);

test(
  'a solar array preset gives a power verdict, and the last panel cannot be removed',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign(SHORT);
    await app.tab('Power');
    await app.click('Sun-tracking wings');
    const panel = page.getByRole('tabpanel');
    await expect(panel).toContainText(
      /The minimum orbit-average power is 4\d\.\d\sW, on \d+ \w+ 2027, which is \d+% above the load/,
    );
    await app.fill('Minimum power margin', 10);
    await expect(app.verdict('Power margin').getByRole('img')).toHaveAccessibleName('Pass');
    await app.fill('Cell efficiency', 280);
    await expect(inputs(page).getByRole('alert')).toContainText('up to 100 %, not 280');
    await app.fill('Cell efficiency', '28.5%');
    expect(JSON.parse(await app.saved()).power.efficiency).toBe(0.285);
    await app.fill('Area of panel 1', 0.1);
    await expect(app.verdict('Power margin').getByRole('img')).toHaveAccessibleName('Fail');
    await app.click('Remove panel 1');
    await expect(inputs(page).getByRole('alert')).toContainText('at least one solar panel');
  },
);

test(
  'contact counts well-known and pasted stations, names a bad row, and saves its passes',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign(SHORT);
    await app.tab('Contact');
    await app.field('Add a well-known station').selectOption('Svalbard');
    await app.field('Downlink rate').fill('80');
    await app.click('Add a list of ground stations');
    await app.field('Sites as text').fill('Name;Lat;Lon\nTroll;-72,01;2,54\nNowhere;95;0');
    await app.click('Preview');
    await expect(page.getByRole('dialog')).toContainText(/72\.0100°S.*line 3: A latitude is 90° at most/);
    await app.click('Add 1 ground station');
    await expect(page.getByRole('table', { name: 'Contact' })).toContainText(
      /All stations2\d\.\d.*Svalbard1[23]\.\d.*Troll/,
    );
    await app.fill('Maximum contact gap', 1);
    await app.verdict('Contact gap').hover();
    await expect(page.getByRole('tooltip')).toContainText('above the limit; first violated on');
    const rows = readFileSync(await app.download(() => app.button('Save passes as CSV').click()), 'utf8')
      .trim()
      .split('\n');
    expect(rows.length).toBeGreaterThan(2000);

    await app.fill('Latitude', 95);
    await expect(inputs(page).getByRole('alert')).toContainText('90° at most');
  },
);

test('a constellation is drawn, is rejected if its planes are uneven, and shortens the mapped revisit time', async ({
  app,
  page,
}) => {
  await app.openDesign({ ...SHORT, sites: [{ name: 'Cairo', latitudeDeg: 30, longitudeDeg: 31 }] });
  await app.tab('Revisit');
  const meanRevisitHours = async () => {
    const [digits, unit] = (
      await page.getByRole('table', { name: 'Revisit times' }).locator('td').first().innerText()
    ).split(' ');
    return digits * (unit === 'days' ? 24 : 1);
  };
  const aloneHours = await meanRevisitHours();
  expect((await app.texts()).join()).toContain('Max. revisit time from');

  await app.tab('Constellation');
  await app.fill('Satellites', 4);
  await app.fill('Planes', 3);
  await expect(inputs(page).getByRole('alert')).toContainText(
    '4 satellites cannot be divided evenly among 3 planes',
  );
  await app.field('Planes').fill('2');
  await app.fill('RAAN spread', 60);
  expect(await app.vertices('other satellites')).toHaveLength(4 * 4);
  await app.tab('Revisit');
  expect(await meanRevisitHours()).toBeLessThan(aloneHours / 3);
  await app.tab('Δv');
  await expect(page.getByRole('tabpanel')).toContainText(/per satellite.*does not keep its spacing/);
  await expect(await app.exportDialog('Orbit data')).toContainText('the first of the 4 satellites');
});

test(
  'an electric thruster makes a spiral, and a high specific impulse without a thrust gives a caution',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({
      ...SHORT,
      forces: { drag: false },
      spacecraft: { ispS: 1500 },
      injection: { parkingAltitudeKm: 420 },
    });
    await page.getByRole('button', { name: /^\d cautions?$/ }).click();
    await expect(page.locator(':popover-open')).toContainText('Enter the thrust');
    await page.keyboard.press('Escape');
    await app.tab('Δv');
    await app.fill('Electric thrust', 10);
    await expect(page.getByRole('row', { name: 'Orbit transfer' })).toContainText(
      /spiral, 16 days55\.\d m\/s/,
    );
  },
);

test(
  'the trade map runs over launch dates and is saved, and a click changes the launch date',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({ ...SHORT, lifetimeYears: 0.1, requirements: { nodeTimeWindowMin: 2 } });
    await app.selectTab('Launch date');
    await app.field('Mapped quantity').selectOption(
      await app
        .field('Mapped quantity')
        .getByRole('option', { name: /node time/i })
        .innerText(),
    );
    await app.waitUntilComputed();
    await expect(page.locator('.colour-key')).toContainText('limit 2.0 min');
    const save = (form) => app.download(() => app.button(`Save Trade map as ${form}`).click());
    expect(
      readFileSync(await save('CSV'), 'utf8')
        .trim()
        .split('\n'),
    ).toHaveLength(626);
    expect(readFileSync(await save('a picture')).length).toBeGreaterThan(20_000);
    await page.getByRole('button', { name: 'Adopt this cell' }).click();
    await expect(app.field('Launch date')).toHaveValue('2033-03-20');
    await expect(app.field('Node time')).toHaveValue('10:30');
  },
);

test(
  'a rejected limit is named among the inputs while its topic is closed, and stays in its field',
  NO_SCENE,
  async ({ app, page }) => {
    await app.choose('Examples', /^6U rideshare/);
    await app.tab('Contact');
    await app.fill('Minimum daily data volume', '6o');
    await app.tab('Power');
    await expect(inputs(page)).toContainText(/Not applied: Minimum daily data volume .6o./);
    await expect(app.button('Discard')).toBeInViewport({ ratio: 1 });
    await expect(app.button('Remove panel 1')).toBeInViewport({ ratio: 1 });
    await app.tab('Contact');
    await expect(app.field('Minimum daily data volume')).toHaveValue('6o');
    await app.click('Discard');
    await expect(app.field('Minimum daily data volume')).toHaveValue('30');
  },
);
