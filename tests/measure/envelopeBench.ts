import { spread } from './timing';
import { waitUntilIdle, withImager } from './withPage';

const CUBESAT = {
  format: 'heliosync-design',
  version: 1,
  model: 'full',
  lifetimeYears: 2,
  orbit: { altitudeKm: 460 },
  spacecraft: { massKg: 4, shape: { sizeMm: [100, 100, 300] }, hasPropulsion: false },
  sites: [{ name: 'Field', kind: 'target', latitudeDeg: 45, longitudeDeg: 2 }],
  requirements: { disposalYears: 5, sunElevationDeg: 15 },
};

/** In the page: opens the Trade topic, and times each stage of the envelope. */
async function stagesMs(tab) {
  const startMs = performance.now();
  const until = async (holds) => {
    while (!holds()) await new Promise(requestAnimationFrame);
    return performance.now() - startMs;
  };
  tab.click();
  return [
    // Columns at the 13 whole hours outline the whole region.
    await until(() => document.querySelector('.envelope:has(.svg-figure)')?.dataset.columns >= 13),
    await until(() => document.querySelector('.conclusion').textContent.startsWith('Any launch')),
    await until(() => !document.querySelector('.evidence progress')),
  ];
}

export async function benchEnvelope() {
  const runs = [];
  // Each run has a new browser, so that it includes the start of the workers.
  for (let run = 0; run < 5; run++)
    await withImager(async (page) => {
      const buffer = Buffer.from(JSON.stringify(CUBESAT));
      await page
        .locator('#file-input')
        .setInputFiles({ name: '3u.json', mimeType: 'application/json', buffer });
      await waitUntilIdle(page);
      runs.push(await page.getByRole('tab', { name: 'Trade' }).evaluate(stagesMs));
    });
  [
    'First outline (target 1000 ms)',
    'Boundaries and box',
    'With the range that is not at risk (target 5000 ms)',
  ].forEach((name, stage) => console.log(`${name}: ${spread(runs.map((times) => times[stage]))} ms`));
}
