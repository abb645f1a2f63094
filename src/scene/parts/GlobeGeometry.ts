import { DynamicDrawUsage, SphereGeometry } from 'three';
import { TWO_PI } from '../../base/math';
import { length, unit, type Vector } from '../../engine/astro/vector';

/** The outline is antialiased within this distance of the limb. */
const RIM_PX = 2.5;

/**
 * A unit sphere that leaves out the triangles beyond the camera's horizon, which are at least half of them. The others
 * form two groups: the interior, which needs no blending, and the rim.
 */
export class GlobeGeometry extends SphereGeometry {
  private readonly allCorners: Uint32Array;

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
    this.index?.setUsage(DynamicDrawUsage);
  }

  /** `eye` is the camera's position in Earth-fixed axes, and `radiusPx` is the scale of the picture at the limb. */
  trimToHorizon(eye: Vector, radiusPx: number): void {
    const { index, allCorners } = this;
    if (!index) return;
    // Only one corner of a triangle is tested, so the margin is more than a triangle's length.
    const marginRad = (1.5 * TWO_PI) / this.parameters.widthSegments;
    const horizonRad = Math.acos(Math.min(1, 1 / length(eye)));
    const interiorRad = horizonRad - marginRad - Math.sqrt((2 * RIM_PX) / radiusPx);
    const interiorCosine = interiorRad > 0 ? Math.cos(interiorRad) : Infinity;
    const [x, y, z] = unit(eye);
    const xyz = this.getAttribute('position').array;
    let count = 0;
    const addGroup = (minCosine: number, maxCosine: number): void => {
      const start = count;
      for (let first = 0; first < allCorners.length; first += 3) {
        const xAt = 3 * (allCorners[first] ?? 0);
        const cosine = x * (xyz[xAt] ?? 0) + y * (xyz[xAt + 1] ?? 0) + z * (xyz[xAt + 2] ?? 0);
        if (cosine < minCosine || cosine >= maxCosine) continue;
        for (let corner = first; corner < first + 3; corner++) index.array[count++] = allCorners[corner] ?? 0;
      }
      this.addGroup(start, count - start, this.groups.length);
    };
    this.clearGroups();
    addGroup(interiorCosine, Infinity);
    addGroup(Math.cos(horizonRad + marginRad), interiorCosine);
    index.clearUpdateRanges();
    index.addUpdateRange(0, count);
    index.needsUpdate = true;
    this.setDrawRange(0, count);
  }
}
