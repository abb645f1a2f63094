import { expect } from '@playwright/test';
import { fixture } from '../fixture';
import { App, TOPICS } from './driver';
import { HOSTILE_NAME, LONG_NO_SCENE, NO_SCENE, freshTest, test } from './fixtures';

const reload = async (app) => {
  await app.page.reload();
  await app.settle();
};

freshTest('work is there after a reload, and an example never overwrites it', async ({ app }) => {
  await app.fill('Design name', 'Mine');
  await app.fill('Altitude', 612);
  await app.preset('North pole');
  await reload(app);
  await expect(app.field('Altitude')).toHaveValue('612');
  await expect.poll(app.presetName).toBe('North pole');
  await app.choose('Examples', 'Space station');
  await reload(app);
  await app.choose('File', /^Mine/);
  await expect(app.field('Altitude')).toHaveValue('612');
});

freshTest('two tabs keep their own work', NO_SCENE, async ({ app, context, site }) => {
  await app.fill('Altitude', 500);
  const other = new App(await context.newPage(), false);
  await other.open(site);
  await other.fill('Altitude', 800);
  await reload(other);
  await other.page.close();
  await reload(app);
  await expect(app.field('Altitude')).toHaveValue('500');
  await app.choose('File', '800 km');
  await expect(app.field('Altitude')).toHaveValue('800');
});

const fillStorage = (page) =>
  page.evaluate(() => {
    for (let [length, count] = [2 ** 20, 0]; length >= 1;)
      try {
        localStorage.setItem(`filler ${count++}`, 'x'.repeat(length));
      } catch {
        length >>= 1;
      }
  });

freshTest(
  'with full storage, no edit is lost without a warning and a prompt',
  NO_SCENE,
  async ({ app, page, context, site }) => {
    await app.field('Altitude').click();
    await app.fill('Altitude', 541);
    await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain('541');
    const other = new App(await context.newPage(), false);
    await other.open(site);
    await fillStorage(other.page);
    // The second tab opened the first tab's entry, and there is no room for both versions.
    await other.fill('Altitude', 612);
    await expect(page.getByRole('alert')).toContainText('storage is full');
    await other.page.close();

    await app.openDesign({ name: 'Another' });
    await expect(page.getByRole('status').filter({ hasText: 'Opened design.json' })).toBeVisible();
    await expect(page.getByRole('alert')).toContainText('could not store “Worked example”');
    await app.click('Undo');
    await expect(app.field('Altitude')).toHaveValue('541');
    await reload(app);
    expect(app.leavePrompts).toBe(1);

    await expect(app.field('Altitude')).toHaveValue('541');
    await expect(page.getByRole('alert')).toContainText('storage is full');
    await app.saved();
    await page.reload();
    expect(app.leavePrompts).toBe(1);
  },
);

const STORAGE_FAULTS = {
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    }),
  blocked: () =>
    ['localStorage', 'sessionStorage'].forEach((name) =>
      Object.defineProperty(globalThis, name, {
        get: () => {
          throw new DOMException('', 'SecurityError');
        },
      }),
    ),
  'could not be read': () => localStorage.setItem('heliosync.work.1.a', '{"version": 1, "des'),
};

for (const [cause, fault] of Object.entries(STORAGE_FAULTS)) {
  freshTest(
    `storage fault "${cause}" gives a notice, and the app still works`,
    NO_SCENE,
    async ({ unopened: app, page, site }) => {
      await page.addInitScript(fault);
      await app.open(site);
      await app.fill('Altitude', 700);
      await expect(page.getByRole('alert')).toContainText(cause);
      await expect(app.elementValue('Inclination')).toHaveText('98.171°');
    },
  );
}

freshTest('version 1 storage and links open whole', async ({ unopened: app, page, site }) => {
  const expectStoredWork = async () => {
    await expect(app.field('Design name')).toHaveValue('Stored imager');
    await expect(app.field('Node time')).toHaveValue('10:30');
    await expect.poll(app.texts).toEqual(expect.arrayContaining(['A: Morning imager', '1 Jan 2029']));
  };
  await app.load(site + String(fixture('stored/link-v1.txt')).trim());
  await expectStoredWork();

  await page.goto('about:blank');
  await page.addInitScript(
    (work) => {
      if (location.protocol === 'about:') return;
      sessionStorage.clear();
      localStorage.clear();
      localStorage.setItem('heliosync.work.1.a', work);
    },
    String(fixture('stored/work-v1.json')),
  );
  await page.goto(site);
  await expectStoredWork();
});

freshTest(
  'a released link with every optional key restores the design, the pin and the tab',
  NO_SCENE,
  async ({ unopened: app, page, site }) => {
    await app.load(site + String(fixture('stored/link-v1-all-keys.txt')).trim());
    await expect(page.getByRole('button', { name: 'Constellation', pressed: true })).toBeVisible();
    expect(JSON.parse(await app.saved())).toMatchObject(
      JSON.parse(fixture('stored/design-v1-all-keys.json')),
    );
    await app.selectTab('Compare');
    await expect(page.getByRole('table', { name: 'Comparison' })).toContainText('C: Pinned');
  },
);

freshTest(
  'a link restores the design, whatever its name, and the view in a fresh browser',
  async ({ app, page, openElsewhere, site }) => {
    const name = `METEOR-M 2 & #3 / مصر ${HOSTILE_NAME}`;
    await app.fill('Design name', name);
    await app.fill('Altitude', 820);
    await app.referenceFrame('Inertial');
    await page.keyboard.press('ArrowLeft');
    await app.fill('Simulation date', '2027-08-01 06:00');
    expect(page.url()).toBe(site);
    const other = await openElsewhere(await app.shareLink());
    await expect(other.field('Design name')).toHaveValue(name);
    const camera = (one) =>
      one.page.evaluate(() => probe.camera.position.toArray().map((value) => value.toFixed(3)));
    expect(await camera(other)).toEqual(await camera(app));
    expect(await other.texts()).toEqual(await app.texts());
  },
);

test(
  'a truncated link gets a message, and opening a valid link can be undone',
  NO_SCENE,
  async ({ app, page }) => {
    const link = await app.shareLink();
    await app.fill('Altitude', 777);
    await page.goto(link.slice(0, -9));
    await expect(page.getByRole('alert')).toContainText('cut off');
    await page.goto(link);
    await expect(app.field('Altitude')).toHaveValue('400');
    await app.click('Undo');
    await expect(app.field('Altitude')).toHaveValue('777');
  },
);

test('a dropped file is opened, but several at once are refused', NO_SCENE, async ({ app }) => {
  await app.dropFile('dropped.json', String(fixture('stored/design-v1.json')), 2);
  await expect(app.page.getByText('Drop one file at a time')).toBeVisible();
  await expect(app.field('Altitude')).not.toHaveValue('620');
  await app.dropFile('dropped.json', String(fixture('stored/design-v1.json')));
  await expect(app.field('Altitude')).toHaveValue('620');
});

const savedNames = async (app) => {
  await app.button('File').click();
  const names = await app.page.locator('.recent').allInnerTexts();
  await app.page.keyboard.press('Escape');
  return names.map((text) => text.split('\n')[0]).sort();
};

freshTest(
  'three saved designs keep one entry each through 21 reloads',
  LONG_NO_SCENE,
  async ({ app, page }) => {
    await page.setViewportSize({ width: 1100, height: 500 });
    for (const [index, name] of ['One', 'Two', 'Three'].entries()) {
      await app.fill('Design name', name);
      await app.fill('Altitude', 500 + index);
      await app.download(() => app.choose('File', /^Save/));
    }
    for (let round = 0; round < 21; round++) {
      await page.reload();
      await app.field('Altitude').fill(String(600 + round));
    }
    await reload(app);
    await expect(app.field('Altitude')).toHaveValue('620');
    expect(await savedNames(app)).toEqual(['One', 'Three', 'Two']);
  },
);

test('Escape restores the design exactly, in every field', LONG_NO_SCENE, async ({ app, page }) => {
  await app.choose('Examples', 'Sentinel-2');
  const { saved } = app;
  const sentinel = JSON.parse(await saved());
  // Every keystroke starts an assessment, whose cost grows with the design life and the time to re-entry.
  const orbit = { ...sentinel.orbit, repeat: { revolutions: 63, days: 4 } };
  await app.openDesign({ ...sentinel, orbit, lifetimeYears: 0.05 });
  const before = await saved();
  const checked = new Set();
  for (const topic of Object.keys(TOPICS)) {
    await app.tab(topic);
    await app.openAllGroups();
    for (const field of await page.locator('.design input[type=text]').all()) {
      const label = await field.evaluate((input) => input.labels[0].textContent);
      if (checked.has(label)) continue;
      checked.add(label);
      await field.press('ArrowUp');
      await field.fill('700');
      await field.press('Escape');
    }
  }
  expect(checked.size).toBeGreaterThan(50);
  expect(await saved()).toBe(before);
});

freshTest(
  'pins keep their letters through a reload, and Undo brings them back after a link',
  NO_SCENE,
  async ({ app, page }) => {
    const link = await app.shareLink();
    for (const name of ['First', 'Second']) {
      await app.fill('Design name', name);
      await app.fill('Altitude', 400 + 50 * name.length);
      await app.pin();
    }
    await page.getByRole('button', { name: 'Unpin A' }).click();
    await reload(app);
    const table = page.getByRole('table', { name: 'Comparison' });
    await expect(table).toContainText('B: Second');
    await page.goto(link);
    await expect(app.field('Altitude')).toHaveValue('400');
    await app.click('Undo');
    await app.tab('Compare');
    await expect(table).toContainText('B: Second');
  },
);

for (const language of ['C', 'en-US@posix']) {
  freshTest(
    `charts are drawn when the browser's language is ${language}`,
    NO_SCENE,
    async ({ unopened: app, page, site }) => {
      await page.addInitScript(
        (value) =>
          Object.defineProperty(Navigator.prototype, 'language', { get: () => value, configurable: true }),
        language,
      );
      await app.open(site);
      await app.click('Full');
      await app.tab('Drift');
      await expect(page.locator('.uplot').first()).toBeVisible();
      await app.expectValidDisplay();
    },
  );
}

freshTest(
  'a double click does not remove saved work, and a second click does',
  NO_SCENE,
  async ({ app, page }) => {
    await app.fill('Altitude', 612);
    await app.choose('Examples', 'Space station');
    await app.click('File');
    const entry = page.locator('.recent', { hasText: '612 km' });
    await entry.getByRole('button', { name: 'Remove from this browser' }).dblclick();
    await expect(entry).toHaveCount(1);
    await entry.getByRole('button', { name: 'Remove permanently' }).click();
    await expect(entry).toHaveCount(0);
  },
);
