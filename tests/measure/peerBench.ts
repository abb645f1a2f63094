import { serveSite } from '../browser/serveSite';
import { cesiumSite } from './cesiumPage';
import { spread } from './timing';
import { withPage } from './withPage';

const ROUNDS = 5;
const SAMPLE_MS = 4000;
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

/** In the page. It also notes each size of buffer and kind of shading that a frame had. */
async function play(sampleMs) {
  const [frames, startMs, buffers, shadings] = [probe.frames, performance.now(), new Set(), new Set()];
  const canvas = document.querySelector('canvas');
  while (performance.now() - startMs < sampleMs) {
    await new Promise(requestAnimationFrame);
    buffers.add(`${canvas.width} × ${canvas.height}`);
    if (probe.scene)
      shadings.add(probe.scene.getObjectByName('earth').material[0].defines.PLAIN ? 'plain' : 'full');
  }
  return {
    perS: (1000 * (probe.frames - frames)) / (performance.now() - startMs),
    buffers: [...buffers],
    shadings: [...shadings],
  };
}

async function run(page, isOrbitTime) {
  if (isOrbitTime && (await page.evaluate(() => Boolean(probe.scene)))) await page.keyboard.press('8');
  await page.waitForTimeout(3000);
  const first = await page.evaluate(firstGlobe);
  const picture = await page.evaluate(
    () =>
      probe.camera && {
        width: probe.renderer.domElement.clientWidth,
        height: probe.renderer.domElement.clientHeight,
        globeShare: 1 / (probe.camera.position.length() * Math.tan((probe.camera.fov * Math.PI) / 360)),
      },
  );
  const { perS, buffers, shadings } = await page.evaluate(play, SAMPLE_MS);
  // The app may not win by its plainer shading alone.
  await page.evaluate(
    () =>
      probe.scene &&
      Object.defineProperty(probe.scene.getObjectByName('earth'), 'material', {
        get: () => probe.fullShading,
        set() {},
      }),
  );
  const held = await page.evaluate(play, SAMPLE_MS);
  return {
    measures: {
      ...(!isOrbitTime && first),
      'frames a second': perS,
      'with the globe’s full shading held': held.perS,
    },
    buffers: [...new Set([...buffers, ...held.buffers])],
    shadings,
    picture,
  };
}

export async function benchCesium() {
  const [app, peer] = [await serveSite(), await serveSite(await cesiumSite())];
  for (const isOrbitTime of [false, true]) {
    const pairs = [];
    for (let round = 0; round < ROUNDS; round++) {
      const ours = await withPage(app.url, (page) => run(page, isOrbitTime), WINDOW);
      const settings = encodeURIComponent(JSON.stringify({ ...ours.picture, isOrbitTime }));
      const theirs = await withPage(`${peer.url}#${settings}`, (page) => run(page, isOrbitTime), WINDOW);
      if (new Set([...ours.buffers, ...theirs.buffers]).size === 1) pairs.push([ours, theirs]);
      else console.log(`A discarded run: buffers of ${ours.buffers} against ${theirs.buffers}`);
    }
    if (pairs.length === 0) continue;
    const [[{ buffers, picture }]] = pairs;
    const shadings = new Set(pairs.flatMap(([ours]) => ours.shadings));
    console.log(
      `${isOrbitTime ? 'Orbit' : 'Mission'} time, ${pairs.length} runs: ${buffers}, globe ${Math.round(picture.globeShare * picture.height)} px across, ${[...shadings].join(' and ')} shading`,
    );
    for (const name of Object.keys(pairs[0][0].measures)) {
      const [ours, theirs] = [0, 1].map((side) => pairs.map((pair) => pair[side].measures[name]));
      console.log(
        `  ${name}: ${spread(ours)} against Cesium's ${spread(theirs)}, ratio ${spread(ours.map((value, round) => value / theirs[round]))}`,
      );
    }
  }
  [app, peer].forEach((site) => site.close());
}
