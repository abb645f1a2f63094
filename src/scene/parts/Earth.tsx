import { useThree } from '@react-three/fiber';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { ShaderMaterial, SphereGeometry, Vector3, type Mesh, type PerspectiveCamera } from 'three';
import { RAD_PER_DEG } from '../../base/math';
import { useEveryFrame } from '../draw/registry';
import { useLive } from '../LiveScene';
import { toScene } from '../toScene';
import { firstMaps, loadSharpMap, maps } from './earthMaps';
import { ATMOSPHERE_RADII, ATMOSPHERE_SHADERS, GLOBE_SHADERS } from './earthShaders';

/** Above this radius on screen, the small map would look soft. */
const SHARP_MAP_FROM_PX = 200;

const globes = new Map<number, SphereGeometry>();

/** The coarsest globe whose outline is round to half a pixel. Without a GPU, triangles cost more than pixels. */
function globeFor(radiusPx: number): SphereGeometry {
  const sides = [48, 64, 96].find((count) => count >= Math.PI * Math.sqrt(radiusPx)) ?? 144;
  // The turn puts the pole on z and longitude 0° on x, as in the engine's frame.
  const globe = globes.get(sides) ?? new SphereGeometry(1, sides, sides / 2).rotateX(Math.PI / 2);
  globes.set(sides, globe);
  return globe;
}

export function Earth(): ReactNode {
  const globe = useRef<Mesh>(null);
  const invalidate = useThree((state) => state.invalidate);
  const camera = useThree((state) => state.camera as PerspectiveCamera);
  const { screen } = useLive();
  const [uniforms] = useState(() => ({
    ...maps,
    sun: { value: new Vector3() },
    radiiPerPixel: { value: 0.01 },
    nightGlow: { value: 0.3 },
  }));
  const [ground, air] = useMemo(
    () => [
      new ShaderMaterial({ ...GLOBE_SHADERS, uniforms, transparent: true }),
      new ShaderMaterial({ ...ATMOSPHERE_SHADERS, uniforms, transparent: true, depthWrite: false }),
    ],
    [uniforms],
  );
  useEffect(() => void firstMaps.then(() => invalidate()), [invalidate]);

  const askedForSharp = useRef(false);
  useEveryFrame(({ figure }) => {
    globe.current?.rotation.set(0, 0, figure.earthTurnDeg * RAD_PER_DEG);
    toScene(figure.now.sunDirection, uniforms.sun.value);
    const heightRadii = 2 * camera.position.length() * Math.tan((camera.fov / 2) * RAD_PER_DEG);
    uniforms.radiiPerPixel.value = heightRadii / screen.viewportPx.value.y;
    if (globe.current) globe.current.geometry = globeFor(1 / uniforms.radiiPerPixel.value);
    uniforms.nightGlow.value = figure.theme === 'dark' ? 0.3 : 0.42;
    if (askedForSharp.current || uniforms.radiiPerPixel.value > 1 / SHARP_MAP_FROM_PX) return;
    askedForSharp.current = true;
    void loadSharpMap().then(() => invalidate());
  });
  return (
    <>
      <mesh material={air} renderOrder={0} frustumCulled={false}>
        <ringGeometry args={[0.96, ATMOSPHERE_RADII, 96]} />
      </mesh>
      <mesh ref={globe} name="earth" material={ground} renderOrder={1} />
    </>
  );
}
