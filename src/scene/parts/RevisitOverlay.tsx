import { Sphere } from '@react-three/drei/core/shapes';
import { useRef, useState, type ReactNode } from 'react';
import { DataTexture, LinearFilter, RepeatWrapping, ShaderMaterial, type Mesh } from 'three';
import { RAD_PER_DEG } from '../../base/math';
import { LATITUDES_DEG, type Revisit } from '../../engine/analyses/revisit/revisit';
import { LONGITUDES } from '../../engine/analyses/revisit/RevisitGrid';
import { revisitColourScale } from '../../store/ramps';
import { isLayerOn } from '../../store/viewStore';
import { useEveryFrame } from '../draw/layerHooks';

const ROWS = LATITUDES_DEG.length;

const SHADERS = {
  vertexShader: /* glsl */ `
    varying vec2 vUv;
    void main() {
      // The first and last rows of the texture are centred on the poles.
      vUv = vec2(uv.x, (0.5 + uv.y * ${ROWS - 1}.0) / ${ROWS}.0);
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    uniform sampler2D map;
    varying vec2 vUv;
    void main() {
      vec4 cell = texture2D(map, vUv);
      gl_FragColor = vec4(cell.rgb / max(cell.a, 0.01), 0.58 * cell.a);
    }`,
};

function createResources(): { cells: Uint8Array; texture: DataTexture; material: ShaderMaterial } {
  const cells = new Uint8Array(4 * LONGITUDES * ROWS);
  const texture = new DataTexture(cells, LONGITUDES, ROWS);
  Object.assign(texture, { magFilter: LinearFilter, minFilter: LinearFilter, wrapS: RepeatWrapping });
  const uniforms = { map: { value: texture } };
  const material = new ShaderMaterial({ ...SHADERS, uniforms, transparent: true, depthWrite: false });
  return { cells, texture, material };
}

/** Draws the map of maximum revisit time on the globe. */
export function RevisitOverlay(): ReactNode {
  const mesh = useRef<Mesh>(null);
  const shown = useRef<Revisit>(null);
  const [{ cells, texture, material }] = useState(createResources);
  useEveryFrame(({ state: { revisitMap, earthRotationDeg, view } }) => {
    if (!mesh.current) return;
    mesh.current.visible = revisitMap !== null && isLayerOn(view, 'revisit');
    // The sphere spins about its own y axis, which the quarter turn about x points north.
    mesh.current.rotation.set(Math.PI / 2, earthRotationDeg * RAD_PER_DEG, 0);
    if (!revisitMap || revisitMap === shown.current) return;
    shown.current = revisitMap;
    const { colourOf } = revisitColourScale(revisitMap);
    revisitMap.mapHours.forEach((hours, cell) => {
      const colour = colourOf(hours);
      cells.set(colour ? [...colour, 255] : [0, 0, 0, 0], 4 * cell);
    });
    texture.needsUpdate = true;
  });
  return (
    <Sphere ref={mesh} name="revisit map" args={[1.003, 72, 36]} material={material} renderOrder={1.5} />
  );
}
