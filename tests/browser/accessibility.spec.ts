import { expect } from '@playwright/test';
import { SECTIONS } from './driver';
import { LONG, LONG_NO_SCENE, NO_SCENE, test } from './fixtures';
import { EVERYTHING } from './everything';
import { seriousViolations } from './seriousViolations';

test(
  'the accessibility check finds a missing name, and faint text in one theme',
  NO_SCENE,
  async ({ page }) => {
    expect(await seriousViolations(page, '.design')).toEqual([]);
    const faulty = await page.locator('.design').evaluateHandle((panel) => {
      panel.insertAdjacentHTML('afterbegin', '<p style="color: #ddd">Faint on white<button></button></p>');
      return panel.firstChild;
    });
    expect(await seriousViolations(page, '.design')).toEqual([
      expect.stringMatching(/^button-name/),
      expect.stringMatching(/^color-contrast.*Faint on white/),
    ]);
    await faulty.evaluate((element) => element.remove());
  },
);

test(
  'axe finds no serious violation in any section, menu, dialog or story step, in either theme',
  LONG_NO_SCENE,
  async ({ app, page }) => {
    const check = async (place, part) => expect.soft(await seriousViolations(page, part), place).toEqual([]);
    await app.tab('Method');
    await check('the classic method', '.results');
    await app.pin();
    await app.openDesign(EVERYTHING);
    await app.waitUntilComputed();
    const checkedInputs = new Set();
    for (const name of SECTIONS) {
      await app.tab(name);
      await app.openAllGroups();
      // The sections of a topic often share their inputs.
      const inputs = await page.locator('.design').innerText();
      await check(name, checkedInputs.has(inputs) ? '.results' : '.design, .results');
      checkedInputs.add(inputs);
    }
    await app.click('Make it pass');
    await app.openAllGroups();
    await app.field('Altitude').fill('nonsense');
    await check('a rejected entry, the verdicts and the proposed changes');
    await page.keyboard.press('Escape');
    for (const name of ['File', 'Examples', 'Export']) {
      await app.click(name);
      await check(name, ':popover-open');
      await page.keyboard.press('Escape');
    }
    await app.click('Find an input, view or action');
    await check('Find', 'dialog');
    await page.keyboard.press('Escape');
    for (const item of ['Slides', 'Picture of', 'Video of', 'Orbit data']) {
      await app.exportDialog(item);
      await check(item, 'dialog');
      await page.keyboard.press('Escape');
    }
    await app.tab('Contact');
    await app.click('Add a list of ground stations');
    await check('the list of sites', 'dialog');
    await page.keyboard.press('Escape');
    await app.click('Present');
    await check('the presentation');
    while (await app.button('Next step').isEnabled()) {
      await app.click('Next step');
      await app.expectValidDisplay();
      await check('the story', '.slide');
    }
  },
);

test('axe finds no serious violation in the scene’s menus, in either theme', async ({ app, page }) => {
  await app.inLayers(async () => expect(await seriousViolations(page, '.stage')).toEqual([]));
  await app.click('View');
  expect(await seriousViolations(page, '.stage')).toEqual([]);
});

test('Tab reaches every control, each with a visible focus', async ({ app, page }) => {
  await app.openDesign(EVERYTHING);
  await app.tab('Power');
  await app.click('Make it pass');
  await app.field('Altitude').focus();
  await app.openAllGroups();
  await page.evaluate(() => {
    const controls = [...document.querySelectorAll('button, input, select, summary, [tabindex="0"]')];
    globalThis.unreached = new Set(
      controls.filter(
        (one) => one.checkVisibility() && !one.disabled && one.tabIndex >= 0 && !one.closest('.notice'),
      ),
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

test('the ? key lists the shortcuts and credits, and the shortcuts work as listed', async ({ app, page }) => {
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText(/Play or pause.*Somaie.*NASA.*CelesTrak/s);
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Home');
  await expect(app.field('Simulation date')).toHaveValue(/^2027-03-20/);
  await page.keyboard.press('3');
  await expect.poll(app.presetName).toBe('Line of nodes');
  await page.keyboard.press('t');
  await expect(app.button('Orbit')).toHaveAttribute('aria-pressed', 'true');
  await app.field('Altitude').press('ArrowUp');
  await expect(
    page.getByRole('img', { name: /^The Earth and an orbit at 4[01]\d km, inclined at 97/ }),
  ).toBeVisible();
  await app.tab('Lifetime');
  await page.getByRole('tab', { name: 'Lifetime' }).press('ArrowRight');
  await expect(page.getByRole('tabpanel', { name: 'Lighting' })).toBeVisible();
});

test('every menu opens into the window, with room to be used', async ({ app, page }) => {
  for (const [width, height] of [
    [1366, 768],
    [390, 844],
  ]) {
    await page.setViewportSize({ width, height });
    for (const name of ['File', 'Examples', 'View', 'Layers', 'Add a requirement', 'Export']) {
      // On a phone, the exports are in the File menu.
      if (name === 'Export' && width < 1000) continue;
      await app.click(name);
      const { box, wholePx } = await page
        .locator(':popover-open')
        .evaluate((menu) => ({ box: menu.getBoundingClientRect().toJSON(), wholePx: menu.scrollHeight }));
      expect(box.height, name).toBeGreaterThanOrEqual(Math.min(wholePx, 0.4 * height));
      expect(
        Math.min(box.left, box.top, width - box.right, height - box.bottom),
        name,
      ).toBeGreaterThanOrEqual(0);
      await page.keyboard.press('Escape');
    }
  }
});

test('the page does not overflow horizontally at 390, 1024 or 3840 px', LONG, async ({ app, page }) => {
  await app.openDesign(EVERYTHING);
  for (const [width, height, sceneShare] of [
    [390, 844, 0.55],
    [1024, 640, 0.45],
    [3840, 2160, 0.55],
  ]) {
    await page.setViewportSize({ width, height });
    const pageWidth = () => page.evaluate(() => document.documentElement.scrollWidth);
    // A 4K window takes long to draw, so only its two layouts are checked.
    for (const name of width > 2000 ? ['Drift'] : SECTIONS.slice(1)) {
      await app.tab(name);
      expect(await pageWidth(), name).toBe(width);
    }
    await app.tab('Orbit');
    expect(await pageWidth()).toBe(width);
    expect((await page.locator('.picture').boundingBox()).width).toBeGreaterThan(sceneShare * width);
    await app.click('Present');
    expect(await pageWidth()).toBe(width);
    // The summary and the compliance matrix have no scene.
    for (let step = 0; step < 2; step++) {
      await app.click('Next step');
      expect(await pageWidth()).toBe(width);
    }
    const [picture, stage] = await Promise.all(
      ['.picture', '.stage'].map((part) => page.locator(part).boundingBox()),
    );
    expect(picture.height).toBe(Math.floor(stage.height));
    await app.expectValidDisplay();
    await page.keyboard.press('Escape');
  }
});
