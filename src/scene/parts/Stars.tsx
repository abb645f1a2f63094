import { useThree } from '@react-three/fiber';
import { useEffect, useState, type ReactNode } from 'react';
import { BufferGeometry, Float32BufferAttribute, Points, ShaderMaterial } from 'three';
import { at } from '../../base/math';
import { tableRows } from '../../base/table';
import { NORTH, onEquator, rotateToward } from '../../engine/astro/vector';
import { Layer } from '../draw/Layer';
import { useLive } from '../LiveScene';

const SHADERS = {
  vertexShader: /* glsl */ `
    uniform float pixelScale;
    attribute float magnitude;
    varying float brightness;
    void main() {
      brightness = clamp(1.15 - 0.15 * magnitude, 0.0, 0.9);
      gl_PointSize = (4.6 - 0.4 * magnitude) * pixelScale;
      // A direction has no distance, so it goes just inside the far plane.
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 0.0);
      gl_Position.z = 0.9999 * gl_Position.w;
    }`,
  fragmentShader: /* glsl */ `
    varying float brightness;
    void main() {
      gl_FragColor = vec4(0.86, 0.91, 1.0, brightness * smoothstep(0.5, 0.1, length(gl_PointCoord - 0.5)));
    }`,
};

/** The stars of J2000 to magnitude 5.6. They arrive after the first frame. */
export function Stars(): ReactNode {
  const live = useLive();
  const invalidate = useThree((state) => state.invalidate);
  const [stars] = useState(
    () =>
      new Points(
        new BufferGeometry(),
        new ShaderMaterial({ ...SHADERS, uniforms: live.screen, transparent: true, depthWrite: false }),
      ),
  );
  useEffect(() => {
    const fill = ({ default: csv }: { default: string }): void => {
      const rows = tableRows(csv).map((row) => row.map(Number));
      const directions = rows.flatMap(([eastDeg = 0, northDeg = 0]) =>
        rotateToward(onEquator(eastDeg), NORTH, northDeg),
      );
      stars.geometry = new BufferGeometry()
        .setAttribute('position', new Float32BufferAttribute(directions, 3))
        .setAttribute(
          'magnitude',
          new Float32BufferAttribute(
            rows.map((row) => at(row, 2)),
            1,
          ),
        );
      invalidate();
    };
    // If they cannot be fetched, the sky stays plain.
    live
      .firstFrame()
      .then(() => import('../../../assets/data/stars.csv?raw'))
      .then(fill, () => undefined);
  }, [live, stars, invalidate]);
  return (
    <Layer name="stars" when={({ theme, isPlain }) => theme === 'dark' && !isPlain}>
      <primitive object={stars} name="stars" renderOrder={-1} frustumCulled={false} />
    </Layer>
  );
}
