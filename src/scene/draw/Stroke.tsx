import type { ReactNode } from 'react';
import { at } from '../../base/math';
import { length, subtract } from '../../engine/astro/vector';
import type { Path } from '../curves';
import { pixelAt, type SceneState } from '../sceneState';
import {
  LINE_COLOUR_GLSL,
  SCREEN_OFFSET_GLSL,
  useDynamicMesh,
  type DynamicMesh,
  type MeshKind,
} from './DynamicMesh';
import { isHighlighted, addHitShape, useDrawn } from './layerHooks';
import { visibleTriangles } from './visibleTriangles';

// An antialiased triangle ribbon. drei's Line draws one instance per segment, which is slow without a GPU.
// `ribbonCoord` holds the side of the ribbon (±1), the distance along it in dashes, and the opacity.
const RIBBON: MeshKind = {
  renderOrder: 3,
  attributes: { position: 3, heading: 3, ribbonCoord: 3 },
  vertexShader: /* glsl */ `${SCREEN_OFFSET_GLSL}
    uniform float widthPx;
    uniform float outlinePx;
    attribute vec3 ribbonCoord;
    varying vec4 edge;
    varying vec3 viewRay;
    void main() {
      viewRay = (modelMatrix * vec4(position, 1.0)).xyz - cameraPosition;
      float halfWidthPx = (0.5 * widthPx + outlinePx) * pixelScale + 0.5;
      gl_Position = offsetOnScreen(vec2(0.0, ribbonCoord.x * halfWidthPx));
      // Multiplying by w cancels perspective correction, so the width stays constant as a line recedes.
      edge = vec4(ribbonCoord.x * halfWidthPx * gl_Position.w, gl_Position.w, ribbonCoord.yz);
    }`,
  fragmentShader: /* glsl */ `${LINE_COLOUR_GLSL}
    uniform float opacity;
    uniform float widthPx;
    uniform float outlinePx;
    uniform float pixelScale;
    varying vec4 edge;
    varying vec3 viewRay;
    void main() {
      vec3 lineColour, outline;
      coloursAt(viewRay, lineColour, outline);
      float insidePx = 0.5 * widthPx * pixelScale + 0.5 - abs(edge.x / edge.y);
      float line = clamp(insidePx, 0.0, 1.0);
      float cover = max(line, 0.55 * clamp(insidePx + outlinePx * pixelScale, 0.0, 1.0) * sign(outlinePx));
      gl_FragColor = vec4(mix(outline, lineColour, line / max(cover, 1e-3)), opacity * cover * edge.w * step(fract(edge.z), 0.6));
    }`,
};

const DASH_PX = 9;

function writeRibbons(
  mesh: DynamicMesh,
  state: SceneState,
  paths: readonly Path[],
  style: StrokeProps,
): void {
  const vertices = { position: [] as number[], heading: [] as number[], ribbonCoord: [] as number[] };
  const indices: number[] = [];
  for (const path of paths) {
    let dashes = 0;
    path.forEach((point, index) => {
      const before = at(path, Math.max(0, index - 1));
      const [dx, dy, dz] = subtract(at(path, Math.min(path.length - 1, index + 1)), before);
      const [x, y, z] = point;
      const first = vertices.position.length / 3;
      const strength = style.fading ? (index / (path.length - 1)) ** 1.5 : 1;
      if (style.dashed) dashes += length(subtract(point, before)) / (DASH_PX * pixelAt(state, point));
      if (index > 0) indices.push(first - 2, first - 1, first, first, first - 1, first + 1);
      vertices.position.push(x, y, z, x, y, z);
      vertices.heading.push(dx, dy, dz, dx, dy, dz);
      vertices.ribbonCoord.push(-1, dashes, strength, 1, dashes, strength);
    });
  }
  mesh.write(
    vertices,
    mesh.material.depthTest ? visibleTriangles(state, vertices.position, indices) : indices,
  );
}

interface StrokeProps {
  /** Each path must be smooth or straight, because joins are not mitred. Split a path at a corner. */
  readonly paths: (state: SceneState) => readonly Path[];
  readonly name?: string;
  readonly widthPx?: number;
  readonly opacity?: number;
  readonly dashed?: boolean;
  /** Adds an outline in the background colour, for lines that must be readable over any terrain. */
  readonly outlined?: boolean;
  /** Fades each path from transparent at its start to opaque at its end. */
  readonly fading?: boolean;
}

export function Stroke(props: StrokeProps): ReactNode {
  const { paths, name = '', widthPx = 1.5, opacity = 1, outlined } = props;
  const mesh = useDynamicMesh(RIBBON);
  useDrawn((pass, layer) => {
    const { state } = pass;
    const [highlighted, lines] = [isHighlighted(state, layer), paths(state)];
    addHitShape(pass, layer, { lines });
    mesh.setPaint(state, layer.colour, highlighted ? Math.sqrt(opacity) : opacity);
    mesh.material.depthTest = !layer.throughGlobe;
    mesh.setUniform('widthPx', highlighted ? widthPx + 1.2 : widthPx);
    mesh.setUniform('outlinePx', outlined ? 1.2 : 0);

    writeRibbons(mesh, state, lines, props);
  });
  return <primitive object={mesh} name={name} />;
}
