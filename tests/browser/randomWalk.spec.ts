import { expect } from '@playwright/test';
import fc from 'fast-check';
import { EVERYTHING } from './everything';
import { freshTest as test, LONG } from './fixtures';

const ACTIONS = Number(process.env.WALK_ACTIONS ?? 150);
const SEED = Number(process.env.WALK_SEED ?? 2006);
const TEXTS = [
  ...['', '0', '-1', '0.001', '0.3', '2', '12', '45', '90', '98', '160', '180', '550,5', '1 200', '36000'],
  ...['1e9', 'abc', '10:30 pm', '2031-02-30', '2095-06-01', '30°N'],
];
const KEYS = [
  ...'123456789tpb+-',
  'Control+k',
  'Space',
  'Home',
  'End',
  'Escape',
  'PageDown',
  'ArrowLeft',
  'Control+z',
  'Control+y',
];
/** These leave the page, or take minutes. Each has a test of its own. */
const LEFT_OUT = /^(Open…|Record|Print|Self-contained|Review report|Copy|Save slides)/;

/** In the page: the controls that a user could reach now. */
function reachable([selector, leftOut]) {
  const scope = document.querySelector('dialog[open]') ?? document.querySelector(':popover-open') ?? document;
  return [...scope.querySelectorAll(selector)].filter(
    (one) => one.checkVisibility() && !one.disabled && !one.readOnly && !leftOut.test(one.textContent),
  );
}

/** In the page: counts the opaque pixels of the simulated image, at a size too small for text to leave any. */
function simulatedImagePixels() {
  if (!probe.labels.some(({ text }) => text.startsWith('Simulation of geometry only'))) return 0;
  const context = new OffscreenCanvas(40, 40).getContext('2d');
  context.imageSmoothingQuality = 'high';
  context.drawImage(document.querySelector('.scene-text'), 0, 0, 40, 40);
  return context.getImageData(0, 0, 40, 40).data.filter((value, index) => index % 4 === 3 && value === 255)
    .length;
}

async function expectSceneDrawn({ page, coverage }) {
  // A chart that fills the window hides the scene.
  if (await page.locator('.chart.maximised').isVisible()) return;
  // Only the simulated image may leave the WebGL canvas blank, because it is painted on the canvas above.
  if ((await coverage(1)) === 0)
    await expect.poll(() => page.evaluate(simulatedImagePixels), 'The scene is blank').toBeGreaterThan(0);
}

async function randomWalk(app, page, seed, prepare = async () => {}) {
  test.setTimeout(6000 * ACTIONS);
  const firstScreen = await app.shareLink();
  await prepare();
  const any = async (selector, roll) => {
    const all = await page.evaluateHandle(reachable, [selector, LEFT_OUT]);
    return (await all.evaluateHandle((list, at) => list[at % list.length], roll)).asElement();
  };
  const press = async (roll) =>
    (await any('button, summary, [type=checkbox]', roll))?.evaluate((control) => control.click());
  const type = async (roll, other) => {
    const field = await any('input[type=text]', roll);
    await field?.evaluate((input) => input.select() ?? input.focus());
    if (field) await page.keyboard.insertText(TEXTS[other % TEXTS.length]);
    await field?.evaluate((input) => input.blur());
  };
  const choose = async (roll, other) =>
    (await any('select', roll))?.evaluate((select, at) => {
      select.selectedIndex = at % select.length;
      select.dispatchEvent(new Event('change', { bubbles: true }));
    }, other);
  const key = (roll) => page.keyboard.press(KEYS[roll % KEYS.length]);
  const drag = async (roll, other) => {
    const target = await any('.picture, .clock-track, .heatmap, .envelope, .world-map, [type=range]', roll);
    const box = await target?.boundingBox();
    if (!box) return;
    await page.mouse.move(box.x + (box.width * (other % 97)) / 97, box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x + (box.width * (other % 89)) / 89, box.y + box.height / 3, { steps: 2 });
    await page.mouse.up();
  };

  const moves = fc.constantFrom(press, press, press, type, type, choose, key, drag);
  const walk = fc.sample(fc.tuple(moves, fc.nat(), fc.nat()), {
    seed,
    numRuns: ACTIONS,
    unbiased: true,
  });
  for (const [step, [move, ...rolls]] of walk.entries()) {
    await move(...rolls);
    await app.frames(2);
    await test.step(`${step}: ${move.name}`, async () => {
      await app.expectValidDisplay();
      if (step % 5 === 0) await expectSceneDrawn(app);
      expect(app.errors).toEqual([]);
    });
  }
  // The trade map of a long-lived constellation can take minutes. Whatever is under way, another design must replace it.
  await page.evaluate(() => document.activeElement.blur());
  for (let layer = 0; layer < 3; layer++) await page.keyboard.press('Escape');
  await page.evaluate((link) => (location.href = link), firstScreen);
  await expect(app.field('Altitude')).toHaveValue('400');
  await app.settle();
  await app.expectValidDisplay();
}

test.describe.configure({ mode: 'parallel' });

test(
  `${ACTIONS} random actions from the first screen give no error, NaN or blank scene`,
  LONG,
  ({ app, page }) => randomWalk(app, page, SEED),
);

test(
  `${ACTIONS} random actions on a design with every topic give no error, NaN or blank scene`,
  LONG,
  ({ app, page }) =>
    randomWalk(app, page, SEED + 1, async () => {
      await app.openDesign(EVERYTHING);
      await app.openAllGroups();
      await app.click('Make it pass');
    }),
);
