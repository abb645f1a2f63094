import { expect } from '@playwright/test';
import { NO_SCENE, test } from './fixtures';

test('the walk-through in docs/first-design.md gives what it says', async ({ app, page }) => {
  const [results, dock] = [page.getByRole('region', { name: 'Results' }), page.getByRole('tabpanel')];
  await app.click('Full');
  await app.field('Altitude').fill('550');
  await app.field('Lifetime').fill('5');
  await app.button('Descending').click();
  await app.field('Node time').fill('10:30');
  await expect(results).toContainText(/slips 79\.\d\smin earlier, from 10:30/);

  await app.unfold('Requirements');
  await app.field('Node-time window ±').fill('45');
  await app.fill('Disposal time', 5);
  await expect(results.getByRole('img', { name: 'Fail' })).toHaveCount(2);
  await app.tab('Odds');
  await expect(dock).toContainText(/Natural re-entry2047\s*2035 to 206\dthe Sun/);

  await app.click('Make it pass');
  const ways = results.getByRole('region', { name: 'Ways to pass' }).getByRole('listitem');
  await expect(ways.first()).toContainText(
    /Launch with 0\.057° more inclination and plan to be down within 5 years: 2\.\d+ kg more fuel/,
  );
  const safe = ways.filter({ hasText: 'Keep the inclination and plan' });
  await safe.hover();
  await expect.poll(async () => (await app.texts()).join()).toMatch(/Remedy: 54\d km, 10:[34]\d/);
  await ways.first().getByRole('button', { name: 'Pin this remedy' }).click();
  await safe.getByRole('button').first().click();
  await app.settle();
  await expect(results.getByRole('img', { name: 'Pass' })).toHaveCount(2);
  await expect(dock).toContainText('A: Launch with 0.057°');
  await app.click('Undo');
  await expect(results.getByRole('img', { name: 'Fail' })).toHaveCount(2);
});

test(
  'a search can be cancelled, heeds a lock, and names the limits that conflict',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({
      model: 'full',
      orbit: { altitudeKm: 480 },
      requirements: { lowestAltitudeKm: 500 },
    });
    await app.button('Make it pass').click();
    await page.getByRole('button', { name: /Cancel the search|Close the remedies/ }).click();
    await app.click('Make it pass');
    const ways = page.getByRole('region', { name: 'Ways to pass' });
    await expect(ways).toContainText('Fly at');
    await app.unfold('Keep as it is');
    await app.field('Lock altitude').check();
    await expect(ways.getByRole('status')).toContainText(
      /Lowest altitude would have to give, from ≥ 500 km to ≥ 4\d\d km/,
    );
  },
);

test('inclination keeping takes the place of a launch bias', NO_SCENE, async ({ app, page }) => {
  await app.openDesign({ model: 'full', orbit: { altitudeKm: 550, inclinationBiasDeg: 0.05 } });
  await app.unfold('Propulsion');
  await app.field('Keep inclination').check();
  await expect(page.locator('.notice')).toContainText('takes the place of the launch bias');
  expect(JSON.parse(await app.saved()).orbit.inclinationBiasDeg).toBe(0);
});

test(
  'a rideshare keeps its orbit in the search, and a saved one opens at its daytime node',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({
      model: 'full',
      lifetimeYears: 0.5,
      orbit: { altitudeKm: 520, ltan: '22:30' },
      requirements: { disposalYears: 5 },
    });
    await expect(app.field('Node time')).toHaveValue('10:30');
    await app.unfold('Injection');
    await app.click('Rideshare');
    await app.click('Make it pass');
    await expect(page.getByRole('region', { name: 'Ways to pass' }).getByRole('listitem')).toHaveText([
      /^Plan to be down within 5 years/,
      /^Plan to be down within 3\.\d years.*Odds [89]\d% for the disposal date/,
    ]);
    await app.field('Carry fuel to correct them').uncheck();
    await app.tab('Budget');
    await expect(page.getByRole('row', { name: 'Injection errors' })).toContainText(
      /not corrected\s*0\.0 m\/s/,
    );
  },
);

test('the rideshare example is offered burns alone, which the story draws and does not call certain', async ({
  app,
  page,
}) => {
  await app.choose('Examples', /^6U rideshare/);
  await app.tab('Contact');
  expect(await app.texts()).toContainEqual(expect.stringMatching(/^Svalbard, \d+° up$/));
  await page.keyboard.press('p');
  await app.odds();
  const next = app.button('Next step');
  await expect(async () => {
    while (await next.isEnabled()) await next.click();
    await expect(page.getByText('2 ways out')).toBeVisible({ timeout: 500 });
  }).toPass();
  await expect(page.getByRole('cell', { name: 'about half' })).toBeVisible();
  await expect.poll(app.texts).toContainEqual(expect.stringMatching(/^Remedy: perigee down to \d+ km$/));
  await page.keyboard.press('Escape');
});
