import { useThree } from '@react-three/fiber';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { DoubleSide, ShaderMaterial, SphereGeometry, Vector3, type Mesh } from 'three';
import { RAD_PER_DEG } from '../../base/math';
import { dot } from '../../engine/astro/vector';
import { useEveryFrame } from '../draw/registry';
import { useLive } from '../LiveScene';
import { toScene } from '../toScene';
import { firstMaps, maps, sharpenFor } from './earthMaps';
import { ATMOSPHERE_RADII, ATMOSPHERE_SHADERS, GLOBE_SHADERS } from './earthShaders';

const SIDES = [64, 96, 144, 256];

export function Earth(): ReactNode {
  const globe = useRef<Mesh>(null);
  const invalidate = useThree((state) => state.invalidate);
  const { screen } = useLive();
  const [uniforms] = useState(() => ({
    ...maps,
    sun: { value: new Vector3() },
    pixelRad: { value: 0.01 },
    limb: { value: 1 },
    nightGlow: { value: 0 },
  }));
  const [globes] = useState(() => new Map<number, SphereGeometry>());
  const [ground, plainGround, air] = useMemo(
    () => [
      new ShaderMaterial({ ...GLOBE_SHADERS, uniforms, transparent: true }),
      new ShaderMaterial({ ...GLOBE_SHADERS, uniforms, transparent: true, defines: { PLAIN: 1 } }),
      new ShaderMaterial({
        ...ATMOSPHERE_SHADERS,
        uniforms,
        transparent: true,
        depthWrite: false,
        side: DoubleSide,
        forceSinglePass: true,
      }),
    ],
    [uniforms],
  );
  useEffect(() => void firstMaps.then(() => invalidate()), [invalidate]);

  useEveryFrame(({ figure }) => {
    if (!globe.current) return;
    const pixelRad = figure.pixelRad / screen.pixelScale.value;
    const radiusPx = 1 / (pixelRad * Math.sqrt(dot(figure.eye, figure.eye) - 1));
    // The coarsest globe whose outline is round to half a pixel. Without a GPU, triangles cost more than pixels.
    const sides = SIDES.find((count) => count >= 4 * Math.sqrt(radiusPx)) ?? Math.max(...SIDES);
    // The turn puts the pole on z and longitude 0° on x, as in the engine's frame.
    globe.current.geometry =
      globes.get(sides) ?? new SphereGeometry(1, sides, sides / 2).rotateX(Math.PI / 2);
    globes.set(sides, globe.current.geometry as SphereGeometry);
    globe.current.material = figure.isPlain ? plainGround : ground;
    globe.current.rotation.set(0, 0, figure.earthTurnDeg * RAD_PER_DEG);
    toScene(figure.now.sunDirection, uniforms.sun.value);
    uniforms.pixelRad.value = pixelRad;
    uniforms.limb.value = Math.cos(Math.PI / sides) ** 2;
    uniforms.nightGlow.value = figure.theme === 'dark' ? 0.1 : 0.34;
    void sharpenFor(radiusPx)?.then(() => invalidate());
  });
  return (
    <>
      <mesh material={air} renderOrder={0} frustumCulled={false}>
        <ringGeometry args={[0.985, ATMOSPHERE_RADII, 192, 3]} />
      </mesh>
      <mesh ref={globe} name="earth" material={ground} renderOrder={1} />
    </>
  );
}
