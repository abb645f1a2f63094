import { atan2Deg, cosDeg, RAD_PER_DEG, sinDeg, TWO_PI } from '../../../base/math';
import type { Camera } from '../../../design/design';
import { EARTH_FLATTENING, EARTH_RADIUS_KM } from '../../astro/constants';
import { surfacePointKm } from '../../astro/ground';
import { add, dot, length, unit, type Vector } from '../../astro/vector';
import { fieldOfRegardDeg } from '../coverage/opportunities';

export const LONGITUDES = 360;
const POLAR_RADIUS_KM = EARTH_RADIUS_KM * (1 - EARTH_FLATTENING);

/** A satellite at one moment, in the Earth-fixed frame. */
export interface TrackPoint {
  readonly day: number;
  readonly radiusKm: number;
  /** Unit vectors: up, along the ground track, to its left, and to the Sun. */
  readonly up: Vector;
  readonly ahead: Vector;
  readonly left: Vector;
  readonly sun: Vector;
}

interface Row {
  readonly first: number;
  readonly groundKm: number;
  /** The geocentric latitude, and the cosine and sine of that and of the geodetic one. */
  readonly centralRad: number;
  readonly cos: number;
  readonly sin: number;
  readonly cosZenith: number;
  readonly sinZenith: number;
}

/** Accumulates revisit times on a grid whose cells are equally spaced in longitude along the given latitudes. */
export class RevisitGrid {
  readonly firstDay: Float64Array;
  readonly lastDay: Float64Array;
  /** The longest revisit time of each cell, or −1 until the cell has been seen twice. */
  readonly longestDays: Float64Array;
  readonly totalDays: Float64Array;
  readonly count: Uint32Array;
  /** Called for each gap between two opportunities of a cell. */
  onGap?: (fromDay: number, toDay: number) => void;
  /**
   * With several satellites, this buffers the opportunities of one step so that they are recorded in time order.
   */
  queue?: Pick<RevisitGrid, 'record'>;
  private readonly rows: Row[];
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;
  private readonly sinField: number;
  private readonly cosField: number;
  private readonly sinMinSunElevation: number;
  /** Beyond this angle from the subsolar point, the Sun is too low. */
  readonly darkFromRad: number;
  /** The lowest and the highest geocentric latitude. */
  readonly southRad: number;
  readonly northRad: number;

  constructor(
    latitudesDeg: readonly number[],
    camera: Camera,
    private readonly bins = LONGITUDES,
  ) {
    const longitudesDeg = Array.from({ length: bins }, (_, bin) => (360 * (bin + 0.5)) / bins - 180);
    this.cosines = Float64Array.from(longitudesDeg, cosDeg);
    this.sines = Float64Array.from(longitudesDeg, sinDeg);
    const size = latitudesDeg.length * bins;
    this.firstDay = new Float64Array(size).fill(Infinity);
    this.lastDay = new Float64Array(size).fill(-1);
    this.longestDays = new Float64Array(size).fill(-1);
    this.totalDays = new Float64Array(size);
    this.count = new Uint32Array(size);
    this.rows = latitudesDeg.map((latitudeDeg, index) => {
      const groundKm = surfacePointKm({ latitudeDeg, longitudeDeg: 0 });
      const [cos, , sin] = unit(groundKm);
      return {
        first: index * bins,
        groundKm: length(groundKm),
        centralRad: Math.asin(sin),
        cos,
        sin,
        cosZenith: cosDeg(latitudeDeg),
        sinZenith: sinDeg(latitudeDeg),
      };
    });
    this.southRad = Math.min(...this.rows.map(({ centralRad }) => centralRad));
    this.northRad = Math.max(...this.rows.map(({ centralRad }) => centralRad));
    this.darkFromRad = (90.6 - camera.leastSunElevationDeg) * RAD_PER_DEG;
    const fieldDeg = Math.min(90, fieldOfRegardDeg(camera));
    this.sinField = sinDeg(fieldDeg);
    this.cosField = cosDeg(fieldDeg);
    this.sinMinSunElevation = sinDeg(camera.leastSunElevationDeg);
  }

  /** The sine of the field of regard's Earth central angle, λ = asin(r sin η / ρ) − η, capped at the horizon. */
  private sinReach(radiusKm: number, groundKm: number): number {
    const sine = (radiusKm * this.sinField) / groundKm;
    return sine < 1
      ? sine * this.cosField - Math.sqrt(1 - sine * sine) * this.sinField
      : Math.sqrt(1 - (groundKm / radiusKm) ** 2);
  }

  /** The largest Earth central angle of the field of regard, at any latitude. */
  reachRad(radiusKm: number): number {
    return Math.asin(this.sinReach(radiusKm, POLAR_RADIUS_KM));
  }

  /**
   * Records an imaging opportunity.
   * One within `joinDays` of the previous opportunity is treated as its continuation.
   */
  record(cell: number, day: number, joinDays: number): void {
    const lastDay = this.lastDay[cell] ?? 0;
    if (day > lastDay) this.lastDay[cell] = day;
    if (lastDay < 0) return void (this.firstDay[cell] = day);
    const days = Math.abs(day - lastDay) > joinDays ? Math.abs(day - lastDay) : 0;
    if (days > (this.longestDays[cell] ?? 0)) this.longestDays[cell] = days;
    if (days === 0) return;
    this.totalDays[cell] = (this.totalDays[cell] ?? 0) + days;
    this.count[cell] = (this.count[cell] ?? 0) + 1;
    this.onGap?.(day - days, day);
  }

  /**
   * Records each cell in the field of regard whose closest approach lies between two track points. If `joinDays`
   * is above 0, it also records every cell that is in the field of regard at the second point.
   */
  sweep(from: TrackPoint, to: TrackPoint, joinDays: number): void {
    const middle = unit(add(from.up, to.up));
    const spanRad = Math.acos(Math.min(1, dot(from.up, to.up)));
    const reachRad = this.reachRad(Math.max(from.radiusKm, to.radiusKm));
    const alongRad = 0.52 * spanRad;
    // A straight track sweeps a rectangle, whose corners are nearer than the sum of its sides. A turn bends them outward.
    const turnRad = Math.sqrt(Math.max(0, 2 - 2 * dot(from.left, to.left)));
    const cornerRad = Math.sqrt(reachRad * reachRad + alongRad * alongRad) + (reachRad + spanRad) * turnRad;
    const boundRad = Math.min(reachRad + alongRad, joinDays > 0 ? Infinity : cornerRad) + 1e-3;
    if (Math.acos(Math.max(dot(middle, from.sun), dot(middle, to.sun))) - boundRad > this.darkFromRad) return;
    const middleRad = Math.asin(middle[2]);
    const cosMiddle = Math.sqrt(1 - middle[2] * middle[2]);
    const cosBound = Math.cos(boundRad);
    const { bins, cosines, sines } = this;
    const middleBin = ((atan2Deg(middle[1], middle[0]) + 180) * bins) / 360 - 0.5;
    // This corrects for the curvature of the ground track, which linear interpolation would miss.
    const sagRad = 0.5 * spanRad * dot(to.ahead, from.left);
    // Reading the components once keeps them out of the loop over the cells.
    const { 0: aheadX, 1: aheadY, 2: aheadZ } = from.ahead;
    const { 0: nextAheadX, 1: nextAheadY, 2: nextAheadZ } = to.ahead;
    const { left, sun } = from;
    const { left: nextLeft, sun: nextSun, up } = to;

    for (const row of this.rows) {
      if (Math.abs(row.centralRad - middleRad) > boundRad) continue;
      const { cos, sin } = row;
      const cosHalf = (cosBound - sin * middle[2]) / (cos * cosMiddle);
      const halfBins = bins * (cosHalf > -1 ? Math.acos(Math.min(1, cosHalf)) / TWO_PI : 0.5);
      const firstReach = this.sinReach(from.radiusKm, row.groundKm);
      const lastReach = this.sinReach(to.radiusKm, row.groundKm);
      const cosReach = Math.sqrt(1 - lastReach * lastReach);
      const firstBin = Math.ceil(middleBin - halfBins) + bins;
      const lastBin = Math.min(firstBin + bins - 1, Math.floor(middleBin + halfBins) + bins);
      for (
        let remaining = (lastBin - firstBin) | 0, next = (firstBin | 0) % bins;
        remaining >= 0;
        remaining--
      ) {
        const bin = next;
        next = bin + 1 === bins ? 0 : bin + 1;
        const east = sines[bin] ?? 0;
        const prime = cosines[bin] ?? 0;
        const x = cos * prime;
        const y = cos * east;
        let fraction = 1;
        if (joinDays === 0 || x * up[0] + y * up[1] + sin * up[2] < cosReach) {
          const before = x * aheadX + y * aheadY + sin * aheadZ;
          if (before < 0) continue;
          const after = x * nextAheadX + y * nextAheadY + sin * nextAheadZ;
          if (after >= 0) continue;
          fraction = before / (before - after);
          const sinCrossTrack =
            (1 - fraction) * (x * left[0] + y * left[1] + sin * left[2]) +
            fraction * (x * nextLeft[0] + y * nextLeft[1] + sin * nextLeft[2]);
          if (
            Math.abs(sinCrossTrack - sagRad * fraction * (1 - fraction)) >
            firstReach + fraction * (lastReach - firstReach)
          )
            continue;
        }
        const light =
          row.cosZenith *
            ((1 - fraction) * (prime * sun[0] + east * sun[1]) +
              fraction * (prime * nextSun[0] + east * nextSun[1])) +
          row.sinZenith * nextSun[2];
        if (light >= this.sinMinSunElevation)
          (this.queue ?? this).record(row.first + bin, from.day + fraction * (to.day - from.day), joinDays);
      }
    }
  }
}
