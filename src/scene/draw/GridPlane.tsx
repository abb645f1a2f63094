import type { ReactNode } from 'react';
import { dot } from '../../engine/astro/vector';
import { edgesOf } from '../curves';
import { onQuad, type Quad } from '../ellipse';
import type { SceneState } from '../sceneState';
import { useDynamicMesh, type MeshKind } from './DynamicMesh';
import { isHighlighted, addHitShape, useDrawn } from './layerHooks';
import { Stroke } from './Stroke';

// `faceCoord` holds the in-plane position from the Earth's centre (xy) and the position in the quad from −1 to 1 (zw).
const GRIDDED: MeshKind = {
  renderOrder: 2,
  attributes: { position: 3, faceCoord: 4 },
  vertexShader: /* glsl */ `
    attribute vec4 faceCoord;
        uniform float cell;
    varying vec4 vCoord;
    void main() {
      vCoord = vec4(faceCoord.xy / cell + 0.5, faceCoord.zw);
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    uniform vec3 colour;
    uniform float opacity;
    uniform float pixelScale;
        varying vec4 vCoord;
    void main() {
      vec2 cellsPerPx = fwidth(vCoord.xy);
      vec2 lines = clamp(0.5 * pixelScale + 0.5 - abs(fract(vCoord.xy) - 0.5) / cellsPerPx, 0.0, 1.0);
      // Grid lines fade where they crowd together, as on a plane seen edge-on, to avoid aliasing.
      lines *= clamp(1.3 - 5.0 * cellsPerPx, 0.0, 1.0);
      vec2 outward = vCoord.zw * vCoord.zw;
      gl_FragColor = vec4(colour, opacity * (0.6 + 0.5 * max(outward.x, outward.y) + 1.3 * max(lines.x, lines.y)));
    }`,
};

interface GridPlaneProps {
  readonly quads: (state: SceneState) => readonly Quad[];
  readonly opacity: number;
  readonly name?: string;
}

/** Draws a plane as a gridded rectangle, which shows its orientation and cannot be mistaken for an orbit. */
export function GridPlane({ quads, opacity, name = '' }: GridPlaneProps): ReactNode {
  const mesh = useDynamicMesh(GRIDDED);
  useDrawn((pass, layer) => {
    const { state } = pass;
    const drawn = quads(state);
    addHitShape(pass, layer, {
      isBackdrop: true,
      strips: drawn.map((quad) => [
        [onQuad(quad, -1, -1), onQuad(quad, 1, -1)],
        [onQuad(quad, -1, 1), onQuad(quad, 1, 1)],
      ]),
    });
    mesh.setPaint(state, layer.colour, (isHighlighted(state, layer) ? 1.7 : 1) * opacity);
    mesh.setUniform('cell', 0.195 * state.idealPlane.a);
    mesh.writeQuads(drawn, (quad, x, y) => {
      const position = onQuad(quad, x, y);
      return { position, faceCoord: [dot(position, quad.along), dot(position, quad.across), x, y] };
    });
  });
  return (
    <>
      <primitive object={mesh} name={name} />
      <Stroke
        widthPx={1.1}
        opacity={Math.min(1, 5 * opacity)}
        paths={(state) => quads(state).flatMap(edgesOf)}
      />
    </>
  );
}
