import { expect } from '@playwright/test';
import { XMLValidator } from 'fast-xml-parser';
import JSZip from 'jszip';
import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { freshApp } from './driver';
import { freshTest, HOSTILE_NAME, NO_SCENE, test } from './fixtures';

/** A PNG's size, its corner pixel, and how much of its top left corner, where the date goes, is drawn on. */
const decodePng = (page, path) =>
  page.evaluate(
    async (base64) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(160, 90).getContext('2d');
      context.imageSmoothingQuality = 'high';
      context.drawImage(image, 0, 0, 160, 90);
      const colours = (...box) => new Set(new Uint32Array(context.getImageData(...box).data.buffer)).size;
      return {
        size: [image.width, image.height],
        corner: [...context.getImageData(0, 0, 1, 1).data],
        dateColours: colours(2, 2, 25, 8),
        middleColours: colours(60, 25, 40, 40),
      };
    },
    readFileSync(path, 'base64'),
  );

test('the scene is saved as a PNG on each background, up to 4K', async ({ app, page }) => {
  const bufferSize = () =>
    page.evaluate(() => [probe.renderer.domElement.width, probe.renderer.domElement.height]);
  const sizeBefore = await bufferSize();
  for (const [background, size, corner] of [
    ['Dark', [3840, 2160], [9, 13, 20, 255]],
    ['White', [1280, 720], [255, 255, 255, 255]],
    ['Transparent', [1280, 720], [0, 0, 0, 0]],
  ]) {
    const dialog = await app.exportDialog('Picture');
    await dialog.getByLabel('Size').selectOption(size.join(' × '));
    await dialog.getByLabel('Background').selectOption(background);
    const png = await decodePng(page, await app.download(() => app.button('Save PNG').click()));
    expect(png).toMatchObject({ size, corner });
    expect(png.dateColours).toBeGreaterThan(20);
    expect(png.middleColours).toBeGreaterThan(500);
  }
  await app.settle();
  expect(
    await page.evaluate(
      () => probe.renderer.domElement.width / probe.renderer.domElement.clientWidth / devicePixelRatio,
    ),
  ).toBeCloseTo(1, 2);
  expect(await bufferSize()).toEqual(sizeBefore);
});

test('a chart is saved as a picture and as CSV', NO_SCENE, async ({ app, page }) => {
  await app.fill('Design name', '=1+1');
  await app.pin();
  await app.tab('Drift');
  const png = await decodePng(
    page,
    await app.download(() => app.button('Save Mean altitude as a picture').click()),
  );
  expect(png.size).toEqual([1800, 1000]);
  expect(png.middleColours).toBeGreaterThan(20);
  const rows = readFileSync(await app.download(() => app.button('Save Mean altitude as CSV').click()), 'utf8')
    .trim()
    .split('\r\n');
  expect(rows.slice(0, 2)).toEqual([
    'Date (UTC),Day,Classic model: Mean altitude (km),Full model: Mean altitude (km),A: =1+1: Mean altitude (km)',
    '2027-03-20T12:00:00Z,0,400,400,400',
  ]);
  expect(rows).toHaveLength(368);

  await app.tab('Trade');
  expect(
    (await decodePng(page, await app.download(() => app.button('Save Trade map as a picture').click())))
      .middleColours,
  ).toBeGreaterThan(5);
  expect(
    readFileSync(await app.download(() => app.button('Save Trade map as CSV').click()), 'utf8')
      .trim()
      .split('\n'),
  ).toHaveLength(626);
});

// A chart's columns prefix every name, so only the list of passes has cells that start with the user's text.
test('a name that looks like a formula is saved in a CSV as text', NO_SCENE, async ({ app }) => {
  await app.openDesign({
    lifetimeYears: 0.01,
    sites: [{ name: '=1+1', kind: 'station', latitudeDeg: 78, longitudeDeg: 15 }],
  });
  await app.tab('Contact');
  const [, ...rows] = readFileSync(await app.download(() => app.button('Save passes as CSV').click()), 'utf8')
    .trim()
    .split('\r\n');
  expect(new Set(rows.map((row) => row.split(',')[0]))).toEqual(new Set(["'=1+1"]));
});

test('the video has the right length, its frames differ, and a recording can be cancelled', async ({
  app,
  page,
}) => {
  await app.exportDialog('Video');
  await app.button('Record').click();
  await expect(page.getByRole('progressbar', { name: 'Progress' })).toBeVisible();
  await app.click('Cancel');

  const dialog = await app.exportDialog('Video');
  await dialog.getByLabel('Size').selectOption('640 × 360');
  await dialog.getByLabel('Length').selectOption('4 s');
  const path = await app.download(() => app.button('Record').click());
  expect(path).toMatch(/worked-example-drift\.(mp4|webm)$/);
  const played = await page.evaluate(
    async (base64) => {
      const video = document.createElement('video');
      const event = (name) => new Promise((resolve) => video.addEventListener(name, resolve, { once: true }));
      video.src = URL.createObjectURL(
        new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]),
      );
      await event('loadeddata');
      const frames = [];
      for (const timeS of [0.1, 1.5, 2.9]) {
        video.currentTime = timeS;
        await event('seeked');
        const context = new OffscreenCanvas(240, 135).getContext('2d');
        context.drawImage(video, 0, 0, 240, 135);
        frames.push(context.getImageData(0, 0, 240, 135).data);
      }
      const changed = (a, b) => a.filter((value, index) => Math.abs(value - b[index]) > 40).length;
      return {
        seconds: video.duration,
        width: video.videoWidth,
        changes: [changed(frames[0], frames[1]), changed(frames[1], frames[2])],
      };
    },
    readFileSync(path, 'base64'),
  );
  expect(played.seconds).toBeCloseTo(4, 1);
  expect(played.width).toBe(640);
  expect(Math.min(...played.changes)).toBeGreaterThan(200);
});

freshTest('with no H.264, the video is a WebM', async ({ app, page }) => {
  await page.evaluate(() => {
    const { isConfigSupported } = VideoEncoder;
    VideoEncoder.isConfigSupported = async (config) =>
      config.codec.startsWith('avc') ? { supported: false } : isConfigSupported(config);
  });
  await app.openDesign({ lifetimeYears: 0.1 });
  const dialog = await app.exportDialog('Video');
  await dialog.getByLabel('Size').selectOption('640 × 360');
  await dialog.getByLabel('Length').selectOption('4 s');
  const path = await app.download(() => app.button('Record').click());
  expect([path.split('.').at(-1), readFileSync(path).readUInt32BE(0)]).toEqual(['webm', 0x1a45dfa3]);
});

test('the story is saved as a deck with native text, tables, charts and notes, in which a name stays text', async ({
  app,
}) => {
  const name = `${HOSTILE_NAME} & "=1+1"\u0007`;
  await app.openDesign({
    name,
    model: 'full',
    story: [{ topic: 'orbit', caption: name }, { topic: 'drift' }],
  });
  await app.exportDialog('Slides');
  const zip = await JSZip.loadAsync(
    readFileSync(await app.download(() => app.button('Save slides').click())),
  );
  const parts = Object.fromEntries(
    await Promise.all(zip.file(/\.(xml|rels)$/).map(async (file) => [file.name, await file.async('string')])),
  );
  for (const [part, xml] of Object.entries(parts))
    expect([XMLValidator.validate(xml), xml.includes('\u0007')], part).toEqual([true, false]);
  const [cover, first, second] = [1, 2, 3].map((number) => parts[`ppt/slides/slide${number}.xml`]);
  expect(parts['ppt/presentation.xml']).toContain('cx="12192000" cy="6858000"');
  expect(cover).toMatch(/Orbit design review.*&lt;\/script.*400.km/s);
  expect(first).toMatch(/type="title".*Mission orbit/s);
  for (const part of ['<a:tbl>', '<p:pic>', '&lt;img src=x']) expect(first).toContain(part);
  expect(second.match(/<c:chart /g)).toHaveLength(2);
  const ids = first.match(/cNvPr id="\d+"/g);
  expect(new Set(ids).size).toBe(ids.length);
  expect(parts['ppt/notesSlides/notesSlide3.xml']).toMatch(/Assumptions.*Altitude: 400 km/s);
});

test('the report prints on A4 and Letter', async ({ app, page }) => {
  await app.choose('Examples', 'Morning imager');
  await app.fill('Design name', HOSTILE_NAME);
  const report = await app.exportDialog('Review report');
  await expect(report.getByRole('heading', { name: HOSTILE_NAME })).toBeVisible();
  await expect(report).toContainText(
    /Heliosync \d+\.\d+\.\d+.*Requirements.*Proposed changes.*Inputs.*Mean orbital elements.*Orbit evolution.*Orbital lifetime and disposal.*Monte Carlo analysis.*Δv budget.*assumptions/,
  );
  expect(
    await report
      .locator('img')
      .evaluateAll((images) => images.filter((image) => image.naturalWidth > 600).length),
  ).toBe(14);
  for (const [format, pageCount] of [
    ['A4', 5],
    ['Letter', 6],
  ]) {
    const pdf = (await page.pdf({ format })).toString('latin1');
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(pageCount);
    expect(pdf.match(/\/Subtype \/Image/g).length).toBeGreaterThanOrEqual(14);
  }
});

test('the self-contained page presents from a file with no network', async ({ app, browser }) => {
  await app.choose('Examples', 'Morning imager');
  await app.fill('Design name', HOSTILE_NAME);
  await app.button('Export').click();
  const path = await app.download(() =>
    app.page.getByRole('button', { name: 'Self-contained page' }).click(),
  );
  expect(statSync(path).size).toBeLessThan(5e6);

  const offline = await freshApp(browser, pathToFileURL(path).href, { offline: true });
  const { page } = offline;
  await expect(page.getByRole('heading', { name: HOSTILE_NAME })).toBeVisible();
  await offline.fill('Altitude', 520);
  for (let step = 0; step < 7; step++) await page.keyboard.press('PageDown');
  await expect(page.getByRole('region', { name: 'Story' })).toContainText(/The total Δv is \d+/);
  expect(
    await page.evaluate(() => probe.scene.getObjectByName('earth').material.uniforms.day.value.image.width),
  ).toBeGreaterThan(1000);
  await page.keyboard.press('Escape');
  await offline.tab('Coverage');
  await expect(page.getByRole('tabpanel')).toContainText('Imaging opportunities in');
  expect(offline.errors).toEqual([]);
});
