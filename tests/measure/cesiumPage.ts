import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const FOLDER = resolve('node_modules/.cache/cesium');
const SITE = `${FOLDER}/site`;
const ENGINE = `${FOLDER}/node_modules/@cesium/engine`;
const IMPORTS =
  'buildModuleUrl, Cartesian3, CesiumWidget, ImageryLayer, Matrix3, Matrix4, PolylineCollection, TileMapServiceImageryProvider';

/** Bundled imagery, lighting and one orbit line, with every other effect off. In orbit time it has a ground track too. */
const PAGE = `
import { ${IMPORTS} } from '@cesium/engine';
const { width, height, globeShare, isOrbitTime } = JSON.parse(decodeURIComponent(location.hash.slice(1)));
document.head.appendChild(document.createElement('style')).textContent = '#globe, #globe div, canvas { width: ' + width + 'px; height: ' + height + 'px }';
const { scene, clock } = new CesiumWidget('globe', {
  baseLayer: ImageryLayer.fromProviderAsync(TileMapServiceImageryProvider.fromUrl(buildModuleUrl('Assets/Textures/NaturalEarthII'))),
  skyBox: false,
  skyAtmosphere: false,
  orderIndependentTranslucency: false,
  msaaSamples: 1,
  scene3DOnly: true,
  contextOptions: { webgl: { antialias: false } },
  creditContainer: document.createElement('div'),
  shouldAnimate: true,
});
scene.fog.enabled = false;
scene.logarithmicDepthBuffer = false;
Object.assign(scene.globe, { enableLighting: true, showGroundAtmosphere: false });
clock.multiplier = isOrbitTime ? 280 : 3600;
const heightM = 6378137 * (Math.hypot(1, 1 / (globeShare * Math.tan(scene.camera.frustum.fovy / 2))) - 1);
scene.camera.setView({ destination: Cartesian3.fromDegrees(0, 26, heightM) });
const loop = (radiusM, turnRad) =>
  Array.from({ length: 181 }, (_, step) => turnRad + (step * Math.PI) / 90).map(
    (angle) => new Cartesian3(radiusM * Math.cos(angle), -0.122 * radiusM * Math.sin(angle), 0.9925 * radiusM * Math.sin(angle)),
  );
const lines = scene.primitives.add(new PolylineCollection());
lines.add({ positions: loop(6771e3, 0), width: 3 });
const track = isOrbitTime && lines.add({ positions: loop(6390e3, 0), width: 2 });
scene.postRender.addEventListener(() => {
  probe.frames++;
  lines.modelMatrix = Matrix4.fromRotation(Matrix3.fromRotationZ(0.5 + probe.frames / 500));
  if (track) track.positions = loop(6390e3, probe.frames / 100);
  if (!probe.globeMs && scene.globe.tilesLoaded && scene.imageryLayers.get(0).ready && probe.frames > 1) probe.noteGlobe();
});`;

/** Installs the engine of CesiumJS 1.140 outside the project's dependencies, bundles only what the page imports, and compresses it as the app is. */
export async function cesiumSite() {
  if (!existsSync(ENGINE)) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${FOLDER}/package.json`, '{}');
    execSync('npm install --ignore-scripts cesium@1.140', { cwd: FOLDER, stdio: 'ignore' });
  }
  writeFileSync(`${FOLDER}/page.js`, PAGE);
  writeFileSync(
    `${FOLDER}/index.html`,
    '<!doctype html><div id="globe"></div><script>CESIUM_BASE_URL = "./"</script><script type="module" src="./page.js"></script>',
  );
  await build({ configFile: false, root: FOLDER, base: './', logLevel: 'error', build: { outDir: SITE } });
  cpSync(`${ENGINE}/Source/Assets`, `${SITE}/Assets`, { recursive: true });
  cpSync(`${ENGINE}/Build/Workers`, `${SITE}/Workers`, { recursive: true });
  for (const name of readdirSync(SITE, { recursive: true }).filter((one) => /\.(js|json|xml)$/.test(one)))
    writeFileSync(`${SITE}/${name}.gz`, gzipSync(readFileSync(`${SITE}/${name}`), { level: 9 }));
  return SITE;
}
