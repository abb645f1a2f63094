import { expect } from '@playwright/test';
import { XMLValidator } from 'fast-xml-parser';
import JSZip from 'jszip';
import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { EVERYTHING } from './everything';
import { freshTest, HOSTILE_NAME, NO_SCENE, test } from './fixtures';
import { svgTexts } from './svgTexts';

/** A PNG's size, its corner pixel, and how much of its top left corner, where the date goes, is drawn on. */
const decodePicture = (page, bytes) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]));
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
  }, bytes.toString('base64'));

const decodePng = (page, path) => decodePicture(page, readFileSync(path));

const CONTEXT_LOST = /Nothing was exported\. The graphics driver stopped the 3D scene during the export/;

/** Loses the WebGL context while an export draws its second picture. */
const loseContextDuringExport = (page, { isRestored }) =>
  page.evaluate((restores) => {
    const { renderer } = probe;
    const extension = renderer.getContext().getExtension('WEBGL_lose_context');
    const { drawImage } = CanvasRenderingContext2D.prototype;
    let pictures = 0;
    CanvasRenderingContext2D.prototype.drawImage = function (image, ...place) {
      if (image === renderer.domElement && !this.canvas.isConnected && ++pictures === 2) {
        CanvasRenderingContext2D.prototype.drawImage = drawImage;
        extension.loseContext();
      }
      drawImage.call(this, image, ...place);
    };
    globalThis.wasContextLost = false;
    renderer.domElement.addEventListener(
      'webglcontextlost',
      () => {
        globalThis.wasContextLost = true;
        if (restores) setTimeout(() => extension.restoreContext());
      },
      { once: true },
    );
  }, isRestored);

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

test(
  'a chart is saved as a picture, as CSV and as SVG, in which a name stays text',
  NO_SCENE,
  async ({ app, page }) => {
    const name = '=1+1 </text><g> & ]]>';
    await app.fill('Design name', name);
    await app.pin();
    await app.tab('Drift');
    const png = await decodePng(
      page,
      await app.download(() => app.button('Save Mean altitude as a picture').click()),
    );
    expect(png.size).toEqual([1920, 1080]);
    expect(png.middleColours).toBeGreaterThan(20);
    const rows = readFileSync(
      await app.download(() => app.button('Save Mean altitude as CSV').click()),
      'utf8',
    )
      .trim()
      .split('\r\n');
    expect(rows.slice(0, 2)).toEqual([
      `Date (UTC),Day,Classic model: Mean altitude (km),Full model: Mean altitude (km),A: ${name}: Mean altitude (km)`,
      '2027-03-20T12:00:00Z,0,400,400,400',
    ]);
    expect(rows).toHaveLength(368);

    const svg = readFileSync(
      await app.download(() => app.button('Save Mean altitude as SVG').click()),
      'utf8',
    );
    expect(await svgTexts(page, svg)).toContainEqual(expect.stringContaining('A: =1+1 </text><g> &'));
  },
);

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
      video.src = URL.createObjectURL(new Blob([Uint8Array.fromBase64(base64)]));
      await new Promise((resolve) => video.addEventListener('loadeddata', resolve));
      const frames = [];
      for (const timeS of [0.1, 1.5, 2.9]) {
        // The new frame can arrive after the `seeked` event.
        await new Promise((resolve) => {
          const onFrame = (_, { mediaTime }) =>
            Math.abs(mediaTime - timeS) < 0.05 ? resolve() : video.requestVideoFrameCallback(onFrame);
          video.requestVideoFrameCallback(onFrame);
          video.currentTime = timeS;
        });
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

test('a design with every topic gives a valid deck, despite a lost and restored context, and a report', async ({
  app,
  page,
}) => {
  const name = `${HOSTILE_NAME} & "=1+1"\u0007`;
  await app.openDesign({ ...EVERYTHING, name, requirementIds: { lowestAltitudeKm: '<a:t>&1' } });
  await app.exportDialog('Slides');
  await expect(app.button('Save slides')).toBeEnabled({ timeout: 120_000 });
  await loseContextDuringExport(page, { isRestored: true });
  const zip = await JSZip.loadAsync(
    readFileSync(await app.download(() => app.button('Save slides').click())),
  );
  const parts = Object.fromEntries(
    await Promise.all(zip.file(/\.(xml|rels)$/).map(async (file) => [file.name, await file.async('string')])),
  );
  const slides = zip
    .file(/slides\/slide\d+\.xml$/)
    .map((_, index) => parts[`ppt/slides/slide${index + 1}.xml`]);
  const everyMatch = (pattern) => Object.values(parts).flatMap((xml) => xml.match(pattern) ?? []);

  await test.step('The deck is valid Office Open XML.', () => {
    for (const [part, xml] of Object.entries(parts))
      expect([XMLValidator.validate(xml), xml.includes('\u0007')], part).toEqual([true, false]);
    expect(parts['ppt/presentation.xml']).toContain('cx="12192000" cy="6858000"');
    const [axes, backgrounds] = [/<c:valAx>.*?<\/c:valAx>/gs, /<p:bgPr>.*?<\/p:bgPr>/gs].map(everyMatch);
    expect(Math.min(axes.length, backgrounds.length)).toBeGreaterThan(0);
    for (const axis of axes) expect(axis).not.toMatch(/<c:(auto|lblAlgn|noMultiLvlLbl)\b/);
    for (const background of backgrounds) expect(background).toContain('<a:effectLst');
    for (const slide of slides) {
      const ids = slide.match(/cNvPr id="\d+"/g);
      expect(new Set(ids).size).toBe(ids.length);
    }
  });

  await test.step('The summary comes first, the backup last, and no text is under 12 pt.', () => {
    const titles = slides.map((xml) => xml.match(/type="title".*?<a:t>(.*?)<\/a:t>/s)[1]);
    expect(titles[0]).toMatch(/^&lt;\/script&gt;&lt;img src=x.* fails on minimum altitude/);
    expect(titles.indexOf('Backup slides')).toBeGreaterThan(8);
    expect(titles.indexOf('Backup slides')).toBeLessThanOrEqual(12);
    expect(slides[1]).toMatch(/<a:tbl>.*Probability.*&lt;a:t&gt;&amp;1.*Minimum altitude/s);
    expect(parts['ppt/notesSlides/notesSlide3.xml']).toMatch(/Assumptions.*Altitude: 490 km/s);
    const smallText = Object.entries(parts).filter(
      ([part, xml]) =>
        /^ppt\/(slide|chart)/.test(part) && [...xml.matchAll(/ sz="(\d+)"/g)].some(([, size]) => size < 1200),
    );
    expect.soft(smallText.map(([part]) => part)).toEqual([]);
  });

  await test.step('Every picture of the scene is present and drawn.', async () => {
    expect(await page.evaluate(() => globalThis.wasContextLost)).toBe(true);
    const pictures = zip.file(/media\/.*\.jpe?g$/);
    expect(pictures).toHaveLength(10);
    for (const picture of pictures) {
      const { middleColours } = await decodePicture(page, await picture.async('nodebuffer'));
      expect(middleColours, picture.name).toBeGreaterThan(100);
    }
  });

  await test.step('The report has vector charts, and prints on A4 and Letter.', async () => {
    const report = await app.exportDialog('Review report');
    await expect(report.getByRole('heading', { name: HOSTILE_NAME })).toBeVisible({ timeout: 120_000 });
    await expect(report).toContainText(/Heliosync \d+\.\d+\.\d+/);
    await expect(report.getByRole('table', { name: 'Compliance matrix' })).toContainText('<a:t>&1');
    expect((await report.locator('h3').allInnerTexts()).join()).toMatch(
      /^Summary,Compliance matrix,Proposed changes.*Orbit evolution.*Orbital lifetime.*Monte Carlo.*Δv budget.*Envelope.*Inputs.*assumptions/,
    );
    // Only the two scenes, the ground track and the simulated images are bitmaps.
    await expect(report.locator('.svg-figure > svg')).toHaveCount(19);
    await expect(report.locator('img, canvas')).toHaveCount(4);
    for (const format of ['A4', 'Letter']) {
      const pdf = (await page.pdf({ format })).toString('latin1');
      expect(pdf.match(/\/Type \/Page\b/g), format).toHaveLength(8);
      expect(pdf.match(/\/Subtype \/Image/g).length).toBeGreaterThanOrEqual(4);
    }
  });
});

freshTest(
  'with no H.264 the video is a WebM, and a context that stays lost stops an export with a message, no file and no open encoder',
  async ({ app, page }) => {
    const encoders = await page.evaluateHandle(() => {
      const { isConfigSupported } = VideoEncoder;
      VideoEncoder.isConfigSupported = async (config) =>
        config.codec.startsWith('avc') ? { supported: false } : isConfigSupported(config);
      const configured = new Set();
      const { configure } = VideoEncoder.prototype;
      VideoEncoder.prototype.configure = function (config) {
        configured.add(this);
        configure.call(this, config);
      };
      return configured;
    });
    await app.openDesign({ lifetimeYears: 0.1, story: [{ topic: 'orbit' }, { topic: 'angles' }] });
    const openVideoDialog = async () => {
      const dialog = await app.exportDialog('Video');
      await dialog.getByLabel('Size').selectOption('640 × 360');
      await dialog.getByLabel('Length').selectOption('4 s');
    };
    await openVideoDialog();
    const path = await app.download(() => app.button('Record').click());
    expect([path.split('.').at(-1), readFileSync(path).readUInt32BE(0)]).toEqual(['webm', 0x1a45dfa3]);

    const downloads = [];
    page.on('download', (download) => downloads.push(download.suggestedFilename()));
    await app.exportDialog('Slides');
    await loseContextDuringExport(page, { isRestored: false });
    await app.button('Save slides').click();
    await expect(page.getByText(CONTEXT_LOST)).toBeVisible();
    await page.locator('.notice button').click();
    await expect(page.getByText(CONTEXT_LOST)).toBeHidden();
    await app.click('Restart the scene');
    await expect.poll(app.globeCoverage).toBeGreaterThan(0);

    await openVideoDialog();
    await loseContextDuringExport(page, { isRestored: false });
    await app.button('Record').click();
    await expect(page.getByText(CONTEXT_LOST)).toBeVisible();
    expect(await encoders.evaluate((all) => [...new Set([...all].map(({ state }) => state))])).toEqual([
      'closed',
    ]);
    expect(downloads).toEqual([]);
  },
);

test('the self-contained page presents from a file with no network', async ({ app, openElsewhere }) => {
  await app.openDesign({
    ...EVERYTHING,
    disposalYears: 5,
    name: HOSTILE_NAME,
    story: [{ topic: 'orbit' }, { topic: 'budget' }],
  });
  await app.button('Export').click();
  const path = await app.download(() =>
    app.page.getByRole('button', { name: 'Self-contained page' }).click(),
  );
  expect.soft(statSync(path).size).toBeLessThan(5e6);

  const offline = await openElsewhere(pathToFileURL(path).href, { offline: true });
  const { page } = offline;
  await expect(page.getByRole('heading', { name: HOSTILE_NAME })).toBeVisible();
  await offline.fill('Altitude', 520);
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('region', { name: 'Story' })).toContainText(
    /The mission needs .*\d\skg of propellant/,
  );
  expect(
    await page.evaluate(
      () => probe.scene.getObjectByName('earth').material[0].uniforms.day.value.image.width,
    ),
  ).toBeGreaterThan(1000);
  await page.keyboard.press('Escape');
  await offline.tab('Coverage');
  await expect(page.getByRole('tabpanel')).toContainText('Imaging opportunities in');
});
