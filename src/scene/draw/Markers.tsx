import type { ReactNode } from 'react';
import { ORIGIN, subtract, type Vector } from '../../engine/astro/vector';
import type { Path } from '../curves';
import type { SceneState } from '../sceneState';
import { LINE_COLOUR_GLSL, SCREEN_OFFSET_GLSL, useDynamicMesh, type MeshKind } from './DynamicMesh';
import { isHighlighted, addHitShape, useDrawn } from './layerHooks';

const SHAPES = ['dot', 'ring', 'arrow', 'circle', 'sun', 'handle'] as const;

// Each shape is a signed distance field on a square from −1 to 1, which gives smooth edges at any size.
const SPRITE: MeshKind = {
  renderOrder: 4,
  attributes: { position: 3, heading: 3, corner: 2 },
  vertexShader: /* glsl */ `${SCREEN_OFFSET_GLSL}
    uniform float sizePx;
    attribute vec2 corner;
    varying vec3 vMarker;
    varying vec3 viewRay;
    void main() {
      viewRay = (modelMatrix * vec4(position, 1.0)).xyz - cameraPosition;
      float halfPx = 0.5 * sizePx * pixelScale;
      vMarker = vec3(corner * (1.0 + 2.0 / halfPx), halfPx);
      gl_Position = offsetOnScreen(vMarker.xy * halfPx);
    }`,
  fragmentShader: /* glsl */ `${LINE_COLOUR_GLSL}
    uniform float opacity;
    uniform int shape;
    varying vec3 vMarker;
    varying vec3 viewRay;
    void main() {
      vec3 lineColour, outline;
      coloursAt(viewRay, lineColour, outline);
      vec2 p = vMarker.xy;
      float r = length(p);
      float d = r - 1.0;
      if (shape == 1) d = abs(r - 0.8) - 0.2;
      if (shape == 2) d = max(0.92 * abs(p.y) + 0.39 * (p.x - 0.45), -1.0 - p.x + 0.4 * (0.6 - abs(p.y)));
      if (shape == 3) d = abs(r - 0.94) - 0.05;
      if (shape == 5) d = min(r - 0.36, abs(r - 0.86) - 0.13);
      float glow = 0.0;
      if (shape == 4) { d = r - 0.13; glow = max(0.0, 1.0 - r) * (0.2 * exp(-2.0 * r) + 2.2 * exp(-9.0 * r)); }
      float body = max(min(glow, 1.0), clamp(0.5 - d * vMarker.z, 0.0, 1.0));
      // An outline in the background colour keeps a marker readable over ice and desert.
      float outlineAlpha = shape == 4 ? 0.0 : 0.7 * clamp(1.8 - (shape == 5 ? r - 1.0 : d) * vMarker.z, 0.0, 1.0);
      vec3 sunlight = mix(lineColour * vec3(1.0, 0.9, 0.75) + outline * vec3(0.5, 0.3, 0.0), vec3(1.0), (1.0 - outline.r) * smoothstep(0.2, 0.08, r));
      gl_FragColor = vec4(shape == 4 ? sunlight : mix(outline, lineColour, body), opacity * max(body, outlineAlpha));
    }`,
};

export interface Mark {
  readonly at: Vector;
  /** The direction in which an arrow marker points. */
  readonly heading?: Vector;
}

/** Returns the arrowhead marker for the end of a path. */
export function arrowheadOf(path: Path): Mark[] {
  const [before, end] = path.slice(-2);
  return before && end ? [{ at: end, heading: subtract(end, before) }] : [];
}

interface MarkersProps {
  readonly marks: (state: SceneState) => readonly Mark[];
  readonly shape: (typeof SHAPES)[number];
  readonly sizePx: number;
  readonly name?: string;
}

/** Draws billboard markers of constant screen size, batched into one mesh. */
export function Markers({ marks, shape, sizePx, name = '' }: MarkersProps): ReactNode {
  const mesh = useDynamicMesh(SPRITE);
  useDrawn((pass, layer) => {
    const { state } = pass;
    const drawn = marks(state);
    addHitShape(pass, layer, { points: drawn.map(({ at }) => at), radiusPx: Math.min(18, sizePx / 2) });

    mesh.setPaint(state, layer.colour, 1);
    mesh.material.depthTest = !layer.throughGlobe;

    mesh.setUniform('shape', SHAPES.indexOf(shape));
    mesh.setUniform('sizePx', isHighlighted(state, layer) ? 1.4 * sizePx : sizePx);
    mesh.writeQuads(drawn, ({ at, heading = ORIGIN }, x, y) => ({ position: at, heading, corner: [x, y] }));
  });
  return <primitive object={mesh} name={name} />;
}
