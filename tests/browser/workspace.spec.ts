import { expect } from '@playwright/test';
import JSZip from 'jszip';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { fixture } from '../fixture';
import { freshTest, NO_SCENE, test } from './fixtures';

// This file runs last, so both workers share its tests.
test.describe.configure({ mode: 'parallel' });

const WINDOW = { x: 0, y: 0, width: 1366, height: 768 };

const box = (page, selector) => page.locator(selector).boundingBox();
const openTopic = (page) => page.getByRole('tab', { selected: true });
const plotAreas = (page) =>
  page.locator('.u-over').evaluateAll((areas) => areas.map((area) => area.getBoundingClientRect().toJSON()));

test('on Drift, each plot area is at least 450 × 120 px and the scene is at least 540 px each way', async ({
  app,
  page,
}) => {
  for (const [example, chartCount] of [
    ['Worked example', 3],
    ['Molniya', 6],
  ]) {
    await app.choose('Examples', example);
    await app.tab('Drift');
    await expect(page.locator('.u-over')).toHaveCount(chartCount);
    for (const { width, height } of await plotAreas(page)) {
      expect(width, example).toBeGreaterThanOrEqual(450);
      expect(height, example).toBeGreaterThanOrEqual(120);
    }
    const { width, height } = await box(page, '.picture');
    expect(Math.min(width, height), example).toBeGreaterThanOrEqual(540);
  }
});

test('on Orbit, the scene has over half the window and the choice of model is in view', async ({
  app,
  page,
}) => {
  const { width, height } = await box(page, '.picture');
  expect(width * height).toBeGreaterThan((WINDOW.width * WINDOW.height) / 2);
  for (const model of ['Classic', 'Full']) await expect(app.button(model)).toBeInViewport({ ratio: 1 });
});

test(
  'the plot areas and the time slider share their left and right edges',
  NO_SCENE,
  async ({ app, page }) => {
    for (const [example, section] of [
      ['Worked example', 'Drift'],
      ['Worked example', 'Eclipses'],
      // Its six charts make the panel scroll.
      ['Molniya', 'Drift'],
    ]) {
      await app.choose('Examples', example);
      await app.tab(section);
      await expect(page.locator('.u-over').first()).toBeVisible();
      const { x, width } = await box(page, '.scrubber');
      for (const { left, right } of await plotAreas(page)) {
        expect(Math.abs(left - x), `${example}, ${section}`).toBeLessThanOrEqual(1);
        expect(Math.abs(right - x - width), `${example}, ${section}`).toBeLessThanOrEqual(1);
      }
    }
  },
);

test(
  'the divider moves by drag and by keyboard, and a double click restores it',
  NO_SCENE,
  async ({ app, page }) => {
    await app.tab('Drift');
    const divider = page.getByRole('separator', { name: 'Width of the results panel' });
    const panelEdge = async () => (await box(page, '.results')).x;
    const start = await panelEdge();
    await divider.hover();
    await page.mouse.down();
    await page.mouse.move(600, 300, { steps: 3 });
    await page.mouse.up();
    await expect.poll(panelEdge).toBeCloseTo(600, -1);
    await expect(divider).toHaveAttribute('aria-valuenow', '56');
    await divider.press('ArrowRight');
    await expect(divider).toHaveAttribute('aria-valuenow', '53');
    await divider.press('ArrowLeft');
    await expect.poll(panelEdge).toBeCloseTo(600, -1);
    await divider.dblclick();
    await expect.poll(panelEdge).toBe(start);
  },
);

test('the scene or a chart fills the window, and Escape restores it', async ({ app, page }) => {
  await app.tab('Drift');
  for (const [name, part] of [
    ['the scene', page.getByRole('region', { name: 'Scene' })],
    ['the Inclination chart', page.getByRole('figure', { name: 'Inclination chart' })],
  ]) {
    const before = await part.boundingBox();
    await part.hover();
    await app.click(`Fill the window with ${name}`);
    const { width, height } = await part.locator('canvas').first().boundingBox();
    expect(width, name).toBeGreaterThan(0.9 * WINDOW.width);
    expect(height, name).toBeGreaterThan(0.7 * WINDOW.height);
    await page.keyboard.press('Escape');
    await expect.poll(() => part.boundingBox()).toEqual(before);
  }
});

test('a verdict opens its topic at its worst day', NO_SCENE, async ({ app, page }) => {
  // In a dawn-dusk orbit with this node, the longest eclipse is at the June solstice.
  await app.openDesign({
    model: 'full',
    orbit: { altitudeKm: 696, ltan: '18:00' },
    requirements: { eclipseMin: 10, lowestAltitudeKm: 500 },
  });
  await app.verdict('eclipse').click();
  await expect(openTopic(page)).toHaveText('Lighting');
  await expect(app.field('Simulation date')).toHaveValue(/^2027-06-(1[6-9]|2[0-6])/);
  await app.verdict('altitude').click();
  await expect(openTopic(page)).toHaveText('Lifetime');
  await expect(app.field('Simulation date')).not.toHaveValue(/^2027-06-(1[6-9]|2[0-6])/);
});

test('“Add a requirement” focuses the field of each requirement', NO_SCENE, async ({ app, page }) => {
  const items = page.getByRole('group', { name: 'Add a requirement' }).getByRole('button');
  await app.choose('Add a requirement', 'Node time window');
  await expect(app.field('Node time window ±')).toBeFocused();
  await app.click('Add a requirement');
  const count = await items.count();
  await page.keyboard.press('Escape');
  const focused = new Set();
  for (let index = 0; index < count; index++) {
    await app.button('Add a requirement').click();
    await items.nth(index).click();
    focused.add(await page.locator('.design input:focus').evaluate((input) => input.labels[0].textContent));
  }
  expect(focused.size).toBe(count);
  expect(count).toBeGreaterThan(10);
});

test('Ctrl+K reaches an input in a collapsed group of another topic', NO_SCENE, async ({ app, page }) => {
  await app.find('parking altitude');
  await expect(openTopic(page)).toHaveText('Δv');
  await expect(app.field('Parking altitude')).toBeFocused();
  await app.find('cell efficiency');
  await expect(page.getByRole('button', { name: 'Power', pressed: true })).toBeVisible();
});

test(
  'Ctrl+K leads to the input that a hidden one depends on, and then to the input itself',
  NO_SCENE,
  async ({ app, page }) => {
    await app.find('Inclination dead-band');
    await expect(app.field('Inclination maintenance')).toBeFocused();
    await page.keyboard.press('Space');
    await app.find('Inclination dead-band');
    await expect(app.field('Inclination dead-band ±')).toBeFocused();
  },
);

test('Ctrl+K reaches a view and an action, and says when nothing matches', async ({ app, page }) => {
  await app.find('north pole');
  expect(await app.presetName()).toBe('North pole');
  await app.find('no such thing');
  await expect(page.getByRole('dialog')).toContainText('Nothing has that name.');
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  await app.find('orbit data');
  await expect(page.getByRole('dialog', { name: 'Orbit data' })).toBeVisible();
});

test('Ctrl+S saves the design and Ctrl+O opens it, even from a field', NO_SCENE, async ({ app, page }) => {
  await app.field('Altitude').fill('612');
  const path = await app.download(() => page.keyboard.press('Control+s'));
  await app.field('Altitude').fill('700');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    app.frames(2).then(() => page.keyboard.press('Control+o')),
  ]);
  await chooser.setFiles(path);
  await expect(app.field('Altitude')).toHaveValue('612');
});

freshTest('File › New keeps the earlier work', NO_SCENE, async ({ app }) => {
  await app.fill('Design name', 'Mine');
  await app.fill('Altitude', 612);
  await app.choose('File', 'New design');
  await expect(app.field('Design name')).toHaveValue('Untitled design');
  await app.fill('Altitude', 480);
  await app.choose('File', /^Mine/);
  await expect(app.field('Altitude')).toHaveValue('612');
  await app.choose('File', /^Untitled design/);
  await expect(app.field('Altitude')).toHaveValue('480');
});

test('the Layers and View menus do not cover the globe', async ({ app, page }) => {
  for (const topic of ['Orbit', 'Drift']) {
    await app.tab(topic);
    const scene = await box(page, '.picture');
    for (const name of ['Layers', 'View']) {
      await app.click(name);
      const menu = await box(page, ':popover-open');
      expect(menu.x, `${name} on ${topic}`).toBeGreaterThanOrEqual(scene.x + scene.width);
      await expect(page.locator(':popover-open')).toBeInViewport({ ratio: 1 });
      await page.keyboard.press('Escape');
    }
  }
});

/** Plays from launch, and returns what the page shows after each of 12 frames. */
async function playedFrames(app) {
  await app.click('Go to launch');
  await app.button('Play').click();
  const frames = await app.page.evaluate(async () => {
    const seen = [];
    while (seen.length < 12) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      seen.push({
        scene: probe.labels.map(({ text }) => text).join('\n'),
        date: document.querySelector('.date-jump input').value,
        table: document.querySelector('.elements [data-highlights=raan] td:last-child')?.textContent,
        cursors: [...document.querySelectorAll('.clock-line')].map(({ style }) => style.transform),
      });
    }
    return seen;
  });
  await app.page.evaluate(() => document.querySelector('[aria-label=Pause]')?.click());
  expect(new Set(frames.map(({ date }) => date)).size).toBeGreaterThan(2);
  return frames;
}

test('the scene, the table and the chart cursors show the same instant in every frame of playback', async ({
  app,
}) => {
  await app.click('Mission');
  for (const { scene, table } of await playedFrames(app))
    expect(Math.abs(scene.match(/RAAN Ω ([\d.]+)°/)[1] - parseFloat(table))).toBeLessThan(0.06);

  await app.tab('Drift');
  for (const { scene, date, cursors } of await playedFrames(app)) {
    const midnightMs = Date.parse(`${scene.match(/^\d+ \w+ \d{4}/m)[0]} UTC`);
    expect(Date.parse(date.slice(0, 10))).toBe(midnightMs);
    expect(cursors).toHaveLength(3);
    for (const cursor of cursors) {
      const cursorMs = Date.UTC(2027, 2, 20, 12) + (cursor.match(/[\d.]+/)[0] / 100) * 365.25 * 86_400_000;
      expect(Math.abs((cursorMs - midnightMs) / 86_400_000 - 0.5)).toBeLessThan(0.501);
    }
  }
});

test('Space plays and pauses straight after an example is chosen', NO_SCENE, async ({ app, page }) => {
  await app.choose('Examples', 'Molniya');
  await page.keyboard.press('Space');
  await expect(app.button('Pause')).toBeVisible();
  await expect(page.locator(':popover-open')).toHaveCount(0);
  await page.keyboard.press('Space');
  await expect(app.button('Play')).toBeVisible();
});

test('the orbit data dialog validates while the user types', NO_SCENE, async ({ app }) => {
  const dialog = await app.exportDialog('Orbit data');
  await dialog.getByLabel('Format').selectOption('Ephemeris (CCSDS OEM)');
  for (const [label, bad, good] of [
    ['Start', '2027-02-30', '2027-04-01'],
    ['Start', '2040-01-01', '2027-04-01'],
    ['Span', 'long', '1'],
    ['Step', '0', '600'],
  ]) {
    await app.field(label).fill(bad);
    await expect(dialog.getByRole('alert')).toContainText(label);
    await expect(app.field(label)).toHaveAttribute('aria-invalid', 'true');
    await expect(app.button('Save file')).toBeDisabled();
    await app.field(label).fill(good);
    await expect(dialog.getByRole('alert')).toHaveCount(0);
    await expect(app.button('Save file')).toBeEnabled();
  }
  await expect(dialog).toContainText('The file will hold 145 states.');
});

test('a link that names an old tab opens the matching topic', NO_SCENE, async ({ page }) => {
  const work = JSON.parse(fixture('stored/work-v1.json'));
  const design = { format: 'heliosync-design', version: 1, lifetimeYears: 0.1 };
  for (const [tab, topic, section] of [
    ['drift', 'Drift'],
    ['', 'Orbit'],
    ['satellites', 'Coverage', 'Constellation'],
    ['lighting', 'Lighting', 'Eclipses'],
    ['power', 'Lighting', 'Power'],
    ['coverage', 'Coverage', 'Imaging'],
    ['revisit', 'Coverage', 'Revisit'],
    ['contact', 'Contact'],
    ['budget', 'Δv'],
    ['odds', 'Review', 'Monte Carlo'],
    ['trade', 'Trade', 'Envelope'],
    ['compare', 'Trade', 'Compare'],
    ['story', 'Review', 'Story'],
    ['method', 'Review', 'Method'],
    ['unknown', 'Orbit'],
  ]) {
    const payload = deflateSync(JSON.stringify({ ...work, design, pins: [], tab })).toString('base64url');
    await page.evaluate((hash) => (location.hash = hash), `#work=${payload}`);
    await expect(openTopic(page), tab).toHaveText(topic);
    await expect(page.locator('.results > .segmented [aria-pressed=true]'), tab).toHaveText(
      section ? [section] : [],
    );
  }
});

test('a phone shows a one-row header, then the scene, then the evidence', async ({ app, page }) => {
  await app.tab('Drift');
  await page.setViewportSize({ width: 390, height: 844 });
  await app.settle();
  const [header, scene, evidence, inputs] = await Promise.all(
    ['header', '.stage', '.results', '.design'].map((part) => box(page, part)),
  );
  const middles = await page
    .locator('header > :is(button, input)')
    .evaluateAll((controls) =>
      controls.map((control) => control.getBoundingClientRect()).map(({ top, bottom }) => (top + bottom) / 2),
    );
  expect(middles.length).toBeGreaterThanOrEqual(3);
  expect(Math.max(...middles) - Math.min(...middles)).toBeLessThan(4);
  expect(header.height).toBeLessThan(60);
  expect(scene.y).toBeCloseTo(header.y + header.height, -1);
  expect(evidence.y).toBeGreaterThanOrEqual(scene.y + scene.height);
  expect(inputs.y).toBeGreaterThanOrEqual(evidence.y + evidence.height);
  await expect(page.locator('.conclusion')).toBeInViewport({ ratio: 1 });
});

test(
  'a new user sets up a 3U CubeSat with a station, checks a disposal limit and exports slides',
  NO_SCENE,
  async ({ app, page }) => {
    await app.choose('File', 'New design');
    await app.openGroup('Spacecraft');
    await app.field('Spacecraft shape').selectOption('3U CubeSat');
    await app.fill('Altitude', 500);
    await app.tab('Contact');
    await app.field('Add a well-known station').selectOption('Svalbard');
    await expect(page.getByRole('table', { name: 'Contact' })).toContainText('Svalbard');
    await app.choose('Add a requirement', 'Disposal time');
    await page.keyboard.type('5');
    await page.keyboard.press('Enter');
    await expect(app.verdict('Disposal time').getByRole('img')).toHaveAccessibleName(/^(Pass|At risk|Fail)$/);
    await expect(page.locator('.conclusion')).toContainText(/re-ent/i);
    expect(JSON.parse(await app.saved())).toMatchObject({
      orbit: { altitudeKm: 500 },
      spacecraft: { massKg: 4 },
      sites: [{ name: 'Svalbard', kind: 'station' }],
      requirements: { disposalYears: 5 },
    });

    await app.exportDialog('Slides');
    const deck = await JSZip.loadAsync(
      readFileSync(await app.download(() => app.button('Save slides').click())),
    );
    const slides = await Promise.all(deck.file(/slides\/slide\d+\.xml$/).map((file) => file.async('string')));
    for (const text of [/500.km/, /Disposal time/])
      expect(
        slides.some((xml) => text.test(xml)),
        String(text),
      ).toBe(true);
  },
);
