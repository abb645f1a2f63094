import { expect } from '@playwright/test';
import { withThruster } from '../withThruster';
import { NO_SCENE, test } from './fixtures';

test('the walk-through in docs/first-design.md gives what it says', async ({ app, page }) => {
  const [verdicts, panel] = [page.getByRole('region', { name: 'Verdicts' }), page.getByRole('tabpanel')];
  await app.click('Full');
  await app.field('Altitude').fill('550');
  await app.field('Design life').fill('5');
  await app.button('Descending').click();
  await app.field('Node time').fill('10:30');
  await expect(panel).toContainText(/drifts 79\.\d\smin earlier, from 10:30/);

  await app.tab('Drift');
  await app.field('Node time window ±').fill('45');
  await app.tab('Lifetime');
  await app.fill('Maximum disposal time', 5);
  await expect(verdicts.getByRole('img', { name: 'Fail' })).toHaveCount(2);
  await app.tab('Monte Carlo');
  await expect(panel).toContainText(/Natural re-entry2047\s*2035 to 206\dsolar activity/);

  await app.click('Make it pass');
  const proposals = verdicts.getByRole('region', { name: 'Proposed changes' }).getByRole('listitem');
  await expect(proposals.first()).toContainText(
    /Set an inclination bias of \+0\.057°, plan to deorbit within 5 years and size the disposal burn for 95% confidence: 6\.\d+ kg more propellant/,
  );
  const safe = proposals.filter({ hasText: 'Add inclination maintenance' });
  await safe.hover();
  await expect.poll(async () => (await app.texts()).join()).toMatch(/Proposal: 54\d km, 10:[34]\d/);
  await proposals.first().getByRole('button', { name: 'Pin this proposed change' }).click();
  await safe.getByRole('button').first().click();
  await app.settle();
  await expect(verdicts.getByRole('img', { name: 'Pass' })).toHaveCount(2);
  await expect(panel).toContainText('A: Set an inclination bias of +0.057°');
  await app.click('Undo');
  await expect(verdicts.getByRole('img', { name: 'Fail' })).toHaveCount(2);
});

test(
  'a search can be cancelled, respects a locked parameter, and names the limits that conflict',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({
      model: 'full',
      orbit: { altitudeKm: 480 },
      requirements: { lowestAltitudeKm: 500 },
    });
    await app.button('Make it pass').click();
    await page.getByRole('button', { name: /Cancel the search|Close the proposed changes/ }).click();
    await app.click('Make it pass');
    const proposals = page.getByRole('region', { name: 'Proposed changes' });
    await expect(proposals).toContainText('Change the altitude to');
    await app.openGroup('Locked parameters');
    await app.field('Lock altitude').check();
    await expect(proposals.getByRole('status')).toContainText(
      /enough to relax the limit on minimum altitude from ≥ 500 km to ≥ 4\d\d km/,
    );
  },
);

test('inclination maintenance replaces an inclination bias', NO_SCENE, async ({ app, page }) => {
  await app.openDesign({ model: 'full', orbit: { altitudeKm: 550, inclinationBiasDeg: 0.05 } });
  await app.tab('Drift');
  await app.field('Inclination maintenance').check();
  await expect(page.locator('.notice')).toContainText('inclination maintenance replaces it');
  expect(JSON.parse(await app.saved()).orbit.inclinationBiasDeg).toBe(0);
});

test(
  'the search leaves a rideshare’s launch orbit unchanged, and a design file opens at its daytime node',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({
      model: 'full',
      lifetimeYears: 0.5,
      orbit: { altitudeKm: 520, ltan: '22:30' },
      requirements: { disposalYears: 5 },
    });
    await expect(app.field('Node time')).toHaveValue('10:30');
    await app.tab('Δv');
    await app.openGroup('Injection');
    await app.click('Rideshare');
    await app.click('Make it pass');
    await expect(page.getByRole('region', { name: 'Proposed changes' }).getByRole('listitem')).toHaveText([
      /^Plan to deorbit within 5 years and size the disposal burn for 95% confidence.*Probability 95%/,
    ]);
    await app.field('Correct injection errors').uncheck();
    await expect(page.getByRole('row', { name: 'Injection correction' })).toContainText(
      /not corrected\s*0\.0 m\/s/,
    );
  },
);

async function presentProposals(app, headline) {
  await app.page.keyboard.press('p');
  await expect(app.page.getByRole('heading', { name: headline })).toBeVisible({ timeout: 120_000 });
}

test('the rideshare example has no propulsion, so it is offered only drag sails, a safe one first', async ({
  app,
  page,
}) => {
  await app.choose('Examples', /^6U rideshare/);
  await app.tab('Contact');
  expect(await app.texts()).toContainEqual(expect.stringMatching(/^Svalbard, elevation \d+°$/));
  await app.openDesign({ ...JSON.parse(await app.saved()), story: [{ topic: 'remedies' }] });
  await presentProposals(app, '2 proposed changes meet every requirement');
  await expect(page.getByRole('table', { name: 'Proposed changes' }).locator('tbody tr')).toHaveText([
    /^Deploy a drag sail of 1\.\d\sm².*9[5-9]%Pass$/,
    /^Deploy a drag sail of 0\.2\d\sm².*[45]\d%At risk$/,
  ]);
  await page.keyboard.press('Escape');
});

test(
  'with a thruster, the rideshare example is offered only a disposal burn, which the story lists with its probability',
  NO_SCENE,
  async ({ app, page }) => {
    await app.choose('Examples', /^6U rideshare/);
    await app.openDesign({ ...withThruster(JSON.parse(await app.saved())), story: [{ topic: 'remedies' }] });
    await presentProposals(app, 'One proposed change meets every requirement');
    await expect(page.getByRole('cell', { name: '95%', exact: true })).toBeVisible();
    await page.keyboard.press('Escape');
  },
);

test('with no change to propose, the slide lists the unmet requirements', NO_SCENE, async ({ app, page }) => {
  await app.openDesign({
    lifetimeYears: 0.1,
    requirements: { lowestAltitudeKm: 300, resolutionM: 0.2 },
    story: [{ topic: 'remedies' }],
  });
  await presentProposals(app, 'No change was found that meets every requirement');
  await expect(page.getByRole('table', { name: 'Unmet requirements' }).locator('tbody tr')).toHaveText([
    /Ground sample distance.*Fail/,
  ]);
  await page.keyboard.press('Escape');
});

test(
  'a disposal burn at 50% confidence is at risk, and Make it pass raises the confidence to 95%',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({
      model: 'full',
      lifetimeYears: 0.2,
      orbit: { altitudeKm: 480 },
      spacecraft: { massKg: 12, dragAreaM2: 0.1 },
      disposalYears: 1,
      requirements: { disposalYears: 1 },
    });
    await app.tab('Lifetime');
    await app.waitUntilComputed();
    const verdict = app.verdict('Disposal time');
    await expect(app.field('Disposal confidence')).toHaveValue('50');
    await expect(verdict.getByRole('img')).toHaveAccessibleName('At risk');
    await expect(verdict).toContainText(/[45]\d%/);

    await app.click('Make it pass');
    await page.getByRole('button', { name: /^Size the disposal burn for 95% confidence/ }).click();
    await expect(app.field('Disposal confidence')).toHaveValue('95');
    await app.tab('Requirements');
    await expect(page.getByRole('row', { name: 'Disposal time' })).toContainText(/9[5-9]%/);
    await expect(verdict.getByRole('img')).toHaveAccessibleName('Pass');
    expect(JSON.parse(await app.saved()).disposalConfidencePercent).toBe(95);

    await app.tab('Lifetime');
    await app.fill('Disposal confidence', 75);
    await expect(verdict).toContainText(/7\d%/);
    await expect(verdict.getByRole('img')).toHaveAccessibleName('At risk');
  },
);
