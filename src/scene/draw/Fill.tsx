import type { ReactNode } from 'react';
import { at } from '../../base/math';
import type { Path } from '../curves';
import type { Figure } from '../figure';
import { useDynamicMesh, type MeshKind } from './DynamicMesh';
import { isLit, useDrawn } from './registry';

const SHEET: MeshKind = {
  renderOrder: 2,
  attributes: { position: 3 },
  vertexShader: 'void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }',
  fragmentShader:
    'uniform vec3 colour; uniform float opacity; void main() { gl_FragColor = vec4(colour, opacity); }',
};

/** The surface between two paths of equal length. An inner path of one point makes a fan. */
export type Strip = readonly [inner: Path, outer: Path];

interface FillProps {
  readonly strips: (figure: Figure) => readonly Strip[];
  readonly opacity: number;
  readonly name?: string;
}

export function Fill({ strips, opacity, name = '' }: FillProps): ReactNode {
  const mesh = useDynamicMesh(SHEET);
  useDrawn(({ figure }, layer) => {
    const position: number[] = [];
    const indices: number[] = [];
    for (const [inner, outer] of strips(figure)) {
      outer.forEach((point, index) => {
        const first = position.length / 3;
        if (index > 0) indices.push(first, first - 1, first + 1);
        if (index > 0 && inner.length > 1) indices.push(first - 2, first - 1, first);
        position.push(...at(inner, Math.min(index, inner.length - 1)), ...point);
      });
    }
    mesh.setPaint(figure.palette[layer.colour], isLit(figure, layer) ? 1.7 * opacity : opacity);
    mesh.write({ position }, indices);
  });
  return <primitive object={mesh} name={name} />;
}
