import { expect } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { catalogue, csv, OMM, tle } from '../madeUpSatellite';
import { freshTest, NO_SCENE, test } from './fixtures';

test(
  'a catalogue is searched and filtered, and an object is opened or pinned',
  NO_SCENE,
  async ({ app, page }) => {
    // The objects arrive in three batches.
    await app.openFile('all.txt', `${catalogue(5000)}\n${tle().slice(0, -9)}`);
    const dialog = page.getByRole('dialog');
    await expect(dialog.getByRole('status')).toHaveText(/^5\s?000 of 5\s?000$/);
    await expect(dialog).toContainText('line 15002: The line is cut short');
    await dialog.getByLabel('Sun-synchronous only').check();
    await dialog.getByLabel('Search').fill('sat 457');
    await expect(dialog.getByRole('status')).toHaveText(/^5 of 5\s?000$/);
    await dialog.getByRole('row', { name: 'SAT 4572' }).getByRole('button', { name: 'Open' }).click();
    await expect(app.field('Design name')).toHaveValue('SAT 4572');
    await expect(app.field('Start date')).toHaveValue('2027-03-20 06:00:00.001');
    await expect(page.getByRole('region', { name: 'Results' })).toContainText(
      'one element set says little about its drag',
    );

    await app.choose('File', 'Paste elements');
    await app.field('TLE or OMM text').fill(JSON.stringify(OMM));
    await app.click('Read');
    await app.click('Pin');
    await expect(page.getByRole('table', { name: 'Comparison' })).toContainText('A: ÉCLAIR 1');
  },
);

test(
  'text pasted onto the page is read, and unusable text gets a message that gives the reason',
  NO_SCENE,
  async ({ app, page }) => {
    const paste = (text) =>
      page.evaluate((pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text', pasted);
        document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      }, text);
    await paste('CCSDS_OPM_VERS = 2.0');
    await expect(page.getByRole('alert')).toContainText('CCSDS OPM');
    await paste(tle({ motion: ' 0.20000000' }));
    await page.getByRole('dialog').getByRole('button', { name: 'Open' }).click();
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('apogee');
    await expect(app.field('Altitude')).toHaveValue('400');
  },
);

test(
  'a history is drawn as measured points, and the drag area is fitted to it',
  NO_SCENE,
  async ({ app, page }) => {
    const history = [0, 1, 2, 3, 4].map((step) => ({
      ...OMM,
      EPOCH: `2023-0${1 + 2 * step}-01T00:00:00`,
      MEAN_MOTION: 15.2 + 0.008 * step,
    }));
    await app.openFile('history.csv', csv(history));
    await page.getByRole('row', { name: '5 epochs' }).getByRole('button', { name: 'Open' }).click();
    await app.tab('Drift');
    await expect.poll(app.chartTexts).toContain('Measured');

    await app.tab('Orbit');
    await expect(page.getByRole('region', { name: 'Results' })).toContainText('fitted to the altitude lost');
    await app.fill('Simulation date', '2023-09-01');
    // The last record's mean motion is that of an orbit at 493 km.
    await expect(app.elementValue('Altitude')).toHaveText(/^49[234]\.\d km/);
  },
);

test('an ephemeris is exported for a chosen span and step', NO_SCENE, async ({ app }) => {
  const dialog = await app.exportDialog('Orbit data');
  await dialog.getByLabel('Format').selectOption('Ephemeris (CCSDS OEM)');
  await app.field('Step').fill('0');
  await expect(app.button('Save file')).toBeDisabled();
  await expect(dialog.getByRole('alert')).toContainText('Step: Must be');
  await app.field('Step').fill('600');
  await app.field('Span').fill('0,5');
  await dialog.getByLabel('OEM version').selectOption('1.0, for GMAT');
  const oem = readFileSync(await app.download(() => app.button('Save file').click()), 'utf8');
  expect(oem).toMatch(/^CCSDS_OEM_VERS *= 1.0/);
  expect(oem.match(/^2027-/gm)).toHaveLength(73);
});

freshTest('a cancelled import does not show its error in another dialog', NO_SCENE, async ({ app, page }) => {
  const path = test.info().outputPath('cut.json');
  writeFileSync(path, `[${`${JSON.stringify(OMM)},`.repeat(60_000)}`);
  const stopped = Promise.race([
    page.workers()[0].waitForEvent('close'),
    page.waitForEvent('worker').then((worker) => worker.waitForEvent('close')),
  ]);
  await page.locator('#file-input').setInputFiles(path);

  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('Escape');
  await app.click('Share');
  await stopped;
  await expect(app.field('Link')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});
