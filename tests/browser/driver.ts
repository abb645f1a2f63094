import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { installProbe } from './probe';

/** The topics in the header, each with its sections if it has more than one. */
export const TOPICS = {
  Orbit: [],
  Drift: [],
  Lifetime: ['Decay to re-entry', 'Altitude and launch date', 'Mission altitude'],
  Lighting: ['Eclipses', 'Ground lighting', 'Power'],
  Coverage: ['Imaging', 'Simulated image', 'Revisit', 'Constellation'],
  Contact: [],
  Δv: [],
  Trade: ['Envelope', 'Launch date', 'Compare'],
  Review: ['Requirements', 'Monte Carlo', 'Story', 'Method'],
};

export const SECTIONS = Object.entries(TOPICS).flatMap(([topic, sections]) =>
  sections.length > 0 ? sections : topic,
);

function refuseWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind === '2d' ? getContext.call(this, kind, options) : null;
  };
}

/** Drives the app as a user would. It records every console error and external request in `errors`. */
export class App {
  errors = [];
  /** How often the browser has asked whether to leave the page. The answer is always yes. */
  leavePrompts = 0;

  /** A test that never looks at the scene goes without it, which halves its time. */
  constructor(page, hasScene = true) {
    Object.assign(this, { page, hasScene });
    page.on('dialog', (dialog) => {
      if (dialog.type() === 'beforeunload') this.leavePrompts++;
      else this.errors.push('a script ran');
      void dialog.accept().catch(() => {});
    });
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    page.on('request', (request) => {
      const url = request.url();
      if (!/^(data|blob|file):/.test(url) && !url.startsWith(this.origin))
        this.errors.push(`request to ${url}`);
    });
  }

  /** Opens the app without waiting for its results. */
  async load(url) {
    this.origin = new URL(url).origin;
    await this.page.addInitScript(installProbe);
    if (!this.hasScene) await this.page.addInitScript(refuseWebGl);
    await this.page.goto(url);
  }

  async open(url) {
    await this.load(url);
    await this.settle();
  }

  frames = (count) =>
    this.page.evaluate(async (left) => {
      while (left--) await new Promise(requestAnimationFrame);
    }, count);

  /** Waits until only the Monte Carlo runs and the Trade topic's maps are still being computed, and the scene is at rest. */
  async settle() {
    await this.page.evaluate(async (hasScene) => {
      const isAtRest = () =>
        [...document.querySelectorAll('[aria-busy=true]')].every(({ ariaLabel }) =>
          /Monte Carlo runs|the envelope|the trade map/.test(ariaLabel),
        ) &&
        (hasScene
          ? document.querySelector('.scene-text')?.dataset.still === 'true'
          : document.querySelector('.webgl-status'));
      for (let calm = 0; calm < 4; calm = isAtRest() ? calm + 1 : 0) {
        // Each requested frame costs processor time, so a long wait uses a timer.
        for (; !isAtRest(); calm = 0) await new Promise((resolve) => setTimeout(resolve, 20));
        await new Promise(requestAnimationFrame);
      }
    }, this.hasScene);
  }

  waitUntilComputed = () =>
    expect(this.page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 120_000 });

  field = (label) =>
    this.page.getByLabel(label, { exact: true }).and(this.page.locator('input, select, textarea'));
  button = (name) => this.page.getByRole('button', { name, exact: true });
  /** Locates the current value in a row of the orbital elements table. */
  elementValue = (label) => this.page.locator('.elements tr', { hasText: label }).locator('td').last();

  async click(name) {
    await this.button(name).click();
    await this.settle();
  }

  async fill(label, text) {
    await this.field(label).fill(String(text));
    await this.field(label).blur();
    await this.settle();
  }

  /** Opens a topic, or a section of one, without waiting for its results. */
  async selectTab(name) {
    const topic = Object.keys(TOPICS).find((one) => TOPICS[one].includes(name)) ?? name;
    const tab = this.page.getByRole('tab', { name: topic, exact: true });
    if (topic === name || (await tab.getAttribute('aria-selected')) === 'false') await tab.click();
    if (topic !== name)
      await this.page
        .getByRole('group', { name: `${topic} sections` })
        .getByText(name, { exact: true })
        .click();
  }

  async tab(name) {
    await this.selectTab(name);
    await this.settle();
  }

  /** Chooses the best match for a name in the Find dialog. */
  async find(name) {
    await this.page.keyboard.press('Control+k');
    await this.field('Find an input, view or action').fill(name);
    await this.page.keyboard.press('Enter');
    await this.settle();
  }

  /** Pins the current design, which leaves Compare open. */
  async pin() {
    await this.tab('Compare');
    await this.click('Pin this design');
  }

  preset = (name) => this.choose('View', name);

  /** Returns the name of the camera preset that the View menu marks, or `null` for a custom view. */
  presetName = () =>
    this.page.evaluate(() => document.querySelector('.views [aria-current=true] span')?.textContent ?? null);

  async referenceFrame(name) {
    await this.choose('View', name);
    await this.page.keyboard.press('Escape');
  }

  /** Locates a verdict in the strip. */
  verdict = (label) =>
    this.page.getByRole('region', { name: 'Verdicts' }).getByRole('listitem').filter({ hasText: label });

  /** Returns the text that is drawn on the first chart, which includes the labels of its curves. */
  chartTexts = () =>
    this.page
      .locator('.uplot canvas')
      .first()
      .evaluate((canvas) => canvas.texts ?? []);

  /** Returns the window coordinates of a vertex of a named mesh. */
  screenPointOf = (name, index = 0) =>
    this.page.evaluate(
      ([mesh, at]) => {
        const { left, top, width, height } = probe.renderer.domElement.getBoundingClientRect();
        const { x, y } = probe.camera.position
          .clone()
          .fromArray(probe.vertices(mesh).at(at))
          .project(probe.camera);
        return { x: left + (width * (1 + x)) / 2, y: top + (height * (1 - y)) / 2 };
      },
      [name, index],
    );

  saved = async () => readFileSync(await this.download(() => this.choose('File', /^Save/)), 'utf8');

  async openGroup(title) {
    const summary = this.page.locator(`[data-group="${title}"] > summary`);
    if (!(await summary.evaluate(({ parentElement }) => parentElement.open))) await summary.click();
  }

  openAllGroups = () =>
    this.page
      .locator('details:not([open]) > summary')
      .evaluateAll((summaries) => summaries.forEach((summary) => summary.click()));

  async choose(menu, item) {
    await this.button(menu).click();
    await this.page.locator(':popover-open').getByRole('button', { name: item }).first().click();
    await this.settle();
  }

  /** Opens one of the Export menu's dialogs. */
  async exportDialog(item) {
    await this.choose('Export', item);
    return this.page.getByRole('dialog');
  }

  async shareLink() {
    await this.click('Share');
    await expect(this.field('Link')).toHaveValue(/#work=/);
    const link = await this.field('Link').inputValue();
    await this.page.keyboard.press('Escape');
    return link;
  }

  /** Opens the Layers menu and its groups, runs `work` in it, and closes it. */
  async inLayers(work) {
    await this.button('Layers').click();
    for (const title of ['More layers', 'Magnification']) await this.openGroup(title);
    await work(this.page.getByRole('group', { name: 'Layers', exact: true }));
    await this.page.keyboard.press('Escape');
    await this.settle();
  }

  async openFile(name, content) {
    await this.page
      .locator('#file-input')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
    await this.settle();
  }

  async dropFile(name, content, copies = 1) {
    await this.page.evaluate(
      ([fileName, text, count]) => {
        const dataTransfer = new DataTransfer();
        for (let copy = 0; copy < count; copy++) dataTransfer.items.add(new File([text], fileName));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, content, copies],
    );
    await this.settle();
  }

  openDesign = (fields) =>
    this.openFile('design.json', JSON.stringify({ format: 'heliosync-design', version: 1, ...fields }));

  /** Returns the path of the file that an action downloads. */
  async download(action) {
    const [download] = await Promise.all([
      this.page.waitForEvent('download', { timeout: 170_000 }),
      action(),
    ]);
    const path = base.info().outputPath(download.suggestedFilename());
    await download.saveAs(path);
    return path;
  }

  /** Records the jobs that the page gives to its workers. `take` returns their names since its last call. */
  async watchJobs() {
    const watcher = await this.page.evaluateHandle(() => {
      const [names, { postMessage }] = [[], Worker.prototype];
      Worker.prototype.postMessage = function (request) {
        if (request.name) names.push(request.name);
        postMessage.call(this, request);
      };
      return { names, stop: () => (Worker.prototype.postMessage = postMessage) };
    });
    return {
      take: () => watcher.evaluate(({ names }) => names.splice(0)),
      stop: () => watcher.evaluate(({ stop }) => void stop()),
    };
  }

  vertices = (name, attribute) => this.page.evaluate((args) => probe.vertices(...args), [name, attribute]);
  labels = () => this.page.evaluate(() => probe.labels);
  texts = async () => (await this.labels()).map(({ text }) => text);

  /** Returns the share of the WebGL canvas whose alpha is at least `minAlpha`. Only the globe and the boldest lines are opaque. */
  coverage = (minAlpha) =>
    this.page.evaluate((least) => {
      probe.renderer.render(probe.scene, probe.camera);
      const context = new OffscreenCanvas(100, 100).getContext('2d');
      context.drawImage(probe.renderer.domElement, 0, 0, 100, 100);
      const { data } = context.getImageData(0, 0, 100, 100);
      return data.filter((value, index) => index % 4 === 3 && value >= least).length / 1e4;
    }, minAlpha);

  globeCoverage = () => this.coverage(255);

  /** Fails on a NaN in the scene or the page, or on two labels that overlap. */
  async expectValidDisplay() {
    if (this.hasScene) expect(await this.page.evaluate(() => probe.meshesWithNaN())).toEqual([]);
    const labels = await this.labels();
    const touches = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(
      labels.flatMap((a, index) =>
        labels
          .slice(0, index)
          .filter((b) => touches(a, b))
          .map((b) => [a.text, b.text]),
      ),
    ).toEqual([]);
    expect(labels.map(({ text }) => text).join() + (await this.page.locator('body').innerText())).not.toMatch(
      /NaN|Infinity|undefined|stopped working/,
    );
  }
}
