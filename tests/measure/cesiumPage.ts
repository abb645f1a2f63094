import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const FOLDER = 'node_modules/.cache/cesium';
const SITE = `${FOLDER}/node_modules/cesium/Build/Cesium`;

/** Runs in the page: bundled imagery, lighting and one orbit line, with every other effect off. */
async function drawGlobe({ globeShare }) {
  const { Cesium } = globalThis;
  const widget = new Cesium.CesiumWidget('globe', {
    baseLayer: Cesium.ImageryLayer.fromProviderAsync(
      Cesium.TileMapServiceImageryProvider.fromUrl(Cesium.buildModuleUrl('Assets/Textures/NaturalEarthII')),
    ),
    skyBox: false,
    skyAtmosphere: false,
    orderIndependentTranslucency: false,
    msaaSamples: 1,
    contextOptions: { webgl: { antialias: false } },
    creditContainer: document.createElement('div'),
    shouldAnimate: true,
  });
  const { scene, clock } = widget;
  scene.fog.enabled = false;
  Object.assign(scene.globe, { enableLighting: true, showGroundAtmosphere: false });
  clock.multiplier = 3600;
  const heightM = 6378137 * (Math.hypot(1, 1 / (globeShare * Math.tan(scene.camera.frustum.fovy / 2))) - 1);
  scene.camera.setView({ destination: Cesium.Cartesian3.fromDegrees(0, 26, heightM) });
  const positions = Array.from({ length: 121 }, (_, step) => (step * Math.PI) / 60).map(
    (angle) =>
      new Cesium.Cartesian3(6771e3 * Math.cos(angle), -825e3 * Math.sin(angle), 6720e3 * Math.sin(angle)),
  );
  const lines = scene.primitives.add(new Cesium.PolylineCollection());
  lines.add({ positions, width: 3 });
  scene.postRender.addEventListener(() => {
    probe.frames++;
    lines.modelMatrix = Cesium.Matrix4.fromRotation(Cesium.Matrix3.fromRotationZ(0.5 + probe.frames / 500));
    if (!probe.globeMs && scene.globe.tilesLoaded && scene.imageryLayers.get(0).ready && probe.frames > 1)
      probe.noteGlobe();
  });
}

/** Installs CesiumJS outside the project's dependencies, and returns a folder that serves the peer page, compressed as the app is. */
export function cesiumSite({ width, height, globeShare }) {
  if (!existsSync(SITE)) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${FOLDER}/package.json`, '{}');
    execSync('npm install --ignore-scripts cesium@1.140', { cwd: FOLDER, stdio: 'ignore' });
    const texts = readdirSync(SITE, { recursive: true }).filter((name) => /\.(js|json|xml)$/.test(name));
    for (const path of texts.map((name) => `${SITE}/${name}`))
      writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
  }
  writeFileSync(
    `${SITE}/index.html`,
    `<!doctype html><style>#globe, #globe div, canvas { width: ${width}px; height: ${height}px }</style><div id="globe"></div>
     <script src="Cesium.js"></script><script>(${drawGlobe})(${JSON.stringify({ globeShare })})</script>`,
  );
  return SITE;
}
