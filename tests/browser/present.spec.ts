import { expect } from '@playwright/test';
import { NO_SCENE, test } from './fixtures';

const story = (page) => page.getByRole('region', { name: 'Story' });

/** Steps to the last slide. Returns each slide's title and layout, and checks that the layout fits the exhibit. */
async function slides(app, key) {
  const { page } = app;
  const seen = [];
  for (;;) {
    await expect(story(page)).not.toContainText('Computing', { timeout: 120_000 });
    await app.settle();
    await app.expectValidDisplay();
    const title = await story(page).getByRole('heading', { level: 2 }).innerText();
    const layout = await story(page).getAttribute('data-layout');
    const [scene, exhibit] = await page.evaluate(() =>
      ['.picture', '.slide .exhibit'].map((selector) => {
        const element = document.querySelector(selector);
        const isShown = element?.checkVisibility({ visibilityProperty: true });
        return isShown ? element.getBoundingClientRect().width / innerWidth : 0;
      }),
    );
    const fitsLayout = {
      scene: scene > 0.99 && exhibit === 0,
      panorama: scene > 0.99 && exhibit === 0,
      split: scene > 0.3 && exhibit > 0.3 && scene + exhibit < 1.01,
      wide: scene === 0 && exhibit > 0.85,
    };
    expect.soft(fitsLayout[layout], `${title}: ${layout}, scene ${scene}, exhibit ${exhibit}`).toBe(true);
    seen.push(`${layout}: ${title.replace(/\s/g, ' ')}`);
    if (await app.button('Next step').isDisabled()) return seen;
    await page.keyboard.press(key);
  }
}

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test('one key presents a story whose titles are conclusions and whose layouts follow the exhibits', async ({
  app,
  page,
}) => {
  await app.choose('Examples', 'Morning imager');
  await page.keyboard.press('p');
  await app.waitUntilComputed();
  await expect(page.getByRole('region', { name: 'Inputs' })).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  expect(await slides(app, 'PageDown')).toEqual(
    matching(
      /^wide: Morning imager fails on node time window, and is at risk on disposal time$/,
      /^wide: Of 6 requirements, 1 fails/,
      /^scene: The orbit is sun-synchronous at 550 km, with an LTDN of 10:30$/,
      /^panorama: The Earth’s oblateness/,
      /^split: In 5 years the descending node time drifts 79\.\d min earlier/,
      /^wide: After a disposal burn/,
      /^panorama: .*the Sun elevation goes from/,
      /^split: Eclipses last up to 35 min/,
      /^wide: The mission needs .* 31\.\d m\/s of Δv$/,
      /^wide: Any launch between/,
      /^wide: 4 proposed changes meet every requirement/,
      /^scene: Node time drift reaches/,
      /^wide: The 90% interval/,
      /^split: The orbit plane is inclined at 97\.6°/,
      /^wide: At launch, the camera images/,
      /^wide: The results follow from these inputs/,
    ),
  );
  const controls = page.getByRole('region', { name: 'Presenter’s controls' });
  await expect(controls).toContainText(/Backup (\d) \/ \1/);
  await page.keyboard.press('PageUp');
  await expect(story(page)).toContainText('the camera images');
  await page.keyboard.press('Escape');
});

test('the story leaves out what does not apply', NO_SCENE, async ({ app, page }) => {
  await app.openDesign({ lifetimeYears: 0.1, orbit: { inclinationDeg: 51.6 } });
  await app.tab('Story');
  const titles = await page
    .getByLabel(/^Title of step/)
    .evaluateAll((fields) => fields.map(({ placeholder }) => placeholder));
  expect(titles.join()).toMatch(/inclined at 51\.6°.*Eclipses/);
  expect(titles.join()).not.toMatch(/oblateness|requirements|propellant|proposed/);
});

test(
  'a what-if edit updates the presentation, and one key returns to the baseline',
  NO_SCENE,
  async ({ app, page }) => {
    await page.keyboard.press('p');
    await app.field('Altitude').fill('520');
    await expect(story(page)).toContainText(/What-if.*520\skm, with an LTAN/);
    await page.keyboard.press('b');
    await expect(story(page)).toContainText(/400\skm, with an LTAN/);
    await app.fill('Node time', '9:00');
    await page.keyboard.press('Escape');
    await expect(app.field('Node time')).toHaveValue('13:30');
  },
);

test('a view is saved as a step, edited, moved, and stored in the design file', async ({ app, page }) => {
  await app.openDesign({ story: [{ topic: 'orbit' }, { topic: 'drift' }, { topic: 'angles' }] });
  await app.preset('North pole');
  await app.fill('Simulation date', '2027-09-01');
  await app.tab('Story');
  await app.click('Add this view as a step');
  await app.fill('Caption of step 4', 'Half way');
  await app.click('Remove step 2');
  await app.click('Move step 3 up');
  const saved = await app.saved();
  await app.choose('Examples', 'Space station');
  await app.preset('Overview');
  await app.openFile('story.json', saved);
  await app.click('Present');
  await page.keyboard.press('ArrowRight');
  await app.settle();
  await expect(story(page)).toContainText('Half way');
  expect(await app.texts()).toEqual(expect.arrayContaining(['1 Sep 2027', 'Descending node 10:34']));
  expect(await slides(app, 'PageDown')).toEqual(
    matching(/^scene: New step$/, /^split: The orbit plane is inclined/),
  );
});

test(
  'a custom story waits for the envelope only if one of its slides shows it',
  NO_SCENE,
  async ({ app, page }) => {
    const design = { orbit: { inclinationDeg: 51.6 }, requirements: { resolutionM: 3 } };
    const jobs = await app.watchJobs();
    for (const [index, [step, text]] of [
      [{ topic: 'drift' }, null],
      [{ topic: 'envelope' }, 'Any launch between'],
      [{ topic: 'summary' }, 'Any launch between'],
      [{ topic: 'orbit', exhibit: 'findings' }, 'Any launch between'],
    ].entries()) {
      await app.openDesign({ ...design, lifetimeYears: 0.1 + index / 100, story: [step] });
      await app.click('Present');
      await app.waitUntilComputed();
      if (text) await expect(story(page)).toContainText(text);
      expect((await jobs.take()).includes('envelope')).toBe(text !== null);
      await page.keyboard.press('Escape');
    }
    await jobs.stop();
  },
);

test('an exhibit that a design cannot fill says what it needs', NO_SCENE, async ({ app, page }) => {
  const exhibits = ['revisit', 'contact', 'power', 'remedies'];
  await app.openDesign({
    lifetimeYears: 0.1,
    story: exhibits.map((exhibit) => ({ topic: 'drift', exhibit })),
  });
  await app.tab('Story');
  await expect(page.getByRole('tabpanel').getByText(/^The exhibit “.*” needs /)).toHaveCount(exhibits.length);
  await app.click('Present');
  await expect(story(page)).toContainText('“Revisit charts” needs a revisit requirement or a constellation.');
  await page.keyboard.press('Escape');
});

test(
  'a slide is marked as busy until the envelope in its exhibit is complete',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({
      model: 'full',
      lifetimeYears: 0.3,
      requirements: { lowestAltitudeKm: 400, resolutionM: 4 },
      story: [{ topic: 'budget', exhibit: 'envelope' }],
    });
    await app.waitUntilComputed();
    await app.button('Present').click();
    const firstSettledText = await page.waitForFunction(
      () => document.querySelector('.slide[aria-busy=false] .exhibit svg')?.textContent,
    );
    expect(await firstSettledText.jsonValue()).toContain('All pass');
    await page.keyboard.press('Escape');
  },
);

test(
  'a new step takes the cursor, and the list holds still while its title is typed',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openDesign({ model: 'full', lifetimeYears: 0.3, requirements: { lowestAltitudeKm: 900 } });
    await app.tab('Story');
    await app.waitUntilComputed();
    await app.click('Add this view as a step');
    const counts = await page.locator('.story-editor').evaluateHandle((list) => {
      const seen = new Set([list.children.length]);
      new MutationObserver(() => seen.add(list.children.length)).observe(list, { childList: true });
      return seen;
    });
    await page.keyboard.type('Mine', { delay: 30 });
    await app.waitUntilComputed();
    await expect(page.locator(':focus')).toHaveValue('Mine');
    await expect(page.locator(':focus')).toBeInViewport();
    expect(await counts.evaluate(({ size }) => size)).toBe(1);
  },
);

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
  const { x, width } = await table.boundingBox();
  expect(x + width).toBeLessThan(page.viewportSize().width);
  await app.click('Go to launch');
  expect(6378.137 * Math.hypot(...(await app.vertices('pinB orbit'))[0])).toBeCloseTo(6978.137, 1);
  await app.click('Unpin A');
  await app.tab('Drift');
  await expect
    .poll(async () => (await app.chartTexts()).join())
    .toMatch(/^[^A]*B: 600 km.*C: 650 km.*D: 700 km/);
  await app.expectValidDisplay();
  await app.tab('Compare');
  await app.click('Adopt C');
  await expect(app.field('Altitude')).toHaveValue('650');
});

test('a comparison marks a risk in the column of the design that has it', NO_SCENE, async ({ app, page }) => {
  const marks = page
    .getByRole('table', { name: 'Comparison' })
    .getByRole('row', { name: /^Minimum altitude/ })
    .getByRole('img');
  const expectMarks = async (...names) => {
    await app.waitUntilComputed();
    for (const [column, name] of names.entries()) await expect(marks.nth(column)).toHaveAccessibleName(name);
  };
  // The 3σ injection error is 30 km, so a margin of a few kilometres is at risk.
  await app.openDesign({
    model: 'full',
    lifetimeYears: 0.01,
    orbit: { altitudeKm: 450 },
    injection: { altitudeErrorKm: 30 },
    requirements: { lowestAltitudeKm: 443 },
  });
  await app.pin();
  await expectMarks('At risk', 'At risk');
  await app.fill('Altitude', 500);
  await expectMarks('Pass', 'At risk');
  await app.fill('Altitude', 400);
  await expectMarks('Fail', 'At risk');
  await app.click('Undo');
  await expectMarks('Pass', 'At risk');
});
