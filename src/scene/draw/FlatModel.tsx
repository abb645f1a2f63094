import type { ReactNode } from 'react';
import type { Vector } from '../../engine/astro/vector';
import { onQuad, type Quad } from '../ellipse';
import type { SceneState } from '../sceneState';
import { useDynamicMesh, type MeshKind } from './DynamicMesh';
import { useDrawn } from './layerHooks';

const FACETS: MeshKind = {
  renderOrder: 5,
  attributes: { position: 3, tint: 3, faceCoord: 4 },
  vertexShader: /* glsl */ `
    attribute vec3 tint;
    attribute vec4 faceCoord;
    varying vec3 vTint;
    varying vec4 vCoord;
    void main() {
      vTint = tint;
      vCoord = faceCoord;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    uniform float pixelScale;
    varying vec3 vTint;
    varying vec4 vCoord;
    void main() {
      vec2 edgePx = (1.0 - abs(vCoord.xy)) / fwidth(vCoord.xy);
      vec2 cellPx = abs(fract(vCoord.zw + 0.5) - 0.5) / max(fwidth(vCoord.zw), 1e-5);
      float seam = clamp(0.5 + 0.6 * pixelScale - min(cellPx.x, cellPx.y), 0.0, 1.0);
      float cover = clamp(min(edgePx.x, edgePx.y) + 0.5, 0.0, 1.0);
      gl_FragColor = vec4(mix(vTint, 0.3 + 0.9 * vec3(vTint.b), 0.5 * seam), cover);
    }`,
};

/** A flat face of a model. Its tint already includes the lighting. */
export interface Face {
  readonly quad: Quad;
  readonly tint: Vector;
  /** The number of solar cells along and across the face. */
  readonly cells: readonly [number, number];
}

interface FlatModelProps {
  readonly faces: (state: SceneState) => readonly Face[];
  readonly name: string;
  /** The model is large enough for lines to pass both in front of it and behind it. */
  readonly isSolid?: boolean;
}

/** Draws a small model from flat faces, which must be sorted back to front. */
export function FlatModel({ faces, name, isSolid = false }: FlatModelProps): ReactNode {
  const mesh = useDynamicMesh(FACETS);
  useDrawn(({ state }) => {
    mesh.writeQuads(faces(state), ({ quad, tint, cells }, x, y) => ({
      position: onQuad(quad, x, y),
      tint,
      faceCoord: [x, y, ((x + 1) / 2) * cells[0], ((y + 1) / 2) * cells[1]],
    }));
  });
  return (
    <primitive
      object={mesh}
      name={name}
      renderOrder={isSolid ? 1.8 : FACETS.renderOrder}
      material-depthWrite={isSolid}
    />
  );
}
