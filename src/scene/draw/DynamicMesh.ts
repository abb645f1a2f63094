import { useEffect, useState } from 'react';
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  DynamicDrawUsage,
  LinearSRGBColorSpace,
  Mesh,
  ShaderMaterial,
  Sphere,
  type IUniform,
} from 'three';
import { PALETTES, type Colour } from '../../store/palette';
import type { Figure } from '../figure';
import { useLive, type LiveScene } from '../LiveScene';

export interface MeshKind {
  readonly vertexShader: string;
  readonly fragmentShader: string;
  /** Later kinds are drawn over earlier ones. Only the Earth writes depth, so nothing can z-fight. */
  readonly renderOrder: number;
  /** Components per vertex, by attribute name. */
  readonly attributes: Readonly<Record<string, number>>;
}

/** Triangles that are rewritten on every frame, in buffers that are reused until they are outgrown. */
export class DynamicMesh extends Mesh<BufferGeometry, ShaderMaterial> {
  private readonly paint = {
    colour: { value: new Color() },
    colourOnGlobe: { value: new Color() },
    isOnPaper: { value: false },
    opacity: { value: 1 },
  };
  private css = '';

  constructor(
    private readonly kind: MeshKind,
    screen: LiveScene['screen'],
  ) {
    super(new BufferGeometry());
    const { vertexShader, fragmentShader } = kind;
    const uniforms = { ...screen, ...this.paint };
    const blending = { transparent: true, depthWrite: false, side: DoubleSide, forceSinglePass: true };
    this.material = new ShaderMaterial({ vertexShader, fragmentShader, uniforms, ...blending });
    this.renderOrder = kind.renderOrder;
    this.frustumCulled = false;
    this.visible = false;
  }

  setPaint({ theme, palette }: Figure, colour: Colour, opacity: number): void {
    this.paint.opacity.value = opacity;
    if (this.css === palette[colour]) return;
    // The shaders work in display values, so the colour is taken as it is.
    this.paint.colour.value.setStyle((this.css = palette[colour]), LinearSRGBColorSpace);
    this.paint.colourOnGlobe.value.setStyle(PALETTES.dark[colour], LinearSRGBColorSpace);
    this.paint.isOnPaper.value = theme === 'light';
  }

  setUniform(name: string, value: IUniform['value']): void {
    (this.material.uniforms[name] ??= { value }).value = value;
  }

  write(vertices: Readonly<Record<string, number[]>>, indices: number[]): void {
    this.visible = indices.length > 0;
    const count = (vertices.position?.length ?? 0) / 3;
    const capacity = this.geometry.attributes.position?.count ?? 0;
    if (count > capacity || indices.length > (this.geometry.index?.count ?? 0))
      this.grow(count, indices.length);
    for (const [name, values] of Object.entries(vertices))
      this.fill(this.geometry.getAttribute(name), values);
    this.fill(this.geometry.index, indices);
    this.geometry.setDrawRange(0, indices.length);
  }

  private fill(attribute: unknown, values: number[]): void {
    if (!(attribute instanceof BufferAttribute)) return;
    attribute.array.set(values);
    attribute.needsUpdate = true;
  }

  private grow(vertexCount: number, indexCount: number): void {
    const roomy = (count: number): number => 2 ** Math.ceil(Math.log2(count + 1));
    this.geometry.dispose();
    this.geometry = new BufferGeometry();
    // With one centre for all, meshes of a kind are drawn in the order they were made.
    this.geometry.boundingSphere = new Sphere();
    for (const [name, size] of Object.entries(this.kind.attributes)) {
      const attribute = new BufferAttribute(new Float32Array(roomy(vertexCount) * size), size);
      this.geometry.setAttribute(name, attribute.setUsage(DynamicDrawUsage));
    }
    this.geometry.setIndex(
      new BufferAttribute(new Uint32Array(roomy(indexCount)), 1).setUsage(DynamicDrawUsage),
    );
  }
}

export function useDynamicMesh(kind: MeshKind): DynamicMesh {
  const { screen } = useLive();
  const [mesh] = useState(() => new DynamicMesh(kind, screen));
  useEffect(
    () => () => {
      mesh.geometry.dispose();
      mesh.material.dispose();
    },
    [mesh],
  );
  return mesh;
}

/** GLSL: moves a vertex by whole pixels, along and across a direction as it appears on screen. */
export const NUDGE_GLSL = /* glsl */ `
  uniform vec2 viewportPx;
  uniform float pixelScale;
  attribute vec3 heading;
  vec4 nudged(vec2 offsetPx) {
    vec4 clip = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    vec4 ahead = projectionMatrix * modelViewMatrix * vec4(heading, 0.0);
    vec2 along = (ahead.xy * clip.w - clip.xy * ahead.w) * viewportPx;
    along = dot(along, along) > 1e-12 ? normalize(along) : vec2(1.0, 0.0);
    clip.xy += (along * offsetPx.x + vec2(-along.y, along.x) * offsetPx.y) * 2.0 / viewportPx * clip.w;
    return clip;
  }`;

/** GLSL: a line's colour and its rim's, for a line of sight. The globe is dark in either theme, so over it they are the dark theme's. */
export const INK_GLSL = /* glsl */ `
  uniform vec3 colour;
  uniform vec3 colourOnGlobe;
  uniform bool isOnPaper;
  void inkAt(vec3 sight, out vec3 ink, out vec3 rim) {
    ink = colourOnGlobe;
    rim = vec3(0.0, 0.02, 0.06);
    if (isOnPaper && (dot(sight, cameraPosition) > 0.0 || length(cross(cameraPosition, normalize(sight))) > 1.0)) {
      ink = colour;
      rim = vec3(1.0);
    }
  }`;

/** The two triangles of the `quad`th four vertices. */
export const quadIndices = (quad: number): number[] => [0, 1, 2, 2, 1, 3].map((corner) => 4 * quad + corner);
