import { chromium } from '@playwright/test';
import { findBrowser } from '../browser/findBrowser';
import { installProbe } from '../browser/probe';
import { serveSite } from '../browser/serveSite';
import { cesiumSite } from './cesiumPage';
import { median } from './timing';

const ROUNDS = 7;
const SAMPLE_MS = 4000;
const EDITS = 1000;
const PLAYBACK_MIN = 5;

/** Loads a page in a browser of its own, with nothing cached, and hands it over once its globe is drawn. */
async function withPage(url, work) {
  const browser = await chromium.launch(await findBrowser());
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
  await page.addInitScript(installProbe);
  await page.goto(url);
  await page.waitForFunction(() => probe.globeMs);
  return work(page).finally(() => browser.close());
}

async function loadAndPlay(page) {
  const first = await page.evaluate(() => {
    // The app may not win by lowering its resolution.
    if (probe.renderer) probe.renderer.setPixelRatio = () => {};
    const loads = [
      ...performance.getEntriesByType('navigation'),
      ...performance.getEntriesByType('resource'),
    ];
    return {
      firstMs: probe.globeMs,
      kilobytes:
        loads
          .filter(({ startTime }) => startTime <= probe.globeMs)
          .reduce((total, load) => total + load.transferSize, 0) / 1000,
    };
  });
  await page.waitForTimeout(1500);
  const playing = await page.evaluate(async (sampleMs) => {
    const [frames, startMs] = [probe.frames, performance.now()];
    await new Promise((resolve) => setTimeout(resolve, sampleMs));
    return {
      framesPerS: (1000 * (probe.frames - frames)) / (performance.now() - startMs),
      bufferWidth: document.querySelector('canvas').width,
    };
  }, SAMPLE_MS);
  return { ...first, ...playing };
}

export async function benchCesium() {
  const app = await serveSite();
  const picture = await withPage(app.url, (page) =>
    page.evaluate(() => {
      const { clientWidth: width, clientHeight: height } = probe.renderer.domElement;
      return {
        width,
        height,
        globeShare: 1 / (probe.camera.position.length() * Math.tan((probe.camera.fov * Math.PI) / 360)),
      };
    }),
  );
  const peer = await serveSite(cesiumSite(picture));
  const runs = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, { url }] of [app, peer].entries()) runs[index].push(await withPage(url, loadAndPlay));
  }
  console.log(
    `Canvas ${picture.width} × ${picture.height}, globe ${Math.round(picture.globeShare * picture.height)} px across, no multisampling, medians of ${ROUNDS}`,
  );
  for (const measure of Object.keys(runs[0][0])) {
    const [ours, theirs] = runs.map((all) => median(all.map((run) => run[measure])));
    console.log(
      `${measure}: ${ours.toFixed(1)} against Cesium's ${theirs.toFixed(1)} = ${(ours / theirs).toFixed(2)}`,
    );
  }
  [app, peer].forEach((site) => site.close());
}

/** In the page: types an altitude, and counts the frames until the drawn orbit has changed. */
async function edit(altitudeKm) {
  const input = document.querySelector('.essentials input');
  const orbit = () => String(probe.vertices('orbit')[0]);
  const [before, startMs] = [orbit(), performance.now()];
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, altitudeKm);
  input.dispatchEvent(new Event('input', { bubbles: true }));
  let frames = 0;
  for (; orbit() === before; frames++) await new Promise(requestAnimationFrame);
  return { frames, ms: performance.now() - startMs };
}

async function withImager(work) {
  const app = await serveSite();
  await withPage(app.url, async (page) => {
    await page.getByRole('button', { name: 'Pause' }).click();
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('button', { name: /^Morning imager/ }).click();
    await page.waitForTimeout(3000);
    await work(page);
  });
  app.close();
}

export const benchEditing = () =>
  withImager(async (page) => {
    const frames = () => page.evaluate(() => probe.frames);
    const atRest = await frames();
    await page.waitForTimeout(SAMPLE_MS);
    console.log(`Frames drawn in ${SAMPLE_MS / 1000} s at rest: ${(await frames()) - atRest}`);
    const edits = [];
    for (let step = 0; step < 41; step++) edits.push(await page.evaluate(edit, 560 + step));
    console.log(
      `Edit to scene, full model, 5 years: at most ${Math.max(...edits.map((one) => one.frames))} frames, median ${median(edits.map(({ ms }) => ms)).toFixed(0)} ms`,
    );
  });

export const benchEndurance = () =>
  withImager(async (page) => {
    const devtools = await page.context().newCDPSession(page);
    const report = async (label) => {
      await page.waitForTimeout(2000);
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize } = await devtools.send('Runtime.getHeapUsage');
      const gpu = await page.evaluate(() => ({
        ...probe.renderer.info.memory,
        programs: probe.renderer.info.programs.length,
      }));
      console.log(`${label}: heap ${(usedSize / 1e6).toFixed(1)} MB, ${JSON.stringify(gpu)}`);
    };
    const editMany = async (count) => {
      for (let step = 0; step < count; step++) await page.evaluate(edit, 500 + (step % 200));
    };
    const playAMinute = async () => {
      for (const untilMs = Date.now() + 60_000; Date.now() < untilMs; await page.waitForTimeout(500))
        await page.evaluate(() => document.querySelector('[aria-label=Play]')?.click());
      await page.evaluate(() => document.querySelector('[aria-label=Pause]')?.click());
    };
    await editMany(EDITS / 2);
    await playAMinute();
    await report(`Warmed up by ${EDITS / 2} edits and a minute of playback`);
    for (const half of [1, 2]) {
      await editMany(EDITS / 2);
      await report(`After ${(half * EDITS) / 2} edits`);
    }
    for (let minute = 1; minute <= PLAYBACK_MIN; minute++) {
      await playAMinute();
      await report(`After ${minute} min of playback`);
    }
  });
