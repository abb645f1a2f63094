import type { ReactNode } from 'react';
import { at } from '../../base/math';
import type { Path, Strip } from '../curves';
import type { SceneState } from '../sceneState';
import { useDynamicMesh, type MeshKind } from './DynamicMesh';
import { isHighlighted, addHitShape, useDrawn } from './layerHooks';
import { Stroke } from './Stroke';
import { visibleTriangles } from './visibleTriangles';

const FLAT_FILL: MeshKind = {
  renderOrder: 2,
  attributes: { position: 3 },
  vertexShader: 'void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }',
  fragmentShader:
    'uniform vec3 colour; uniform float opacity; void main() { gl_FragColor = vec4(colour, opacity); }',
};

const outlineOf = ([inner, outer]: Strip): Path[] => [
  inner,
  outer,
  [at(inner, 0), at(outer, 0)],
  [at(inner, inner.length - 1), at(outer, outer.length - 1)],
];

interface FillProps {
  readonly strips: (state: SceneState) => readonly Strip[];
  readonly opacity: number;
  readonly name?: string;
  /** Adds a thin border, which antialiases the edge of an opaque fill. */
  readonly bordered?: boolean;
  /** A backdrop is hit by the pointer only where nothing else is. */
  readonly isBackdrop?: boolean;
}

export function Fill({ strips, opacity, name = '', isBackdrop, bordered }: FillProps): ReactNode {
  const mesh = useDynamicMesh(FLAT_FILL);
  useDrawn((pass, layer) => {
    const drawn = strips(pass.state);
    addHitShape(pass, layer, { strips: drawn, isBackdrop });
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
    mesh.setPaint(pass.state, layer.colour, isHighlighted(pass.state, layer) ? 1.7 * opacity : opacity);
    mesh.write({ position }, visibleTriangles(pass.state, position, indices));
  });
  return (
    <>
      <primitive object={mesh} name={name} />
      {bordered && (
        <Stroke
          widthPx={1.2}
          opacity={Math.min(1, 1.3 * opacity)}
          paths={(state) => strips(state).flatMap(outlineOf)}
        />
      )}
    </>
  );
}
