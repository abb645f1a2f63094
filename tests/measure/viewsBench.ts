import type { Page } from '@playwright/test';
import { spread } from './timing';
import { waitUntilIdle, withImager } from './withPage';

declare const probe: { frames: number };

const VIEWS = ['Overview', 'Around the Sun', 'Spacecraft close-up', 'Simulated image'];
const TIME_SCALES = ['Mission', 'Orbit'];
const ROUNDS = 5;
/** The scene needs this long to choose its quality for a new view. */
const WARM_UP_MS = 1500;
const SAMPLE_MS = 2000;

/** Plays a view from launch, and returns the frames that it draws in a second. */
async function playbackFps(page: Page, view: string, timeScale: string): Promise<number> {
  const click = (name: string | RegExp): Promise<void> =>
    page.getByRole('button', { name, exact: true }).click();
  await click('View');
  await click(new RegExp(`^${view}`));
  await page.keyboard.press('Escape');
  await click('Mission');
  await click('Go to launch');
  await click(timeScale);
  await page.locator('.scene-text[data-still=true]').waitFor();
  await click('Play');
  await page.waitForTimeout(WARM_UP_MS);
  const fps = await page.evaluate(async (sampleMs) => {
    await new Promise(requestAnimationFrame);
    const [firstFrame, startMs] = [probe.frames, performance.now()];
    while (performance.now() < startMs + sampleMs) await new Promise(requestAnimationFrame);
    return (1000 * (probe.frames - firstFrame)) / (performance.now() - startMs);
  }, SAMPLE_MS);
  // This fails if playback reached the end of the mission, which would have lowered the rate.
  await click('Pause');
  return fps;
}

/** The views take turns, so that a busy moment slows them all alike. The target for each ratio is 0.8. */
export const benchViews = (): Promise<void> =>
  withImager(async (page: Page) => {
    await waitUntilIdle(page);
    for (const timeScale of TIME_SCALES) {
      const rounds: number[][] = [];
      for (let round = 0; round < ROUNDS; round++) {
        const ratesFps: number[] = [];
        for (const view of VIEWS) ratesFps.push(await playbackFps(page, view, timeScale));
        rounds.push(ratesFps);
      }
      VIEWS.forEach((view, index) => {
        const ratesFps = rounds.map((round) => round[index] ?? NaN);
        const ratios = rounds.map((round) => (round[index] ?? NaN) / (round[0] ?? NaN));
        const ratio = index > 0 ? `, ${spread(ratios)} of the overview's rate` : '';
        console.log(`${timeScale} playback, ${view}: ${spread(ratesFps)} frames a second${ratio}`);
      });
    }
  });
