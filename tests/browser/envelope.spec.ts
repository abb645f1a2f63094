import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { NO_SCENE, test } from './fixtures';
import { svgTexts } from './svgTexts';

/** The minimum altitude bounds this design's envelope from below, and the resolution bounds it from above. */
const IMAGER = {
  model: 'full',
  lifetimeYears: 0.1,
  disposalYears: null,
  orbit: { altitudeKm: 480 },
  requirements: { lowestAltitudeKm: 510, resolutionM: 3.6 },
};

const conclusion = (page) => page.locator('.conclusion');
const chart = (page) => page.getByRole('figure', { name: 'Envelope chart' });

test(
  'the envelope is stated and drawn, a click adopts a launch, and a pin is an offer',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign(IMAGER);
    await app.tab('Trade');
    const sentence =
      /^Any launch between (5\d\d) and (6\d\d)\skm, \d\d:\d\d to \d\d:\d\d, meets every requirement\.$/;
    await expect(conclusion(page)).toHaveText(sentence);
    const [fromKm, toKm] = (await conclusion(page).innerText()).match(sentence).slice(1).map(Number);
    await expect(chart(page)).toContainText(/under 510\skm/);
    await expect(chart(page)).toContainText(/over 3\.60?\sm/);
    await app.click('Pin this design');

    const surface = page.getByRole('button', { name: 'Adopt this launch' });
    await surface.hover();
    const reading = page.locator('.envelope-reading');
    await expect(reading).toHaveText(/^\d+ km, \d\d:\d\d is inside the envelope\.$/);
    const [, altitudeKm, nodeTime] = (await reading.innerText()).match(/^(\d+) km, (\S+)/);
    expect(Number(altitudeKm)).toBeGreaterThan(fromKm);
    expect(Number(altitudeKm)).toBeLessThan(toKm);
    await surface.click();
    await expect(app.field('Altitude')).toHaveValue(altitudeKm);
    await expect(app.field('Node time')).toHaveValue(nodeTime);
    for (const label of ['Minimum altitude', 'GSD'])
      await expect(app.verdict(label).getByRole('img')).toHaveAccessibleName('Pass');
    await expect(page.getByRole('table', { name: 'Launch offers' }).locator('tbody tr')).toHaveText([
      `This design${altitudeKm} km${nodeTime}Passes`,
      /^Offer A480\skm\d\d:\d\dFails minimum altitude$/,
    ]);

    await expect(chart(page).locator('image')).toHaveCount(0);
    await app.field('Envelope background').selectOption('Ground sample distance');
    await app.settle();
    await app.waitUntilComputed();
    await expect(chart(page).locator('image').first()).toBeVisible();
    await surface.hover({ position: { x: 20, y: 2 } });
    await expect(reading).toHaveText(
      /is outside the envelope on ground sample distance\..* in this cell: 3\.[6-9]\d\sm\.$/,
    );
    const svg = readFileSync(await app.download(() => app.button('Save Envelope as SVG').click()), 'utf8');
    expect((await svgTexts(page, svg)).join()).toMatch(/under 510\skm/);
    await app.field('Envelope background').selectOption('No background');
    await expect(chart(page).locator('image')).toHaveCount(0);
  },
);

test(
  'an empty envelope names the boundaries that cross, and Molniya has no envelope',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({ ...IMAGER, requirements: { lowestAltitudeKm: 650, resolutionM: 3.6 } });
    await app.tab('Trade');
    await expect(conclusion(page)).toHaveText(
      /^No launch between \d+ and \d+\skm meets every requirement\.$/,
    );
    await expect(page.getByRole('tabpanel')).toContainText(
      /The boundaries cross\..*minimum altitude needs about 6\d\d\skm or more, but ground sample distance needs about 6\d\d\skm or less/,
    );
    await app.expectValidDisplay();

    await app.choose('Examples', 'Molniya');
    await expect(conclusion(page)).toContainText('This orbit has no envelope, because its apogee is above');
    await expect(chart(page)).toHaveCount(0);
  },
);
