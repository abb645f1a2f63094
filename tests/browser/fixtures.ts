import { test as base, expect } from '@playwright/test';
import { App } from './driver';
import { SharedPages } from './SharedPages';
import { serveSite } from './serveSite';

export const NO_SCENE = { tag: '@no-scene' };

/** Marks a random walk or an exhaustive sweep, which `npm run test:long` runs. */
export const LONG = { tag: '@long' };
export const LONG_NO_SCENE = { tag: [LONG.tag, NO_SCENE.tag] };

export const HOSTILE_NAME = '</script><img src=x onerror=alert(1)>';

const hasScene = ({ tags }) => !tags.includes(NO_SCENE.tag);

// Both kinds of test have the same worker fixtures, or Playwright would start another browser for each kind.
const withSite = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite();
      await use(site.url);
      site.close();
    },
    { scope: 'worker' },
  ],
  sharedPages: [({ browser, site }, use) => use(new SharedPages(browser, site)), { scope: 'worker' }],
  /** Opens an address as another user would, with empty storage. */
  openElsewhere: async ({ browser }, use, info) => {
    const apps = [];
    await use(async (url, options) => {
      apps.push(new App(await (await browser.newContext(options)).newPage(), hasScene(info)));
      await apps.at(-1).open(url);
      return apps.at(-1);
    });
    for (const { page } of apps) await page.context().close();
    expect(apps.flatMap(({ errors }) => errors)).toEqual([]);
  },
});

/** Gives a test its own page. Use it for start-up, storage, and anything that alters the page's globals. */
export const freshTest = withSite.extend({
  page: async ({ page }, use) => {
    await use(page);
    // The page is reused, so its calculations and playback would otherwise run on during other tests.
    if (!page.isClosed()) await page.goto('about:blank');
  },
  unopened: async ({ page }, use, info) => {
    const app = new App(page, hasScene(info));
    await use(app);
    expect(app.errors).toEqual([]);
  },
  app: async ({ unopened, site }, use) => {
    await unopened.open(site);
    await use(unopened);
  },
});

/** Starts a test on the first screen of a page that is shared with other tests. */
export const test = withSite.extend({
  app: async ({ sharedPages }, use, info) => {
    const app = await sharedPages.take(hasScene(info));
    await use(app);
    if (info.status === 'passed') await sharedPages.reset(app);
    expect(app.errors).toEqual([]);
  },
  page: ({ app }, use) => use(app.page),
  context: ({ app }, use) => use(app.page.context()),
});
