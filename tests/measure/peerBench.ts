import { sum } from '../../src/base/math';
import { serveSite } from '../browser/serveSite';
import { cesiumSite } from './cesiumPage';
import { spread } from './timing';
import { withPage } from './withPage';

const ROUNDS = 5;
/** The speed of a shared machine changes within seconds, so the two pages take short turns. */
const [TURNS, TURN_MS] = [8, 500];
const WINDOW = { viewport: { width: 1920, height: 1080 } };

/** In the page: the time and bytes up to the first globe with imagery of 2,048 px, which is as sharp as the peer's gets. */
function firstGlobe() {
  const loads = [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')];
  const early = loads.filter(({ startTime }) => startTime <= probe.globeMs);
  const kilobytes = (some) => some.reduce((total, load) => total + load.transferSize, 0) / 1000;
  return {
    'ms to the first globe': probe.globeMs,
    'kB to it': kilobytes(early),
    'kB to it, less tables that the peer loads unasked': kilobytes(
      early.filter(({ name }) => !/approximateTerrainHeights|IAU2006|ion-credit/.test(name)),
    ),
    'kB in all, untouched': kilobytes(loads),
  };
}

/** In the page: withholds its animation frames until `probe.resume` is called. */
function suspend() {
  const [request, waiting] = [requestAnimationFrame, []];
  globalThis.requestAnimationFrame = (callback) => waiting.push(callback);
  probe.resume = () => {
    globalThis.requestAnimationFrame = request;
    for (const callback of waiting) request(callback);
  };
}

/** In the page. It also notes each size of buffer and kind of shading that a frame had. */
async function play(turnMs) {
  probe.resume();
  // The first frames only fill the browser's pipeline.
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
  const [frames, startMs, buffers, shadings] = [probe.frames, performance.now(), [], []];
  const canvas = document.querySelector('canvas');
  while (performance.now() - startMs < turnMs) {
    await new Promise(requestAnimationFrame);
    buffers.push(`${canvas.width} × ${canvas.height}`);
    if (probe.scene)
      shadings.push(probe.scene.getObjectByName('earth').material[0].defines.PLAIN ? 'plain' : 'full');
  }
  return { frames: probe.frames - frames, ms: performance.now() - startMs, buffers, shadings };
}

/** Stops a page, and waits for the frames that it has already started. */
async function rest(page) {
  await page.evaluate(suspend);
  await page.waitForTimeout(250);
}

/** Plays the pages in turn, and returns the frame rate of each. */
async function playInTurn(pages) {
  const turns = pages.map(() => []);
  for (let turn = 0; turn < TURNS; turn++)
    for (const [side, page] of pages.entries()) {
      turns[side].push(await page.evaluate(play, TURN_MS));
      await rest(page);
    }
  const all = (key) => turns.map((own) => own.flatMap((turn) => turn[key]));
  return {
    perS: all('frames').map((frames, side) => (1000 * sum(frames)) / sum(all('ms')[side])),
    buffers: all('buffers').flat(),
    shadings: all('shadings').flat(),
  };
}

/** Lets a page finish loading and warm up, and returns its load figures. */
async function warmUp(page) {
  await page.waitForTimeout(3000);
  await rest(page);
  return page.evaluate(firstGlobe);
}

/** Measures the app, and the peer with a picture of the same size. Each measure is a pair of values. */
const comparePages = (appUrl, peerUrl, isOrbitTime) =>
  withPage(
    appUrl,
    async (ours) => {
      // A slow machine may play with plain shading from the start, but a paused frame always has the full shading.
      await ours.keyboard.press('Space');
      await ours.waitForFunction(() => probe.fullShading);
      await ours.keyboard.press('Space');
      if (isOrbitTime) await ours.keyboard.press('8');
      const ourLoad = await warmUp(ours);
      const picture = await ours.evaluate(() => ({
        width: probe.renderer.domElement.clientWidth,
        height: probe.renderer.domElement.clientHeight,
        globeShare: 1 / (probe.camera.position.length() * Math.tan((probe.camera.fov * Math.PI) / 360)),
      }));
      const compareWith = async (theirs) => {
        const theirLoad = await warmUp(theirs);
        const { perS, buffers, shadings } = await playInTurn([ours, theirs]);
        // The app may not win by its plainer shading alone.
        await ours.evaluate(() => {
          const forced = { get: () => probe.fullShading, set() {} };
          Object.defineProperty(probe.scene.getObjectByName('earth'), 'material', forced);
        });
        const held = await playInTurn([ours, theirs]);
        const loads = Object.keys(ourLoad).map((name) => [name, [ourLoad[name], theirLoad[name]]]);
        const measures = {
          ...(!isOrbitTime && Object.fromEntries(loads)),
          'frames a second': perS,
          'with the globe’s full shading held': held.perS,
        };
        return { measures, buffers: [...new Set([...buffers, ...held.buffers])], shadings, picture };
      };
      const settings = encodeURIComponent(JSON.stringify({ ...picture, isOrbitTime }));
      return withPage(`${peerUrl}#${settings}`, compareWith, WINDOW);
    },
    WINDOW,
  );

export async function benchCesium() {
  const [app, peer] = [await serveSite(), await serveSite(await cesiumSite())];
  for (const isOrbitTime of [false, true]) {
    const pairs = [];
    for (let round = 0; round < ROUNDS; round++) {
      const pair = await comparePages(app.url, peer.url, isOrbitTime);
      if (pair.buffers.length === 1) pairs.push(pair);
      else console.log(`A discarded run, with buffers of ${pair.buffers.join(' and ')}`);
    }
    if (pairs.length === 0) continue;
    const [{ buffers, picture, measures }] = pairs;
    const shadings = new Set(pairs.flatMap((pair) => pair.shadings));
    console.log(
      `${isOrbitTime ? 'Orbit' : 'Mission'} time, ${pairs.length} runs: ${buffers}, globe ${Math.round(picture.globeShare * picture.height)} px across, ${[...shadings].join(' and ')} shading`,
    );
    for (const name of Object.keys(measures)) {
      const [ours, theirs] = [0, 1].map((side) => pairs.map((pair) => pair.measures[name][side]));
      console.log(
        `  ${name}: ${spread(ours)} against Cesium's ${spread(theirs)}, ratio ${spread(ours.map((value, round) => value / theirs[round]))}`,
      );
    }
  }
  [app, peer].forEach((site) => site.close());
}
