import { expect } from '@playwright/test';
import { NO_SCENE, test } from './fixtures';

test('typing updates the results, and undo and redo follow', NO_SCENE, async ({ app, page }) => {
  await app.field('Altitude').selectText();
  await page.keyboard.type('700 km');
  await expect(app.elementValue('Inclination')).toHaveText('98.171°');
  await page.keyboard.press('Control+z');
  await expect(app.field('Altitude')).toHaveValue('400');
  await app.click('Redo');
  await expect(app.field('Altitude')).toHaveValue('700');
});

test('dragging a slider updates the field', NO_SCENE, async ({ app }) => {
  await app.field('Altitude slider').click();
  await expect(app.field('Altitude')).toHaveValue('700');
});

test('the node time can be given at either node', NO_SCENE, async ({ app }) => {
  await app.click('Descending');
  await expect(app.field('Node time')).toHaveValue('01:30');
  await app.fill('Node time', '1030');
  await app.click('Ascending');
  await expect(app.field('Node time')).toHaveValue('22:30');
  await app.click('Use 10:30 ascending');
  await expect(app.field('Node time')).toHaveValue('10:30');
  await expect(app.button('Use 10:30 ascending')).toHaveCount(0);
});

test(
  'bad input gets a message at its field, and the last good design stays',
  NO_SCENE,
  async ({ app, page }) => {
    const before = await app.saved();
    await app.openGroup('Inclination and shape');
    for (const [label, text, message] of [
      ['Altitude', '6,500', 'No sun-synchronous orbit exists at 6500 km'],
      ['Eccentricity', '0.2', 'underground'],
      ['Design life', '', 'empty'],
      ['Design life', '60', '50'],
      ['Altitude', '520 miles', 'not understood'],
      ['Launch date', '2027-02-30', 'no 30 February'],
      ['Node time', '25:00', '24:00'],
    ]) {
      const good = await app.field(label).inputValue();
      // The text is typed key by key, because the start of an invalid entry is often valid.
      await app.field(label).clear();
      await app.field(label).pressSequentially(text);
      await app.field(label).blur();
      await expect(page.locator('.field', { has: app.field(label) }).getByRole('alert')).toContainText(
        message,
      );
      await expect(app.field(label)).toHaveValue(text);
      await expect(app.elementValue('Altitude')).toHaveText('389.4 km');
      await app.field(label).press('Escape');
      await expect(app.field(label)).toHaveValue(good);
    }
    expect(await app.saved()).toBe(before);
  },
);

test('a design is saved and opened, and a bad file changes nothing', NO_SCENE, async ({ app, page }) => {
  await app.fill('Altitude', '550,5');
  const saved = await app.saved();
  await app.choose('Examples', 'Molniya');
  await app.openFile('mine.json', saved);
  await expect(app.field('Altitude')).toHaveValue('550.5');
  await app.openDesign({ orbit: { altitudKm: 500 } });
  await expect(page.getByRole('alert')).toContainText('Did you mean "altitudeKm"');
  await expect(app.field('Altitude')).toHaveValue('550.5');
});

test('clicking a chart moves the clock', NO_SCENE, async ({ app, page }) => {
  await app.tab('Drift');
  await page.locator('.clock-track').first().click();
  await expect(app.field('Simulation date')).toHaveValue(/^2027-09-(1[7-9]|20) 12:00$/);
});

test(
  'the Method section shows published values for the worked example only',
  NO_SCENE,
  async ({ app, page }) => {
    await app.tab('Method');
    await expect(page.getByRole('row', { name: '7. Node time drift' })).toContainText(/7\.861 min\s*7\.4/);
    await app.fill('Altitude', 500);
    await expect(page.getByRole('row', { name: '1. Semi-major axis' })).toContainText(
      /500 \+ 6371\s*6871 km$/,
    );
  },
);

test('mouse, wheel and keys move the camera, and a preset brings it back', async ({ app, page }) => {
  const camera = async () => {
    await app.settle();
    return page.evaluate(() =>
      probe.camera.position
        .toArray()
        .map((value) => value.toFixed(2))
        .join(),
    );
  };
  await app.click('Go to launch');
  const seen = [await camera()];
  await page.mouse.move(660, 300);
  await page.mouse.down();
  await page.mouse.move(760, 330, { steps: 4 });
  await page.mouse.up();
  seen.push(await camera());
  await page.mouse.wheel(0, 300);
  seen.push(await camera());
  await page.keyboard.press('ArrowLeft');
  seen.push(await camera());
  expect(new Set(seen).size).toBe(4);
  await app.preset('Overview');
  expect(await camera()).toBe(seen[0]);
});

test('a touch drag rotates the camera', async ({ app, page, context }) => {
  const touch = await context.newCDPSession(page);
  for (const [type, x] of [
    ['touchStart', 660],
    ['touchMove', 700],
    ['touchMove', 760],
  ]) {
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: 300 }] });
  }
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(app.presetName).toBeNull();
});

test(
  'an apogee below the perigee is rejected, and the perigee is unchanged',
  NO_SCENE,
  async ({ app, page }) => {
    await app.openGroup('Inclination and shape');
    await app.fill('Perigee altitude', 600);
    await app.fill('Apogee altitude', 3000);
    await app.fill('Apogee altitude', 300);
    await expect(page.getByRole('alert')).toContainText('below the perigee, 600 km');
    await app.fill('Apogee altitude', 3000);
    await expect(app.field('Perigee altitude')).toHaveValue('600');
    await expect(app.field('Altitude')).toHaveValue('1800');
    // A rejected entry is applied once the other field makes it valid.
    await app.fill('Perigee altitude', 3100);
    await app.fill('Apogee altitude', 3300);
    await expect(app.field('Altitude')).toHaveValue('3200');
    await expect(page.getByRole('alert')).toHaveCount(0);
  },
);
