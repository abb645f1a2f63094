import { expect } from '@playwright/test';
import { Vector3 } from 'three';
import { NO_SCENE, test } from './fixtures';

test('the Lighting topic gives eclipse seasons and ground lighting, and puts the shadow in the scene', async ({
  app,
  page,
}) => {
  await app.openDesign({
    model: 'full',
    epoch: '2027-06-21',
    orbit: { altitudeKm: 696, inclinationDeg: 98.18, ltan: '18:00' },
  });
  await app.click('Go to launch');
  await app.tab('Lighting');
  const panel = page.getByRole('tabpanel');
  await expect(panel).toContainText(
    /Eclipse-free seasons cover 7\d% of the mission: \d+ (Jul|Aug) 2027 to \d+ May 2028/,
  );
  await expect(panel.getByRole('figure', { name: 'Beta angle' })).toContainText('58.4°');
  await app.tab('Ground lighting');
  await panel.getByLabel('Ground lighting quantity').selectOption('Shadow length');
  await panel.locator('.heatmap .cells').hover();
  await expect(panel).toContainText(/Dec 2027, [01]°[NS]?: 1[78]:\d\d true solar time/);

  await app.tab('Eclipses');
  expect((await app.texts()).join()).toMatch(/Eclipse 18\.\d min/);
  expect(await app.texts()).toContain('β 58.4°');
  const sun = new Vector3(...(await app.vertices('sun line')).at(-1)).normalize();
  const arc = (await app.vertices('eclipsed arc')).map((point) => new Vector3(...point));
  expect(arc.length).toBeGreaterThan(10);
  expect(arc.every((point) => point.dot(sun) < 0 && point.clone().cross(sun).length() < 1.001)).toBe(true);
  await app.expectValidDisplay();
});

test('a repeat cycle is adopted from the list, with the frozen eccentricity', NO_SCENE, async ({ app }) => {
  await app.fill('Altitude', 786);
  await app.openGroup('Repeat ground track');
  await app.click('143/10');
  await expect(app.field('Altitude')).toHaveValue(/^786\.1/);
  await app.openGroup('Inclination and shape');
  await app.field('Frozen eccentricity').check();
  await expect(app.field('Eccentricity')).toHaveValue(/^0\.00114/);
  await app.choose('Examples', 'Landsat 8');
  await expect(app.field('Altitude')).toHaveValue(/^699\.[56]/);
});

test('a site is clicked on the map and typed in, and an imaging opportunity moves the satellite over it', async ({
  app,
  page,
}) => {
  await app.choose('Examples', 'Morning imager');
  await app.click('Go to launch');
  await app.tab('Coverage');
  const panel = page.getByRole('tabpanel');
  await expect(panel.getByRole('row', { name: 'GSD' })).toContainText(/3\.0[23] m\s*2\.99 m/);
  await app.fill('Design life', 1);
  await panel.getByRole('img', { name: 'Map' }).click();
  await expect(app.field('Longitude')).toHaveValue(/^-?0(\.\d)?$/);
  await app.fill('Latitude', '33°55′12″ S');
  await expect(app.field('Latitude')).toHaveValue('-33.92');
  await expect(panel).toContainText(
    /Imaging opportunities in 1 year: \d+\. The maximum revisit time is \d+ days/,
  );

  await panel.locator('.choices tbody tr').nth(2).click();
  await app.preset('Follow satellite');
  const satellite = new Vector3(...(await app.vertices('satellite'))[0]);
  const site = new Vector3(...(await app.vertices('sites')).at(-1));
  expect(satellite.angleTo(site)).toBeLessThan(0.06);
  const track = (await app.vertices('ground track')).map((point) => new Vector3(...point).angleTo(satellite));
  expect(Math.min(...track)).toBeLessThan(0.03);

  await app.click('Make this a ground station');
  await app.tab('Contact');
  await app.fill('Elevation mask', 10);
  await expect(panel).toContainText(/Daily contact averages \d+\.\d min, with \d+ passes in the 30 days/);
});

test('in the Earth-fixed frame the ground stands still', async ({ app, page }) => {
  await app.click('Orbit');
  await app.click('Go to launch');
  await app.referenceFrame('Earth-fixed');
  const overGround = () =>
    page.evaluate(() =>
      probe.scene.getObjectByName('earth').worldToLocal(probe.camera.position.clone()).toArray(),
    );
  const before = new Vector3(...(await overGround()));
  await app.fill('Simulation date', '2027-03-20 17:00');
  expect(new Vector3(...(await overGround())).angleTo(before)).toBeLessThan(1e-4);
});
