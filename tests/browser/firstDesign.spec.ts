import { expect, test } from './app';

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

  await app.click('Compare');
  await app.fill('Altitude', 620);
  await expect(dock).toContainText('A: 550 km');
  await page.keyboard.press('p');
  await expect(page.getByRole('region', { name: 'Story' })).toContainText('at 620 km');
});
