import type { ReactNode } from 'react';
import type { Vector } from '../../engine/astro/vector';
import { onPanel, type Panel } from '../ellipse';
import type { Figure } from '../figure';
import { quadIndices, useDynamicMesh, type MeshKind } from './DynamicMesh';
import { useDrawn } from './registry';

const FACETS: MeshKind = {
  renderOrder: 5,
  attributes: { position: 3, tint: 3, spot: 4 },
  vertexShader: /* glsl */ `
    attribute vec3 tint;
    attribute vec4 spot;
    varying vec3 paint;
    varying vec4 place;
    void main() {
      paint = tint;
      place = spot;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    uniform float pixelScale;
    varying vec3 paint;
    varying vec4 place;
    void main() {
      vec2 edgePx = (1.0 - abs(place.xy)) / fwidth(place.xy);
      vec2 cellPx = abs(fract(place.zw + 0.5) - 0.5) / max(fwidth(place.zw), 1e-5);
      float seam = clamp(0.5 + 0.6 * pixelScale - min(cellPx.x, cellPx.y), 0.0, 1.0);
      float cover = clamp(min(edgePx.x, edgePx.y) + 0.5, 0.0, 1.0);
      gl_FragColor = vec4(mix(paint, 0.3 + 0.9 * vec3(paint.b), 0.5 * seam), cover);
    }`,
};

/** A flat face of a model, already lit. */
export interface Face {
  readonly panel: Panel;
  readonly tint: Vector;
  /** How many cells it is ruled into, along and across. */
  readonly cells: readonly [number, number];
}

/** A few faces, painted from the back. Each smooths its own edges. */
export function Solid({
  faces,
  name,
}: {
  faces: (figure: Figure) => readonly Face[];
  name: string;
}): ReactNode {
  const mesh = useDynamicMesh(FACETS);
  useDrawn(({ figure }) => {
    const vertices = { position: [] as number[], tint: [] as number[], spot: [] as number[] };
    const indices: number[] = [];
    faces(figure).forEach(({ panel, tint, cells }, index) => {
      for (const [x, y] of [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
      ] as const) {
        vertices.position.push(...onPanel(panel, 2 * x - 1, 2 * y - 1));
        vertices.tint.push(...tint);
        vertices.spot.push(2 * x - 1, 2 * y - 1, x * cells[0], y * cells[1]);
      }
      indices.push(...quadIndices(index));
    });
    mesh.write(vertices, indices);
  });
  return <primitive object={mesh} name={name} />;
}
