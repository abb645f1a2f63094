import { writeFileSync } from 'node:fs';
import { EVERYTHING } from '../browser/everything';
import { catalogue } from '../madeUpSatellite';
import { spread } from './timing';
import { waitUntilIdle, withImager } from './withPage';

const SAMPLE_MS = 4000;
const EDITS = 1000;
const PLAYBACK_MIN = 5;

/** In the page: types an altitude, and counts the frames until the drawn orbit has changed, and until the verdicts have. */
async function edit(altitudeKm) {
  const input = document.querySelector('.essentials input');
  const watched = {
    scene: () => String(probe.vertices('orbit')[0]),
    verdicts: () => document.querySelector('.verdict-list').textContent,
  };
  const [before, startMs, seen] = [[watched.scene(), watched.verdicts()], performance.now(), {}];
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, altitudeKm);
  input.dispatchEvent(new Event('input', { bubbles: true }));
  for (let frames = 1; !seen.scene || !seen.verdicts; frames++) {
    await new Promise(requestAnimationFrame);
    Object.entries(watched).forEach(
      ([name, read], index) =>
        read() !== before[index] && (seen[name] ??= { frames, ms: performance.now() - startMs }),
    );
  }
  return seen;
}

export const benchEditing = () =>
  withImager(async (page) => {
    const frames = () => page.evaluate(() => probe.frames);
    await page.waitForTimeout(1000);
    const atRest = await frames();
    await page.waitForTimeout(SAMPLE_MS);
    console.log(`Frames drawn in ${SAMPLE_MS / 1000} s at rest: ${(await frames()) - atRest}`);
    const edits = [];
    for (let step = 0; step < 31; step++) {
      edits.push(await page.evaluate(edit, 570 + 3 * step));
      // A typist's pace, so that each edit meets the work of the last.
      await page.waitForTimeout(400);
    }
    for (const name of ['scene', 'verdicts'])
      console.log(
        `Edit to ${name}: ${spread(edits.map((one) => one[name].frames))} frames, at most ${Math.max(...edits.map((one) => one[name].frames))}; ${spread(edits.map((one) => one[name].ms))} ms`,
      );
  });

/** From the disk, as a user's file is. */
async function openFile(page, text) {
  const path = 'node_modules/.cache/measure/opened.txt';
  writeFileSync(path, text);
  await page.locator('#file-input').setInputFiles(path);
}

const pin = (page) => page.getByRole('button', { name: 'Pin this design' }).click();

async function openCompare(page) {
  await page.getByRole('tab', { name: 'Trade' }).click();
  await page.getByRole('button', { name: 'Compare', exact: true }).click();
  await waitUntilIdle(page);
}

const ACTIONS = {
  async 'Dragging the altitude'(page) {
    const { x, y, width, height } = await page.getByLabel('Altitude slider').boundingBox();
    await page.mouse.move(x + 0.35 * width, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 0.6 * width, y + height / 2, { steps: 25 });
    await page.mouse.up();
  },
  Pinning: pin,
  'Opening a 50-year ellipse': (page) =>
    openFile(
      page,
      JSON.stringify({
        format: 'heliosync-design',
        version: 1,
        model: 'full',
        lifetimeYears: 50,
        orbit: { altitudeKm: 2000, eccentricity: 0.12 },
      }),
    ),
  'Pinning that': pin,
  async 'Presenting a 10-year design with a power budget'(page) {
    const fields = { ...EVERYTHING, lifetimeYears: 10, orbit: { altitudeKm: 800 } };
    await openFile(page, JSON.stringify({ format: 'heliosync-design', version: 1, ...fields }));
    await page.getByRole('tab', { name: 'Orbit' }).click();
    await page.getByRole('button', { name: 'Present' }).click();
    await waitUntilIdle(page);
    await page.keyboard.press('Escape');
  },
  async 'Opening 24,000 objects'(page) {
    await openFile(page, catalogue(24_000));
    await page.getByText('24 000 of 24 000').waitFor();
  },
};

/** By the page's own processor time in each task, since software drawing and the workers share its cores. */
export async function benchTasks() {
  const longest = Object.fromEntries(Object.keys(ACTIONS).map((name) => [name, { clock: [], cpu: [] }]));
  for (let round = 0; round < 3; round++) {
    await withImager(async (page) => {
      const browser = page.context().browser();
      for (const [name, action] of Object.entries(ACTIONS)) {
        if (action === pin) await openCompare(page);
        await browser.startTracing(page, {
          categories: ['toplevel', 'devtools.timeline', 'disabled-by-default-devtools.timeline'],
        });
        await action(page);
        await waitUntilIdle(page);
        const { traceEvents } = JSON.parse(await browser.stopTracing());
        const pages = traceEvents
          .filter(({ args }) => args?.name === 'CrRendererMain')
          .map(({ pid, tid }) => `${pid} ${tid}`);
        const tasks = traceEvents.filter(
          ({ name: kind, pid, tid, tdur }) => kind === 'RunTask' && tdur && pages.includes(`${pid} ${tid}`),
        );
        longest[name].clock.push(Math.max(...tasks.map(({ dur }) => dur)) / 1000);
        longest[name].cpu.push(Math.max(...tasks.map(({ tdur }) => tdur)) / 1000);
      }
    });
  }
  for (const [name, { clock, cpu }] of Object.entries(longest))
    console.log(`${name}: longest task ${spread(clock)} ms, or ${spread(cpu)} ms of processor time`);
}

export async function benchWorkers() {
  const mapMs = (cores) =>
    withImager(
      async (page) => {
        await page.getByRole('tab', { name: 'Trade' }).click();
        await page
          .getByRole('group', { name: 'Trade sections' })
          .getByText('Launch date', { exact: true })
          .click();
        // The map of drift starts the workers and warms them up.
        await page.waitForTimeout(4000);
        const startMs = performance.now();
        await page.getByLabel('Mapped quantity').selectOption('Total Δv');
        await waitUntilIdle(page);
        return performance.now() - startMs;
      },
      { cores },
    );
  const runs = [];
  for (let round = 0; round < 3; round++) runs.push([await mapMs(1), await mapMs(2)]);
  console.log(
    `The Morning imager's Δv map: ${spread(runs.map(([one]) => one))} ms on one worker, ${spread(runs.map(([one, two]) => one / two))} times faster on two`,
  );
}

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
