import { App } from './driver';

/** Loading and compiling the app takes most of a short test's time, so tests share a page, which is reset after each. */
export class SharedPages {
  /** The open apps, keyed by whether they have a 3D scene. */
  apps = new Map();

  constructor(browser, site) {
    Object.assign(this, { browser, site });
  }

  async take(hasScene) {
    if (!this.apps.has(hasScene)) {
      const app = new App(await (await this.browser.newContext()).newPage(), hasScene);
      await app.open(this.site);
      this.viewport = app.page.viewportSize();
      this.firstScreen ??= await app.shareLink();
      await this.reset(app);
      this.apps.set(hasScene, app);
    }
    return this.apps.get(hasScene);
  }

  /** Resets the app as a user would: closes whatever is open, and follows a link to the first screen. */
  async reset(app) {
    const { page } = app;
    await page.mouse.move(0, 0);
    await page.evaluate(async (link) => {
      if (document.fullscreenElement) await document.exitFullscreen();
      document.activeElement.blur();
      document.querySelector('dialog[open]')?.close();
      document.querySelector(':popover-open')?.hidePopover();
      location.href = link;
      while (location.hash) await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      document.querySelector('.notice button').click();
      localStorage.clear();
      for (const summary of document.querySelectorAll('details[open] > summary')) summary.click();
      for (const panel of document.querySelectorAll('html, main > *')) panel.scrollTop = 0;
    }, this.firstScreen);
    await page.setViewportSize(this.viewport);
    await app.settle();
  }
}
