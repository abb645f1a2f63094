import { useRef, useState, type ReactNode } from 'react';
import { DataTexture, LinearFilter, RepeatWrapping, ShaderMaterial, SphereGeometry, type Mesh } from 'three';
import { RAD_PER_DEG } from '../../base/math';
import { LATITUDES_DEG, type Revisit } from '../../engine/analyses/revisit/revisit';
import { LONGITUDES } from '../../engine/analyses/revisit/RevisitGrid';
import { waitScale } from '../../store/ramps';
import { isLayerOn } from '../../store/viewStore';
import { useEveryFrame } from '../draw/registry';

const ROWS = LATITUDES_DEG.length;

const SHADERS = {
  vertexShader: /* glsl */ `
    varying vec2 place;
    void main() {
      // The first and last rows are on the poles themselves.
      place = vec2(uv.x, (0.5 + uv.y * ${ROWS - 1}.0) / ${ROWS}.0);
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    uniform sampler2D waits;
    varying vec2 place;
    void main() {
      vec4 cell = texture2D(waits, place);
      gl_FragColor = vec4(cell.rgb / max(cell.a, 0.01), 0.58 * cell.a);
    }`,
};

/** The revisit map, on the globe. */
export function Drape(): ReactNode {
  const mesh = useRef<Mesh>(null);
  const shown = useRef<Revisit>(null);
  const [{ cells, texture, material, geometry }] = useState(() => {
    const bytes = new Uint8Array(4 * LONGITUDES * ROWS);
    const targetRevisits = Object.assign(new DataTexture(bytes, LONGITUDES, ROWS), {
      magFilter: LinearFilter,
      minFilter: LinearFilter,
      wrapS: RepeatWrapping,
    });
    return {
      cells: bytes,
      texture: targetRevisits,
      material: new ShaderMaterial({
        ...SHADERS,
        uniforms: { targetRevisits: { value: targetRevisits } },
        transparent: true,
        depthWrite: false,
      }),
      geometry: new SphereGeometry(1.003, 72, 36).rotateX(Math.PI / 2),
    };
  });
  useEveryFrame(({ figure: { drape, earthTurnDeg, view } }) => {
    if (!mesh.current) return;
    mesh.current.visible = drape !== null && isLayerOn(view, 'revisit');
    mesh.current.rotation.set(0, 0, earthTurnDeg * RAD_PER_DEG);
    if (!drape || drape === shown.current) return;
    shown.current = drape;
    const { colourOf } = waitScale(drape);
    drape.mapHours.forEach((hours, cell) => {
      const colour = colourOf(hours);
      cells.set(colour ? [...colour, 255] : [0, 0, 0, 0], 4 * cell);
    });
    texture.needsUpdate = true;
  });
  return (
    <mesh
      ref={mesh}
      name="revisit map"
      geometry={geometry}
      material={material}
      renderOrder={1.5}
      visible={false}
    />
  );
}
