import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './app';

async function seriousFaults(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, any }) => `${id}: ${html.slice(0, 120)} ${any[0]?.message}`),
    );
}

const unfoldAll = (page) =>
  page.locator('details').evaluateAll((groups) => groups.forEach((group) => (group.open = true)));

for (const theme of ['dark', 'light']) {
  test(`axe finds no serious fault on any tab, dialog or story step in the ${theme} theme`, async ({
    app,
    page,
  }) => {
    test.slow();
    const check = async (place) => expect.soft(await seriousFaults(page), place).toEqual([]);
    if (await app.button(`Use the ${theme} theme`).isVisible()) await app.click(`Use the ${theme} theme`);
    await app.tab('Method');
    await check('the classic method');
    await app.click('Compare');
    await app.choose('Examples', 'Morning imager');
    for (const name of await page.getByRole('tab').allInnerTexts()) {
      await app.tab(name);
      await check(name);
    }
    await unfoldAll(page);
    await app.field('Altitude').fill('nonsense');
    await check('every input group');
    await page.keyboard.press('Escape');
    await app.inLayers(() => check('Layers'));
    for (const item of ['Picture of', 'Video of', 'Orbit data']) {
      await app.exportDialog(item);
      await check(item);
      await page.keyboard.press('Escape');
    }
    await app.click('Present');
    while (await app.button('Next step').isEnabled()) {
      await app.click('Next step');
      await check('the story');
    }
  });
}

test('Tab reaches every control, each with a visible focus', async ({ app, page }) => {
  await app.choose('Examples', 'Morning imager');
  await unfoldAll(page);
  await page.evaluate(() => {
    const controls = [...document.querySelectorAll('button, input, select, summary, [tabindex="0"]')];
    globalThis.unreached = new Set(
      controls.filter((one) => one.checkVisibility() && !one.disabled && one.tabIndex >= 0),
    );
    globalThis.unmarked = [];
    addEventListener('keyup', ({ target }) => {
      const isRinged = (element) => getComputedStyle(element).outlineStyle !== 'none';
      if (globalThis.unreached.delete(target) && ![target, target.parentElement].some(isRinged))
        globalThis.unmarked.push(target.outerHTML);
    });
  });
  const count = await page.evaluate(() => globalThis.unreached.size);
  expect(count).toBeGreaterThan(60);
  for (let press = 0; press < count + 10; press++) await page.keyboard.press('Tab');
  expect(await page.evaluate(() => [...globalThis.unreached].map((one) => one.outerHTML))).toEqual([]);
  expect(await page.evaluate(() => globalThis.unmarked)).toEqual([]);
});

test('? lists the keys and the credits, and the keys do what it says', async ({ app, page }) => {
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText(/Play or pause.*Somaie.*NASA.*CelesTrak/s);
  expect(await seriousFaults(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Home');
  await expect(app.field('Date on show')).toHaveValue(/^2027-03-20/);
  for (const [key, name] of Object.entries({ 3: 'Along the nodes', t: 'Orbit' })) {
    await page.keyboard.press(key);
    await expect(app.button(name)).toHaveAttribute('aria-pressed', 'true');
  }
  await app.field('Altitude').press('ArrowUp');
  await expect(
    page.getByRole('img', { name: /^The Earth and an orbit at 4[01]\d km, inclined 97/ }),
  ).toBeVisible();
  await page.getByRole('tab', { name: 'Drift' }).press('ArrowRight');
  await expect(page.getByRole('tabpanel', { name: 'Lighting' })).toBeVisible();
});

for (const [width, height] of [
  [390, 844],
  [3840, 2160],
]) {
  test(`nothing sticks out sideways at ${width} px`, async ({ app, page }) => {
    await app.choose('Examples', 'Morning imager');
    await page.setViewportSize({ width, height });
    const pageWidth = () => page.evaluate(() => document.documentElement.scrollWidth);
    for (const name of await page.getByRole('tab').allInnerTexts()) {
      await app.tab(name);
      expect(await pageWidth(), name).toBe(width);
    }
    expect((await page.locator('.picture').boundingBox()).width).toBeGreaterThan(0.55 * width);
    await app.click('Present');
    expect(await pageWidth()).toBe(width);
    const [picture, stage] = await Promise.all(
      ['.picture', '.stage'].map((part) => page.locator(part).boundingBox()),
    );
    expect(picture.height).toBe(Math.floor(stage.height));
    await app.expectSound();
  });
}
