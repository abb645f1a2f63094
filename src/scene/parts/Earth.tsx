import { useThree } from '@react-three/fiber';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import {
  DoubleSide,
  NoBlending,
  NormalBlending,
  RingGeometry,
  ShaderMaterial,
  Vector3,
  type Mesh,
  type WebGLRenderer,
} from 'three';
import { RAD_PER_DEG } from '../../base/math';
import { dot, rotateAboutZ, type Vector } from '../../engine/astro/vector';
import { useEveryFrame } from '../draw/layerHooks';
import { submitCommands } from '../draw/submitCommands';
import { useSceneRuntime } from '../SceneRuntime';
import { showsGlobe } from '../sceneState';
import { toScene } from '../toScene';
import { ATMOSPHERE_RADII, ATMOSPHERE_SHADERS, GLOBE_SHADERS } from './earthShaders';
import {
  hasNightTexture,
  initialTextures,
  loadNightTexture,
  textures,
  upgradeTextureFor,
} from './earthTextures';
import { GlobeGeometry } from './GlobeGeometry';

/** The numbers of segments around the equator, for ever larger globes. */
const SIDES = [64, 72, 80, 96, 112, 144, 192, 256];

interface Geometries {
  readonly globe: GlobeGeometry;
  readonly atmosphere: RingGeometry;
}

const createGeometries = (sides: number): Geometries => ({
  globe: new GlobeGeometry(sides),
  // Only from close by is the atmosphere's ring curved across its width.
  atmosphere: new RingGeometry(0.985, ATMOSPHERE_RADII, sides, sides > 96 ? 3 : 1),
});

export function Earth(): ReactNode {
  const globe = useRef<Mesh>(null);
  const atmosphere = useRef<Mesh>(null);
  const invalidate = useThree((state) => state.invalidate);
  const runtime = useSceneRuntime();
  const { screen } = runtime;
  const [uniforms] = useState(() => ({
    ...textures,
    sun: { value: new Vector3() },
    pixelRad: { value: 0.01 },
    limb: { value: 1 },
    nightGlow: { value: 0 },
    exposure: { value: 1 },
  }));
  const [geometriesBySides] = useState(() => new Map<number, Geometries>());
  const [{ firstGround, ground, plainGround, air }] = useState(() => {
    const shared = { uniforms, transparent: true };
    const airOptions = { depthWrite: false, side: DoubleSide, forceSinglePass: true };
    const material = (defines: Record<string, number>): ShaderMaterial =>
      new ShaderMaterial({
        ...GLOBE_SHADERS,
        ...shared,
        defines,
        blending: defines.RIM ? NormalBlending : NoBlending,
      });
    const [plain, plainRim] = [material({ PLAIN: 1 }), material({ PLAIN: 1, RIM: 1 })];
    return {
      // One simple material draws the whole globe until its details have loaded, so that the first frame comes sooner.
      firstGround: [plainRim, plainRim, plainRim],
      ground: [material({}), material({ CITY_LIGHTS: 1 }), material({ CITY_LIGHTS: 1, RIM: 1 })],
      plainGround: [plain, plain, plainRim],
      air: new ShaderMaterial({ ...ATMOSPHERE_SHADERS, ...shared, ...airOptions }),
    };
  });
  useEffect(() => {
    for (const load of [initialTextures, runtime.firstFrame().then(loadNightTexture)])
      void load.then(() => invalidate());
  }, [runtime, invalidate]);

  useEveryFrame(({ state }) => {
    if (!globe.current || !atmosphere.current || !showsGlobe(state)) return;
    const pixelRad = state.pixelRad / screen.pixelScale.value;
    const radiusPx = 1 / (pixelRad * Math.sqrt(dot(state.eye, state.eye) - 1));
    // This is the coarsest sphere whose outline is round to half a pixel. Without a GPU, triangles cost more than pixels.
    const sides = SIDES.find((count) => count >= 4 * Math.sqrt(radiusPx)) ?? Math.max(...SIDES);
    const geometries = geometriesBySides.get(sides) ?? createGeometries(sides);
    geometriesBySides.set(sides, geometries);
    const toEarthFixed = (vector: Vector): Vector => rotateAboutZ(vector, -state.earthRotationDeg);
    geometries.globe.trimToHorizon(toEarthFixed(state.eye), toEarthFixed(state.now.sunDirection), radiusPx);
    globe.current.geometry = geometries.globe;
    atmosphere.current.geometry = geometries.atmosphere;
    globe.current.material = state.isPlain ? plainGround : hasNightTexture() ? ground : firstGround;
    globe.current.rotation.set(0, 0, state.earthRotationDeg * RAD_PER_DEG);
    toScene(state.now.sunDirection, uniforms.sun.value);
    uniforms.pixelRad.value = pixelRad;
    uniforms.limb.value = Math.cos(Math.PI / sides) ** 2;
    uniforms.nightGlow.value = state.theme === 'dark' ? 0.1 : 0.34;
    // The close-up dims the ground, so that its lines can be read over ice and desert.
    uniforms.exposure.value = state.view.preset === 'spacecraft' ? 0.36 : 1;
    void upgradeTextureFor(radiusPx)?.then(() => invalidate());
  });
  // In the first frame, the GPU can build the globe's pipeline while the other shaders are still being linked.
  const startFirstDrawing = (renderer: WebGLRenderer): void => {
    if (!runtime.state) submitCommands(renderer);
  };
  return (
    <>
      <mesh ref={atmosphere} material={air} frustumCulled={false} />
      <mesh ref={globe} name="earth" material={ground} renderOrder={1} onAfterRender={startFirstDrawing} />
    </>
  );
}
