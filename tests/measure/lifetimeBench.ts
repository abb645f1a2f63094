import { loadavg } from 'node:os';
import { spread } from './timing';
import { waitUntilIdle, withImager } from './withPage';

const EDITS = 21;
const SENSITIVITY_EDITS = 5;

const CUBESAT = {
  format: 'heliosync-design',
  version: 1,
  model: 'full',
  lifetimeYears: 2,
  orbit: { altitudeKm: 500 },
  spacecraft: { massKg: 4, shape: { sizeMm: [100, 100, 300] }, hasPropulsion: false },
  disposalRule: 'fcc',
};

/**
 * In the page: types an altitude, and times the decay chart until it is drawn with that altitude. The clock is at launch,
 * so the chart's reading tells the new curve from the old one.
 */
async function decayChartMs(altitudeKm) {
  const input = document.querySelector('.essentials input');
  const chart = () => document.querySelector('[aria-label="Mean altitude chart"]');
  // The probe gives a chart a new list of texts each time it is drawn.
  const drawing = () => chart().querySelector('canvas')?.texts;
  const isNew = () => Math.abs(parseFloat(chart().querySelector('.reading').textContent) - altitudeKm) < 0.5;
  const startMs = performance.now();
  let old = drawing();
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, altitudeKm);
  input.dispatchEvent(new Event('input', { bubbles: true }));
  while (!isNew() || drawing() === old) {
    if (!isNew()) old = drawing();
    if (performance.now() - startMs > 60_000) throw new Error('The decay chart did not follow the edit.');
    await new Promise(requestAnimationFrame);
  }
  return performance.now() - startMs;
}

/** In the page: opens the sensitivity charts, and times them until both are drawn. */
async function sensitivityMs(button) {
  const drawn = () =>
    [...document.querySelectorAll('[aria-label^="Lifetime by launch"] canvas')].filter(
      ({ texts }) => texts?.length,
    );
  const startMs = performance.now();
  button.click();
  while (drawn().length < 2 || document.querySelector('.evidence[aria-busy=true]')) {
    if (performance.now() - startMs > 60_000) throw new Error('The sensitivity charts did not fill in.');
    await new Promise(requestAnimationFrame);
  }
  return performance.now() - startMs;
}

async function measure(page, name, altitudeKm) {
  const section = (label) => page.getByRole('group', { name: 'Lifetime sections' }).getByText(label);
  await page.getByRole('tab', { name: 'Lifetime' }).click();
  await page.getByRole('button', { name: 'Go to launch' }).click();
  await waitUntilIdle(page);
  const edits = [];
  for (let step = 0; step < EDITS; step++) {
    edits.push(await page.evaluate(decayChartMs, altitudeKm - 10 + step));
    // A typist's pace, so that each edit meets the work of the last.
    await page.waitForTimeout(400);
  }
  const fills = [];
  for (let step = 0; step < SENSITIVITY_EDITS; step++) {
    // Each round has another altitude, so that no result can be reused.
    await page.evaluate(decayChartMs, altitudeKm - 2.5 + step);
    await waitUntilIdle(page);
    fills.push(await section('Altitude and launch date').evaluate(sensitivityMs, null, { timeout: 90_000 }));
    await section('Decay to re-entry').click();
    await waitUntilIdle(page);
  }
  console.log(`${name}, edit to decay chart: ${spread(edits)} ms (target 100 ms)`);
  console.log(`${name}, both sensitivity charts: ${spread(fills)} ms (target 2000 ms)`);
}

export async function benchLifetime() {
  const loadBefore = loadavg()[0];
  await withImager(async (page) => {
    await page.locator('#file-input').setInputFiles({
      name: '3u.json',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(CUBESAT)),
    });
    await waitUntilIdle(page);
    await measure(page, 'A 3U at 500 km', 500);
  });
  await withImager((page) => measure(page, 'The Morning imager', 550));
  console.log(`Load average: ${loadBefore.toFixed(1)} before, ${loadavg()[0].toFixed(1)} after`);
}
