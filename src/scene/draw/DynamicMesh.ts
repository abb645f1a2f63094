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
import type { SceneState } from '../sceneState';
import { useSceneRuntime, type SceneRuntime } from '../SceneRuntime';

type Vertex = Readonly<Record<string, readonly number[]>>;

export interface MeshKind {
  readonly vertexShader: string;
  readonly fragmentShader: string;
  /** Higher values are drawn on top. Only solid bodies write depth, so nothing can z-fight. */
  readonly renderOrder: number;
  /** Components per vertex, by attribute name. */
  readonly attributes: Readonly<Record<string, number>>;
}

/** A mesh whose triangles are rewritten on every frame. Its buffers are reallocated only when they are too small. */
export class DynamicMesh extends Mesh<BufferGeometry, ShaderMaterial> {
  private readonly paint = {
    colour: { value: new Color() },
    colourOnGlobe: { value: new Color() },
    isLightTheme: { value: false },
    opacity: { value: 1 },
  };
  private css = '';
  /** How many vertices were last written, including those that no visible triangle uses. */
  vertexCount = 0;

  constructor(
    private readonly kind: MeshKind,
    screen: SceneRuntime['screen'],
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

  setPaint({ theme, palette }: SceneState, colour: Colour, opacity: number): void {
    this.paint.opacity.value = opacity;
    if (this.css === palette[colour]) return;
    // The shaders output sRGB directly, so the colour must not be converted.
    this.paint.colour.value.setStyle((this.css = palette[colour]), LinearSRGBColorSpace);
    this.paint.colourOnGlobe.value.setStyle(PALETTES.dark[colour], LinearSRGBColorSpace);
    this.paint.isLightTheme.value = theme === 'light';
  }

  setUniform(name: string, value: IUniform['value']): void {
    (this.material.uniforms[name] ??= { value }).value = value;
  }

  write(vertices: Readonly<Record<string, number[]>>, indices: number[]): void {
    this.visible = indices.length > 0;
    this.vertexCount = (vertices.position?.length ?? 0) / 3;
    const capacity = this.geometry.attributes.position?.count ?? 0;
    if (this.vertexCount > capacity || indices.length > (this.geometry.index?.count ?? 0))
      this.grow(this.vertexCount, indices.length);
    for (const [name, values] of Object.entries(vertices))
      this.fill(this.geometry.getAttribute(name), values);
    this.fill(this.geometry.index, indices);
    this.geometry.setDrawRange(0, indices.length);
  }

  /** Writes one quad per item. `vertexAt` returns the attributes of the corner at `x` and `y`, each −1 or 1. */
  writeQuads<Item>(items: readonly Item[], vertexAt: (item: Item, x: number, y: number) => Vertex): void {
    const corners = items.flatMap((item) => [-1, 1].flatMap((y) => [-1, 1].map((x) => vertexAt(item, x, y))));
    const valuesOf = (name: string): number[] => corners.flatMap((corner) => corner[name] ?? []);
    this.write(
      Object.fromEntries(Object.keys(this.kind.attributes).map((name) => [name, valuesOf(name)])),
      items.flatMap((_, quad) => [0, 1, 2, 2, 1, 3].map((corner) => 4 * quad + corner)),
    );
  }

  /** Most buffers are the same as in the last frame, and are then not uploaded again. */
  private fill(attribute: unknown, values: number[]): void {
    if (!(attribute instanceof BufferAttribute)) return;
    const { array } = attribute;
    if (values.every((value, index) => Math.fround(value) === array[index])) return;
    array.set(values);
    attribute.needsUpdate = true;
  }

  private grow(vertexCount: number, indexCount: number): void {
    const capacityFor = (count: number): number => 2 ** Math.ceil(Math.log2(count + 1));
    this.geometry.dispose();
    this.geometry = new BufferGeometry();
    // three.js sorts transparent meshes by their centres. Identical centres preserve the creation order.
    this.geometry.boundingSphere = new Sphere();
    for (const [name, size] of Object.entries(this.kind.attributes)) {
      const attribute = new BufferAttribute(new Float32Array(capacityFor(vertexCount) * size), size);
      this.geometry.setAttribute(name, attribute.setUsage(DynamicDrawUsage));
    }
    this.geometry.setIndex(
      new BufferAttribute(new Uint32Array(capacityFor(indexCount)), 1).setUsage(DynamicDrawUsage),
    );
  }
}

export function useDynamicMesh(kind: MeshKind): DynamicMesh {
  const { screen } = useSceneRuntime();
  const [mesh] = useState(() => new DynamicMesh(kind, screen));
  useEffect(() => () => [mesh.geometry, mesh.material].forEach((resource) => resource.dispose()), [mesh]);
  return mesh;
}

/** GLSL that offsets a vertex by screen pixels, along and across the projected `heading`. */
export const SCREEN_OFFSET_GLSL = /* glsl */ `
  uniform vec2 viewportPx;
  uniform float pixelScale;
  attribute vec3 heading;
  vec4 offsetOnScreen(vec2 offsetPx) {
    vec4 clip = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    vec4 ahead = projectionMatrix * modelViewMatrix * vec4(heading, 0.0);
    vec2 along = (ahead.xy * clip.w - clip.xy * ahead.w) * viewportPx;
    along = dot(along, along) > 1e-12 ? normalize(along) : vec2(1.0, 0.0);
    clip.xy += (along * offsetPx.x + vec2(-along.y, along.x) * offsetPx.y) * 2.0 / viewportPx * clip.w;
    return clip;
  }`;

/** GLSL that picks the line and outline colours. The globe is dark in both themes, so lines over it use the dark palette. */
export const LINE_COLOUR_GLSL = /* glsl */ `
  uniform vec3 colour;
  uniform vec3 colourOnGlobe;
  uniform bool isLightTheme;
  void coloursAt(vec3 viewRay, out vec3 lineColour, out vec3 outline) {
    lineColour = colourOnGlobe;
    outline = vec3(0.0, 0.02, 0.06);
    if (isLightTheme && (dot(viewRay, cameraPosition) > 0.0 || length(cross(cameraPosition, normalize(viewRay))) > 1.0)) {
      lineColour = colour;
      outline = vec3(1.0);
    }
  }`;
