import type { ReactNode } from 'react';
import { at } from '../../base/math';
import type { Path } from '../curves';
import type { Figure } from '../figure';
import { useDynamicMesh, type MeshKind } from './DynamicMesh';
import { isLit, trace, useDrawn } from './registry';
import { Stroke } from './Stroke';

const SHEET: MeshKind = {
  renderOrder: 2,
  attributes: { position: 3 },
  vertexShader: 'void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }',
  fragmentShader:
    'uniform vec3 colour; uniform float opacity; void main() { gl_FragColor = vec4(colour, opacity); }',
};

/** The surface between two paths of equal length. An inner path of one point makes a fan. */
export type Strip = readonly [inner: Path, outer: Path];

const outlineOf = ([inner, outer]: Strip): Path[] => [
  inner,
  outer,
  [at(inner, 0), at(outer, 0)],
  [at(inner, inner.length - 1), at(outer, outer.length - 1)],
];

interface FillProps {
  readonly strips: (figure: Figure) => readonly Strip[];
  readonly opacity: number;
  readonly name?: string;
  /** A line round it smooths the edges of a strong colour. */
  readonly edged?: boolean;
  /** A whole plane, which a pointer finds only where there is nothing else. */
  readonly isBackdrop?: boolean;
}

export function Fill({ strips, opacity, name = '', isBackdrop, edged }: FillProps): ReactNode {
  const mesh = useDynamicMesh(SHEET);
  useDrawn((pass, layer) => {
    const { figure } = pass;
    const drawn = strips(figure);
    trace(pass, layer, { strips: drawn, isBackdrop });
    const position: number[] = [];
    const indices: number[] = [];
    for (const [inner, outer] of drawn) {
      outer.forEach((point, index) => {
        const first = position.length / 3;
        if (index > 0) indices.push(first, first - 1, first + 1);
        if (index > 0 && inner.length > 1) indices.push(first - 2, first - 1, first);
        position.push(...at(inner, Math.min(index, inner.length - 1)), ...point);
      });
    }
    mesh.setPaint(figure, layer.colour, isLit(figure, layer) ? 1.7 * opacity : opacity);
    mesh.write({ position }, indices);
  });
  return (
    <>
      <primitive object={mesh} name={name} />
      {edged && (
        <Stroke
          widthPx={1.2}
          opacity={Math.min(1, 1.3 * opacity)}
          paths={(figure) => strips(figure).flatMap(outlineOf)}
        />
      )}
    </>
  );
}
