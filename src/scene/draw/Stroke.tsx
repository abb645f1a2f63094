import type { ReactNode } from 'react';
import { at } from '../../base/math';
import { length, subtract } from '../../engine/astro/vector';
import type { Path } from '../curves';
import type { Figure } from '../figure';
import { NUDGE_GLSL, useDynamicMesh, type DynamicMesh, type MeshKind } from './DynamicMesh';
import { Layer } from './Layer';
import { isLit, useDrawn } from './registry';

// A plain ribbon with soft edges. three's Line2 draws an instance per segment, which crawls without a GPU.
const RIBBON: MeshKind = {
  renderOrder: 3,
  attributes: { position: 3, heading: 3, place: 2 },
  vertexShader: /* glsl */ `${NUDGE_GLSL}
    uniform float widthPx;
    attribute vec2 place;
    varying vec3 edge;
    void main() {
      float reachPx = 0.5 * widthPx * pixelScale + 0.5;
      edge = vec3(place.x * reachPx, reachPx, place.y);
      gl_Position = nudged(vec2(0.0, edge.x));
    }`,
  fragmentShader: /* glsl */ `
    uniform vec3 colour;
    uniform float opacity;
    varying vec3 edge;
    void main() {
      float cover = clamp(edge.y - abs(edge.x), 0.0, 1.0) * step(fract(edge.z), 0.6);
      gl_FragColor = vec4(colour, opacity * cover);
    }`,
};

function writeRibbons(mesh: DynamicMesh, paths: readonly Path[], dashesPerRadius: number): void {
  const vertices = { position: [] as number[], heading: [] as number[], place: [] as number[] };
  const indices: number[] = [];
  for (const path of paths) {
    let dashes = 0;
    path.forEach((point, index) => {
      const before = at(path, Math.max(0, index - 1));
      const [dx, dy, dz] = subtract(at(path, Math.min(path.length - 1, index + 1)), before);
      const [x, y, z] = point;
      const first = vertices.position.length / 3;
      if (dashesPerRadius) dashes += dashesPerRadius * length(subtract(point, before));
      if (index > 0) indices.push(first - 2, first - 1, first, first, first - 1, first + 1);
      vertices.position.push(x, y, z, x, y, z);
      vertices.heading.push(dx, dy, dz, dx, dy, dz);
      vertices.place.push(-1, dashes, 1, dashes);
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
}

export function Stroke({ paths, name = '', widthPx = 1.5, opacity = 1, dashed }: StrokeProps): ReactNode {
  const mesh = useDynamicMesh(RIBBON);
  useDrawn(({ figure }, layer) => {
    const lit = isLit(figure, layer);
    mesh.setPaint(figure.palette[layer.colour], lit ? Math.sqrt(opacity) : opacity);
    mesh.material.depthTest = !layer.throughGlobe;
    mesh.setUniform('widthPx', lit ? 1.8 * widthPx : widthPx);
    writeRibbons(mesh, paths(figure), dashed ? 16 / figure.ghost.a : 0);
  });
  return <primitive object={mesh} name={name} />;
}

/** A line with a rim in the background's colour, for the few that must read over any ground. */
export function CasedStroke({ widthPx = 1.5, ...stroke }: StrokeProps): ReactNode {
  return (
    <>
      <Layer colour="space">
        <Stroke paths={stroke.paths} widthPx={widthPx + 2.2} opacity={0.5} />
      </Layer>
      <Stroke widthPx={widthPx} {...stroke} />
    </>
  );
}
