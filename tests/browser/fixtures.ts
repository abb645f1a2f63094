import { test as base, expect } from '@playwright/test';
import { App } from './driver';
import { SharedPages } from './SharedPages';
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

/** Gives a test its own page. Use it for start-up, storage, and anything that alters the page's globals. */
export const freshTest = withSite.extend({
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

/** Starts a test on the first screen of a page that is shared with the other tests in its file. */
export const test = withSite.extend({
  sharedPages: [({ browser, site }, use) => use(new SharedPages(browser, site)), { scope: 'worker' }],
  app: async ({ sharedPages }, use, info) => {
    const app = await sharedPages.take(info.file, hasScene(info));
    await use(app);
    if (info.status === 'passed') await sharedPages.reset(app);
    expect(app.errors).toEqual([]);
  },
  page: ({ app }, use) => use(app.page),
  context: ({ app }, use) => use(app.page.context()),
});
