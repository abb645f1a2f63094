import { expect } from '@playwright/test';
import { freshTest, test } from './fixtures';

/** Hovers over a handle and drags it, without releasing the button. */
async function dragHandle(app, colour, dx, dy) {
  const { page } = app;
  // This point is on the scene in a presentation too, where text covers the left side.
  await page.mouse.move(500, 150);
  await app.settle();
  const { x, y } = await app.screenPointOf(`${colour} handle`);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
}

test('hovering names a scene element, gives its value and meaning, and highlights its row', async ({
  app,
  page,
}) => {
  for (const [name, words, row] of [
    ['raan arc', /RAAN Ω 22\.27°.*angle east/, 'RAAN'],
    ['inclination arc', /Inclination i 97\.014°/, 'Inclination'],
  ]) {
    const { x, y } = await app.screenPointOf(name, (await app.vertices(name)).length >> 1);
    await page.mouse.move(x, y);
    await expect(page.getByRole('tooltip')).toContainText(words);
    await expect(page.locator('.elements .highlighted')).toContainText(row);
  }
});

test('each handle edits its value live, in round steps and as one undo step', async ({ app, page }) => {
  await app.openGroup('Inclination and shape');
  const before = await app.saved();
  for (const [colour, dx, dy, label, value] of [
    ['orbit', 10, -35, 'Altitude', /^[5-9]\d0$/],
    ['drift', 90, 25, 'Node time', /^1[45]:\d[05]$/],
    ['inclination', 45, 0, 'Inclination', /^[78]\d$/],
    ['perigee', -10, 50, 'Apogee altitude', /^\d{2,3}0$/],
  ]) {
    const was = await app.field(label).inputValue();
    await dragHandle(app, colour, dx, dy);
    await expect(app.field(label)).toHaveValue(value);
    await expect(app.field(label)).not.toHaveValue(was);
    await page.mouse.up();
    await app.click('Undo');
    await expect(app.field(label)).toHaveValue(was);
  }
  expect(await app.saved()).toBe(before);
});

freshTest(
  'Escape cancels a drag, also in a presentation, and a drag stops at the field’s limit',
  async ({ app, page }) => {
    await dragHandle(app, 'orbit', -20, 120);
    await expect(app.field('Altitude')).toHaveValue('150');
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect(app.field('Altitude')).toHaveValue('400');
    await expect(app.button('Undo')).toBeDisabled();

    await page.keyboard.press('p');
    await app.click('Next step');
    await dragHandle(app, 'orbit', 0, -40);
    await expect(app.field('Altitude')).not.toHaveValue('400');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('region', { name: 'Story' })).toContainText(/400\skm, with an LTAN/);
  },
);

freshTest(
  'turning the camera never edits, by mouse or by a touch that starts on a handle',
  async ({ app, page, context }) => {
    const onOrbit = await app.screenPointOf('orbit', 40);
    await page.mouse.move(onOrbit.x, onOrbit.y);
    await page.mouse.down();
    await page.mouse.move(onOrbit.x + 30, onOrbit.y, { steps: 3 });
    await page.mouse.up();
    await app.settle();
    const touch = await context.newCDPSession(page);
    const swipe = async (dy) => {
      const { x, y } = await app.screenPointOf('orbit handle');
      for (const [type, share] of [
        ['touchStart', 0],
        ...(dy
          ? [
              ['touchMove', 0.5],
              ['touchMove', 1],
            ]
          : []),
      ])
        await touch.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: y + share * dy }] });
      await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await app.settle();
    };
    await swipe(-24);
    await expect(app.button('Undo')).toBeDisabled();
    await swipe(0);
    await swipe(-40);
    await expect(app.field('Altitude')).not.toHaveValue('400');
  },
);

test('a click on the globe adds a station where it was made', async ({ app, page }) => {
  await app.click('Go to launch');
  await app.preset('From the Sun');
  await app.inLayers((menu) => menu.getByLabel('Targets and stations', { exact: true }).check());
  const { x, y } = await app.screenPointOf('sites');
  await page.mouse.click(x + 24, y + 4);
  await app.click('Add a ground station');
  const added = JSON.parse(await app.saved()).sites.at(-1);
  expect(added.kind).toBe('station');
  // Cairo is at 30°N 31°E, and this is a little east of it.
  expect([Math.abs(added.latitudeDeg - 29) < 2, added.longitudeDeg > 36 && added.longitudeDeg < 44]).toEqual([
    true,
    true,
  ]);
});
