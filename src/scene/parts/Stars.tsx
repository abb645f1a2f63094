import { PointsBuffer } from '@react-three/drei/core/Points';
import { useEffect, useState, type ReactNode } from 'react';
import { ShaderMaterial } from 'three';
import { at } from '../../base/math';
import { tableRows } from '../../base/table';
import { NORTH, onEquator, rotateToward } from '../../engine/astro/vector';
import { Layer } from '../draw/Layer';
import { useSceneRuntime } from '../SceneRuntime';

const SHADERS = {
  vertexShader: /* glsl */ `
    uniform float pixelScale;
    attribute float size; // The visual magnitude.
    varying float brightness;
    void main() {
      brightness = clamp(1.15 - 0.15 * size, 0.0, 0.9);
      gl_PointSize = (4.6 - 0.4 * size) * pixelScale;
      // A star is a direction with no distance, so it is drawn just inside the far plane.
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 0.0);
      gl_Position.z = 0.9999 * gl_Position.w;
    }`,
  fragmentShader: /* glsl */ `
    varying float brightness;
    void main() {
      gl_FragColor = vec4(0.86, 0.91, 1.0, brightness * smoothstep(0.5, 0.1, length(gl_PointCoord - 0.5)));
    }`,
};

async function loadCatalogue(): Promise<Record<'positions' | 'sizes', Float32Array>> {
  const rows = tableRows((await import('../../../assets/data/stars.csv?raw')).default).map((row) =>
    row.map(Number),
  );
  const directions = rows.flatMap((row) => rotateToward(onEquator(at(row, 0)), NORTH, at(row, 1)));
  return { positions: new Float32Array(directions), sizes: Float32Array.from(rows, (row) => at(row, 2)) };
}

/** Draws the stars to magnitude 5.6 at their J2000 positions. The catalogue loads after the first frame. */
export function Stars(): ReactNode {
  const runtime = useSceneRuntime();
  const [catalogue, setCatalogue] = useState<Awaited<ReturnType<typeof loadCatalogue>>>();
  const [material] = useState(
    () => new ShaderMaterial({ ...SHADERS, uniforms: runtime.screen, transparent: true, depthWrite: false }),
  );
  useEffect(() => {
    const catalogueLoad = runtime.firstFrame().then(loadCatalogue);
    // If the catalogue cannot be fetched, the sky stays empty.
    catalogueLoad.then(setCatalogue, () => undefined);
  }, [runtime]);
  return (
    <Layer
      name="stars"
      when={({ theme, isPlain, view }) => theme === 'dark' && !isPlain && view.preset !== 'image'}
    >
      {catalogue && (
        <PointsBuffer
          {...catalogue}
          name="stars"
          material={material}
          renderOrder={-1}
          frustumCulled={false}
        />
      )}
    </Layer>
  );
}
