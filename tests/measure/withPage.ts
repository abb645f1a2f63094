import { chromium } from '@playwright/test';
import { findBrowser } from '../browser/findBrowser';
import { installProbe } from '../browser/probe';
import { serveSite } from '../browser/serveSite';

/** Loads a page in a browser of its own, with nothing cached, and hands it over once its globe is drawn. */
export async function withPage(url, work, { viewport = { width: 1366, height: 768 }, cores = 0 } = {}) {
  const browser = await chromium.launch(findBrowser());
  try {
    const page = await browser.newPage({ viewport });
    await page.addInitScript(installProbe);
    if (cores)
      await page.addInitScript(
        (value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }),
        cores,
      );
    await page.goto(url);
    await page.waitForFunction(() => probe.globeMs, null, { timeout: 90_000 });
    return await work(page);
  } finally {
    await browser.close();
  }
}

export const waitUntilIdle = (page) =>
  page.waitForTimeout(300).then(() =>
    page.waitForFunction(() => !document.querySelector('[aria-busy=true]'), null, {
      timeout: 300_000,
      polling: 50,
    }),
  );

/** The app, paused on the Morning imager. */
export async function withImager(work, options) {
  const app = await serveSite();
  const outcome = await withPage(
    app.url,
    async (page) => {
      await page.getByRole('button', { name: 'Pause' }).click();
      await page.getByRole('button', { name: 'Examples' }).click();
      await page.getByRole('button', { name: /^Morning imager/ }).click();
      await waitUntilIdle(page);
      return work(page);
    },
    options,
  );
  app.close();
  return outcome;
}
