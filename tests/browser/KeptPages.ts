import { App } from './driver';

/** Loading and compiling the app is most of a short test. So the tests of one file share a page, in their order, and each leaves it as it found it. */
export class KeptPages {
  /** By whether it has a scene. */
  apps = new Map();

  constructor(browser, site) {
    Object.assign(this, { browser, site });
  }

  async take(file, hasScene) {
    if (file !== this.file) await this.close();
    this.file = file;
    if (!this.apps.has(hasScene)) {
      const app = new App(await (await this.browser.newContext()).newPage(), hasScene);
      await app.open(this.site);
      this.viewport = app.page.viewportSize();
      this.firstScreen ??= await app.shareLink();
      await this.putBack(app);
      this.apps.set(hasScene, app);
    }
    return this.apps.get(hasScene);
  }

  /** As a user would: by closing what is open, and following a link to the first screen. */
  async putBack(app) {
    const { page } = app;
    await page.mouse.move(0, 0);
    await page.evaluate(async (link) => {
      if (document.fullscreenElement) await document.exitFullscreen();
      document.activeElement.blur();
      document.querySelector('dialog[open]')?.close();
      document.querySelector(':popover-open')?.hidePopover();
      for (const group of document.querySelectorAll('details')) group.open = false;
      location.href = link;
      while (location.hash) await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      document.querySelector('.notice button').click();
      for (const panel of document.querySelectorAll('html, main > *')) panel.scrollTop = 0;
    }, this.firstScreen);
    await page.setViewportSize(this.viewport);
    await app.settle();
  }

  async close() {
    for (const { page } of this.apps.values()) await page.context().close();
    this.apps.clear();
  }
}
