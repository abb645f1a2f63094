import { DynamicDrawUsage, SphereGeometry } from 'three';
import { TWO_PI } from '../../base/math';
import { length, unit, type Vector } from '../../engine/astro/vector';
import { CITY_LIGHTS_SUN_SINE } from './earthShaders';

/** The outline is antialiased within this distance of the limb. */
const RIM_PX = 2.5;

/** The first three are the indices of the materials. */
const [DAYLIT, DARK, RIM, HIDDEN] = [0, 1, 2, 3];

/**
 * A unit sphere that leaves out the triangles beyond the camera's horizon, which are at least half of them. The others
 * form three groups, so that each gets only the shading that it needs: the daylit interior, the rest of the interior, and
 * the rim.
 */
export class GlobeGeometry extends SphereGeometry {
  private readonly allCorners: Uint32Array;
  private readonly groupOfVertex: Uint8Array;

  constructor(sides: number) {
    super(1, sides, sides / 2);
    // This turn about x puts the pole on z and longitude 0° on x, as in the engine's frame. The shader needs no normals.
    this.deleteAttribute('normal');
    const xyz = this.getAttribute('position').array;
    for (let y = 1; y < xyz.length; y += 3) {
      const north = xyz[y] ?? 0;
      xyz[y] = -(xyz[y + 1] ?? 0);
      xyz[y + 1] = north;
    }
    this.allCorners = new Uint32Array(this.index?.array ?? []);
    this.groupOfVertex = new Uint8Array(xyz.length / 3);
    this.index?.setUsage(DynamicDrawUsage);
  }

  /** The camera's position and the Sun's direction are in Earth-fixed axes. `radiusPx` is the picture's scale at the limb. */
  trimToHorizon(eye: Vector, sun: Vector, radiusPx: number): void {
    const { index, allCorners, groupOfVertex } = this;
    if (!index) return;
    // Only one corner of a triangle is tested, so the margin is more than a triangle's length.
    const marginRad = (1.5 * TWO_PI) / this.parameters.widthSegments;
    const horizonRad = Math.acos(Math.min(1, 1 / length(eye)));
    const interiorRad = horizonRad - marginRad - Math.sqrt((2 * RIM_PX) / radiusPx);
    const interiorCosine = interiorRad > 0 ? Math.cos(interiorRad) : Infinity;
    const visibleCosine = Math.cos(horizonRad + marginRad);
    const daylitSine = Math.sin(Math.asin(CITY_LIGHTS_SUN_SINE) + marginRad);
    const toEye = unit(eye);
    const xyz = this.getAttribute('position').array;
    const along = ([x, y, z]: Vector, xAt: number): number =>
      x * (xyz[xAt] ?? 0) + y * (xyz[xAt + 1] ?? 0) + z * (xyz[xAt + 2] ?? 0);
    for (let vertex = 0; vertex < groupOfVertex.length; vertex++) {
      const cosine = along(toEye, 3 * vertex);
      if (cosine < interiorCosine) groupOfVertex[vertex] = cosine < visibleCosine ? HIDDEN : RIM;
      else groupOfVertex[vertex] = along(sun, 3 * vertex) > daylitSine ? DAYLIT : DARK;
    }
    let count = 0;
    this.clearGroups();
    for (const group of [DAYLIT, DARK, RIM]) {
      const start = count;
      for (let first = 0; first < allCorners.length; first += 3) {
        if (groupOfVertex[allCorners[first] ?? 0] !== group) continue;
        for (let corner = first; corner < first + 3; corner++) index.array[count++] = allCorners[corner] ?? 0;
      }
      this.addGroup(start, count - start, group);
    }
    index.clearUpdateRanges();
    index.addUpdateRange(0, count);
    index.needsUpdate = true;
    this.setDrawRange(0, count);
  }
}
