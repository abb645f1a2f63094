import { expect } from '@playwright/test';
import { test } from './app';

test('the walk-through in docs/first-design.md gives what it says', async ({ app, page }) => {
  const [results, dock] = [page.getByRole('region', { name: 'Results' }), page.getByRole('tabpanel')];
  await app.click('Full');
  await app.fill('Altitude', 550);
  await app.fill('Lifetime', 5);
  await app.click('Descending');
  await app.fill('Node time', '10:30');
  await expect(results).toContainText(/slips 75\.\d\smin earlier, from 10:30/);

  await app.unfold('Requirements');
  await app.fill('Node-time window ±', 30);
  await app.fill('Disposal time', 5);
  await app.tab('Budget');
  await expect(dock).toContainText('Without propulsion it fails on node-time window and disposal time.');
  await app.tab('Drift');
  await app.click('Find the best launch bias');
  await app.tab('Budget');
  await expect(dock).toContainText(
    /Natural decay1[45]\.\d\syears.*Down in 5 years22\.\d\sm.*fails on disposal time\./,
  );
  await app.click('Down in 5 years');
  await expect(results.getByRole('img', { name: 'Pass' })).toHaveCount(2);

  await expect(results).toContainText('it can fail on node-time window.');
  await expect(dock).toContainText(/Under a quiet Sun, disposal takes (4[5-9]|5[0-4])\./);
  await expect(app.button('Find it again')).toHaveCount(0);

  await app.click('Compare');
  await app.fill('Altitude', 620);
  await app.click('Find it again');
  await expect(dock).toContainText(/A: 550 km.*shift\s*−12\.\d\smin\s*−11\.\d\smin/);
  await page.keyboard.press('p');
  await expect(page.getByRole('region', { name: 'Story' })).toContainText('at 620 km');
});

test('a launch bias and inclination keeping replace each other', async ({ app, page }) => {
  await app.choose('Examples', 'Morning imager');
  await app.click('Find the best launch bias');
  await app.unfold('Propulsion');
  await app.field('Keep inclination').check();
  await app.settle();
  await expect(page.getByRole('img', { name: 'Fail' })).toHaveCount(0);
  await expect(page.getByRole('tabpanel')).not.toContainText('Bias +');
  await app.click('Find the best launch bias');
  await expect(app.field('Keep inclination')).not.toBeChecked();
});
