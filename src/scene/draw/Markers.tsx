import type { ReactNode } from 'react';
import { ORIGIN, subtract, type Vector } from '../../engine/astro/vector';
import type { Path } from '../curves';
import type { Figure } from '../figure';
import { INK_GLSL, NUDGE_GLSL, quadIndices, useDynamicMesh, type MeshKind } from './DynamicMesh';
import { isLit, trace, useDrawn } from './registry';

const SHAPES = ['dot', 'ring', 'arrow', 'loupe', 'sun', 'knob'] as const;

// Each shape is a signed distance in a square from −1 to 1, which gives smooth edges at any size.
const SPRITE: MeshKind = {
  renderOrder: 4,
  attributes: { position: 3, heading: 3, corner: 2 },
  vertexShader: /* glsl */ `${NUDGE_GLSL}
    uniform float sizePx;
    attribute vec2 corner;
    varying vec3 spot;
    varying vec3 sight;
    void main() {
      sight = (modelMatrix * vec4(position, 1.0)).xyz - cameraPosition;
      float halfPx = 0.5 * sizePx * pixelScale;
      spot = vec3(corner * (1.0 + 2.0 / halfPx), halfPx);
      gl_Position = nudged(spot.xy * halfPx);
    }`,
  fragmentShader: /* glsl */ `${INK_GLSL}
    uniform float opacity;
    uniform int shape;
    varying vec3 spot;
    varying vec3 sight;
    void main() {
      vec3 ink, casing;
      inkAt(sight, ink, casing);
      vec2 p = spot.xy;
      float r = length(p);
      float d = r - 1.0;
      if (shape == 1) d = abs(r - 0.8) - 0.2;
      if (shape == 2) d = max(0.92 * abs(p.y) + 0.39 * (p.x - 0.45), -1.0 - p.x + 0.4 * (0.6 - abs(p.y)));
      if (shape == 3) d = abs(r - 0.94) - 0.05;
      if (shape == 5) d = min(r - 0.36, abs(r - 0.86) - 0.13);
      float glow = 0.0;
      if (shape == 4) { d = r - 0.13; glow = max(0.0, 1.0 - r) * (0.2 * exp(-2.0 * r) + 2.2 * exp(-9.0 * r)); }
      float body = max(min(glow, 1.0), clamp(0.5 - d * spot.z, 0.0, 1.0));
      // A rim in the background's colour keeps a symbol readable over ice and cloud.
      float rim = shape == 4 ? 0.0 : 0.7 * clamp(1.8 - (shape == 5 ? r - 1.0 : d) * spot.z, 0.0, 1.0);
      vec3 sunlight = mix(ink * vec3(1.0, 0.9, 0.75) + casing * vec3(0.5, 0.3, 0.0), vec3(1.0), (1.0 - casing.r) * smoothstep(0.2, 0.08, r));
      gl_FragColor = vec4(shape == 4 ? sunlight : mix(casing, ink, body), opacity * max(body, rim));
    }`,
};

export interface Mark {
  readonly at: Vector;
  /** Where an arrow points. */
  readonly heading?: Vector;
}

/** The arrowhead for the end of a path. */
export function headOf(path: Path): Mark[] {
  const [before, end] = path.slice(-2);
  return before && end ? [{ at: end, heading: subtract(end, before) }] : [];
}

interface MarkersProps {
  readonly marks: (figure: Figure) => readonly Mark[];
  readonly shape: (typeof SHAPES)[number];
  readonly sizePx: number;
  readonly name?: string;
}

/** Symbols that keep their size on screen and hide behind the globe. */
export function Markers({ marks, shape, sizePx, name = '' }: MarkersProps): ReactNode {
  const mesh = useDynamicMesh(SPRITE);
  useDrawn((pass, layer) => {
    const { figure } = pass;
    const drawn = marks(figure);
    trace(pass, layer, { points: drawn.map(({ at }) => at), radiusPx: Math.min(18, sizePx / 2) });
    const vertices = { position: [] as number[], heading: [] as number[], corner: [] as number[] };
    const indices: number[] = [];
    drawn.forEach(({ at, heading = ORIGIN }, index) => {
      vertices.position.push(...at, ...at, ...at, ...at);
      vertices.heading.push(...heading, ...heading, ...heading, ...heading);
      vertices.corner.push(-1, -1, 1, -1, -1, 1, 1, 1);
      indices.push(...quadIndices(index));
    });
    mesh.setPaint(figure, layer.colour, 1);
    mesh.material.depthTest = !layer.throughGlobe;

    mesh.setUniform('shape', SHAPES.indexOf(shape));
    mesh.setUniform('sizePx', isLit(figure, layer) ? 1.4 * sizePx : sizePx);
    mesh.write(vertices, indices);
  });
  return <primitive object={mesh} name={name} />;
}
