import type { ReactNode } from 'react';
import { dot } from '../../engine/astro/vector';
import { edgesOf } from '../curves';
import { onPanel, type Panel } from '../ellipse';
import type { Figure } from '../figure';
import { useDynamicMesh, type MeshKind } from './DynamicMesh';
import { isLit, trace, useDrawn } from './registry';
import { Stroke } from './Stroke';

// `spot` is the place in the plane from the Earth's centre, then from the middle of the panel.
const GRIDDED: MeshKind = {
  renderOrder: 2,
  attributes: { position: 3, spot: 4 },
  vertexShader: /* glsl */ `
    attribute vec4 spot;
    varying vec4 place;
    void main() {
      place = spot;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    uniform vec3 colour;
    uniform float opacity;
    uniform float pixelScale;
    uniform float cell;
    varying vec4 place;
    void main() {
      vec2 cells = place.xy / cell;
      vec2 cellsPerPx = fwidth(cells);
      vec2 lines = clamp(0.5 * pixelScale + 0.5 - abs(fract(cells + 0.5) - 0.5) / cellsPerPx, 0.0, 1.0);
      // Lines that crowd together, as on a sheet seen edge-on, fade instead of shimmering.
      lines *= clamp(1.3 - 5.0 * cellsPerPx, 0.0, 1.0);
      vec2 outward = place.zw * place.zw;
      gl_FragColor = vec4(colour, opacity * (0.6 + 0.5 * max(outward.x, outward.y) + 1.3 * max(lines.x, lines.y)));
    }`,
};

const CORNERS = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 1],
] as const;

interface SheetProps {
  readonly panels: (figure: Figure) => readonly Panel[];
  readonly opacity: number;
  readonly name?: string;
}

/** A plane as a gridded rectangle, which shows its tilt and cannot be taken for an orbit. */
export function Sheet({ panels, opacity, name = '' }: SheetProps): ReactNode {
  const mesh = useDynamicMesh(GRIDDED);
  useDrawn((pass, layer) => {
    const { figure } = pass;
    const drawn = panels(figure);
    const vertices = { position: [] as number[], spot: [] as number[] };
    for (const panel of drawn) {
      for (const [x, y] of CORNERS) {
        const corner = onPanel(panel, x, y);
        vertices.position.push(...corner);
        vertices.spot.push(dot(corner, panel.along), dot(corner, panel.across), x, y);
      }
    }
    trace(pass, layer, {
      isBackdrop: true,
      strips: drawn.map((panel) => [
        [onPanel(panel, -1, -1), onPanel(panel, 1, -1)],
        [onPanel(panel, -1, 1), onPanel(panel, 1, 1)],
      ]),
    });
    mesh.setPaint(figure, layer.colour, (isLit(figure, layer) ? 1.7 : 1) * opacity);
    mesh.setUniform('cell', 0.195 * figure.idealPlane.a);
    mesh.write(
      vertices,
      drawn.flatMap((_, index) => [0, 1, 2, 2, 1, 3].map((corner) => 4 * index + corner)),
    );
  });
  return (
    <>
      <primitive object={mesh} name={name} />
      <Stroke
        widthPx={1.1}
        opacity={Math.min(1, 5 * opacity)}
        paths={(figure) => panels(figure).flatMap(edgesOf)}
      />
    </>
  );
}
