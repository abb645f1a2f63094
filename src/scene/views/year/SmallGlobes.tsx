import { useRef, useState, type ReactNode } from 'react';
import { ShaderMaterial, SphereGeometry, Vector3, type Mesh } from 'three';
import { RAD_PER_DEG } from '../../../base/math';
import { useDrawn } from '../../draw/layerHooks';
import { textures } from '../../parts/earthTextures';
import { toScene } from '../../toScene';
import { layOutYear } from './yearGeometry';

const GEOMETRY = new SphereGeometry(1, 48, 24).rotateX(Math.PI / 2);

// The night side stays visible, because half of the globes are seen mostly from that side.
const SHADERS = {
  vertexShader: /* glsl */ `
    uniform vec3 sun;
    varying vec2 vUv;
    varying vec2 facing;
    void main() {
      vUv = uv;
      vec3 up = normalize(mat3(modelMatrix) * position);
      vec4 world = modelMatrix * vec4(position, 1.0);
      facing = vec2(dot(up, sun), dot(up, normalize(cameraPosition - world.xyz)));
      gl_Position = projectionMatrix * viewMatrix * world;
    }`,
  fragmentShader: /* glsl */ `
    uniform sampler2D day;
    varying vec2 vUv;
    varying vec2 facing;
    void main() {
      float daylight = smoothstep(-0.08, 0.12, facing.x);
      vec3 ground = texture2D(day, vUv).rgb + vec3(0.02, 0.05, 0.12);
      vec3 air = vec3(0.3, 0.55, 1.0) * pow(1.0 - max(facing.y, 0.0), 3.0) * (0.15 + 0.6 * daylight);
      vec3 light = mix(vec3(0.26, 0.3, 0.42), vec3(0.95 + 0.45 * facing.x), daylight);
      gl_FragColor = vec4(ground * light + air, clamp((facing.y - 0.07) / fwidth(facing.y), 0.0, 1.0));
    }`,
};

function SmallGlobe({ index }: { index: number }): ReactNode {
  const globe = useRef<Mesh>(null);
  const [sun] = useState(() => new Vector3());
  const [material] = useState(
    () =>
      new ShaderMaterial({
        ...SHADERS,
        uniforms: { day: textures.day, sun: { value: sun } },
        transparent: true,
      }),
  );
  useDrawn(({ state }) => {
    const earth = layOutYear(state).drawn[index];
    if (!globe.current) return;
    globe.current.visible = earth !== undefined;
    if (!earth) return;
    globe.current.position.set(...earth.centre);
    globe.current.scale.setScalar(earth.radius);
    globe.current.rotation.z = (earth.meanSunDeg + state.spin.hourAngleDeg) * RAD_PER_DEG;
    toScene(earth.sunDirection, sun);
  });
  return (
    <mesh ref={globe} name={`small globe ${index}`} geometry={GEOMETRY} material={material} renderOrder={1} />
  );
}

/** Draws the Earth on the current date and in the four seasons. */
export const SmallGlobes = (): ReactNode =>
  [0, 1, 2, 3, 4].map((index) => <SmallGlobe key={index} index={index} />);
