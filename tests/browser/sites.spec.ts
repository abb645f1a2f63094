import { expect } from '@playwright/test';
import { test } from './fixtures';

test('a list of sites is previewed, and nothing is added until its columns are chosen', async ({
  app,
  page,
}) => {
  const open = (name, text) =>
    page.locator('#file-input').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  const before = JSON.parse(await app.saved()).sites;
  await open('letter.txt', 'Dear colleague');
  await expect(page.getByRole('alert')).toContainText('Heliosync opens a design file, orbital elements');

  await open('orte.csv', 'Ort;Länge;Breite\n<b>Madrid</b>;-4,25;40,43');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('button', { name: 'Add sites' })).toBeDisabled();
  await expect(dialog.getByRole('table', { name: 'First rows of the list' })).toContainText('-4,25');
  for (const [field, label] of [
    ['Name', 'Ort: <b>Madrid</b>'],
    ['Latitude', 'Breite: 40,43'],
    ['Longitude', 'Länge: -4,25'],
  ])
    await dialog.getByLabel(field, { exact: true }).selectOption({ label });
  const westSwitch = dialog.getByLabel('Positive longitudes are west');
  await westSwitch.check();
  for (const label of ['Länge: -4,25', 'Breite: 40,43'])
    await dialog.getByLabel('Latitude', { exact: true }).selectOption({ label });
  await expect(westSwitch).toBeChecked();
  await westSwitch.uncheck();
  await app.click('Swap latitude and longitude');
  await expect(dialog.locator('.site-map g')).toHaveAttribute('transform', 'translate(40.43 4.25)');
  await app.click('Swap latitude and longitude');
  await expect(dialog.locator('.site-map g')).toHaveAttribute('transform', 'translate(-4.25 -40.43)');
  await app.click('Add 1 target');
  expect(JSON.parse(await app.saved()).sites).toEqual([
    ...before,
    { name: '<b>Madrid</b>', kind: 'target', latitudeDeg: 40.43, longitudeDeg: -4.25, maskDeg: 5 },
  ]);
});
