import { DynamicDrawUsage, SphereGeometry } from 'three';
import { TWO_PI } from '../../base/math';
import { length, unit, type Vector } from '../../engine/astro/vector';

/** From further away, in Earth radii, too much of the globe is in sight for trimming to save time. */
const TRIM_WITHIN = 1.6;

/** A unit sphere that leaves out the triangles beyond the horizon of a low camera, which are most of them. */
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

  /** `eye` is the camera's position in Earth-fixed axes. */
  trimToHorizon(eye: Vector): void {
    const { index, allCorners } = this;
    const isLow = length(eye) < TRIM_WITHIN;
    if (!index || (!isLow && this.drawRange.count >= allCorners.length)) return;
    // Only one corner of a triangle is tested, so the margin is more than a triangle's length.
    const marginRad = (2 * TWO_PI) / this.parameters.widthSegments;
    const minCosine = isLow ? Math.cos(Math.acos(Math.min(1, 1 / length(eye))) + marginRad) : -Infinity;
    const [x, y, z] = unit(eye);
    const positions = this.getAttribute('position');
    let count = 0;
    for (let first = 0; first < allCorners.length; first += 3) {
      const vertex = allCorners[first] ?? 0;
      if (x * positions.getX(vertex) + y * positions.getY(vertex) + z * positions.getZ(vertex) < minCosine)
        continue;
      for (let corner = first; corner < first + 3; corner++) index.array[count++] = allCorners[corner] ?? 0;
    }
    index.clearUpdateRanges();
    index.addUpdateRange(0, count);
    index.needsUpdate = true;
    this.setDrawRange(0, count);
  }
}
