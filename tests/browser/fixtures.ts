import { test as base, expect } from '@playwright/test';
import { App } from './driver';
import { KeptPages } from './KeptPages';
import { serveSite } from './serveSite';

export const NO_SCENE = { tag: '@no-scene' };

export const HOSTILE_NAME = '</script><img src=x onerror=alert(1)>';

const hasScene = ({ tags }) => !tags.includes(NO_SCENE.tag);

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
});

/** In a page that is loaded for this test alone: for start-up, storage, and anything that tampers with the page. */
export const freshTest = withSite.extend({
  unopened: async ({ page }, use, info) => {
    const app = new App(page, hasScene(info));
    await use(app);
    expect(app.faults).toEqual([]);
  },
  app: async ({ unopened, site }, use) => {
    await unopened.open(site);
    await use(unopened);
  },
});

/** On the first screen, in a page that the tests before it in the file have used. */
export const test = withSite.extend({
  keptPages: [({ browser, site }, use) => use(new KeptPages(browser, site)), { scope: 'worker' }],
  app: async ({ keptPages }, use, info) => {
    const app = await keptPages.take(info.file, hasScene(info));
    await use(app);
    if (info.status === 'passed') await keptPages.putBack(app);
    expect(app.faults).toEqual([]);
  },
  page: ({ app }, use) => use(app.page),
  context: ({ app }, use) => use(app.page.context()),
});
