import type { ReactNode } from 'react';
import { at } from '../../base/math';
import { length, subtract } from '../../engine/astro/vector';
import type { Path } from '../curves';
import { pixelAt, type Figure } from '../figure';
import { INK_GLSL, NUDGE_GLSL, useDynamicMesh, type DynamicMesh, type MeshKind } from './DynamicMesh';
import { isLit, trace, useDrawn } from './registry';

// A plain ribbon with soft edges. three's Line2 draws an instance per segment, which crawls without a GPU.
const RIBBON: MeshKind = {
  renderOrder: 3,
  attributes: { position: 3, heading: 3, place: 3 },
  vertexShader: /* glsl */ `${NUDGE_GLSL}
    uniform float widthPx;
    uniform float casingPx;
    attribute vec3 place;
    varying vec4 edge;
    varying vec3 sight;
    void main() {
      sight = (modelMatrix * vec4(position, 1.0)).xyz - cameraPosition;
      float reachPx = (0.5 * widthPx + casingPx) * pixelScale + 0.5;
      gl_Position = nudged(vec2(0.0, place.x * reachPx));
      // Times w, so that the width stays even where a line runs toward the eye.
      edge = vec4(place.x * reachPx * gl_Position.w, gl_Position.w, place.yz);
    }`,
  fragmentShader: /* glsl */ `${INK_GLSL}
    uniform float opacity;
    uniform float widthPx;
    uniform float casingPx;
    uniform float pixelScale;
    varying vec4 edge;
    varying vec3 sight;
    void main() {
      vec3 ink, rim;
      inkAt(sight, ink, rim);
      float insidePx = 0.5 * widthPx * pixelScale + 0.5 - abs(edge.x / edge.y);
      float line = clamp(insidePx, 0.0, 1.0);
      float cover = max(line, 0.55 * clamp(insidePx + casingPx * pixelScale, 0.0, 1.0) * sign(casingPx));
      gl_FragColor = vec4(mix(rim, ink, line / max(cover, 1e-3)), opacity * cover * edge.w * step(fract(edge.z), 0.6));
    }`,
};

const DASH_PX = 9;

function writeRibbons(
  mesh: DynamicMesh,
  figure: Figure,
  paths: readonly Path[],
  { dashed, fading }: StrokeProps,
): void {
  const vertices = { position: [] as number[], heading: [] as number[], place: [] as number[] };
  const indices: number[] = [];
  for (const path of paths) {
    let dashes = 0;
    path.forEach((point, index) => {
      const before = at(path, Math.max(0, index - 1));
      const [dx, dy, dz] = subtract(at(path, Math.min(path.length - 1, index + 1)), before);
      const [x, y, z] = point;
      const first = vertices.position.length / 3;
      const strength = fading ? (index / (path.length - 1)) ** 1.5 : 1;
      if (dashed) dashes += length(subtract(point, before)) / (DASH_PX * pixelAt(figure, point));
      if (index > 0) indices.push(first - 2, first - 1, first, first, first - 1, first + 1);
      vertices.position.push(x, y, z, x, y, z);
      vertices.heading.push(dx, dy, dz, dx, dy, dz);
      vertices.place.push(-1, dashes, strength, 1, dashes, strength);
    });
  }
  mesh.write(vertices, indices);
}

interface StrokeProps {
  /** Smooth curves or straight lines. A corner needs two paths. */
  readonly paths: (figure: Figure) => readonly Path[];
  readonly name?: string;
  readonly widthPx?: number;
  readonly opacity?: number;
  readonly dashed?: boolean;
  /** With a rim in the background’s colour, for the few lines that must read over any ground. */
  readonly cased?: boolean;
  /** Each path fades in from nothing. */
  readonly fading?: boolean;
}

export function Stroke(props: StrokeProps): ReactNode {
  const { paths, name = '', widthPx = 1.5, opacity = 1, cased } = props;
  const mesh = useDynamicMesh(RIBBON);
  useDrawn((pass, layer) => {
    const { figure } = pass;
    const [lit, lines] = [isLit(figure, layer), paths(figure)];
    trace(pass, layer, { lines });
    mesh.setPaint(figure, layer.colour, lit ? Math.sqrt(opacity) : opacity);
    mesh.material.depthTest = !layer.throughGlobe;
    mesh.setUniform('widthPx', lit ? widthPx + 1.2 : widthPx);
    mesh.setUniform('casingPx', cased ? 1.2 : 0);

    writeRibbons(mesh, figure, lines, props);
  });
  return <primitive object={mesh} name={name} />;
}
