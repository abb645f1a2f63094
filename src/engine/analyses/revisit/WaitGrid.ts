import { atan2Deg, cosDeg, RAD_PER_DEG, sinDeg } from '../../../base/math';
import type { Camera } from '../../../design/design';
import { EARTH_FLATTENING, EARTH_RADIUS_KM } from '../../astro/constants';
import { surfacePointKm } from '../../astro/ground';
import { add, dot, length, subtract, unit, type Vector } from '../../astro/vector';
import { reachDeg } from '../coverage/chances';

export const LONGITUDES = 360;
const POLAR_RADIUS_KM = EARTH_RADIUS_KM * (1 - EARTH_FLATTENING);
const [COS, SIN] = [Math.cos, Math.sin].map((wave) =>
  Float64Array.from({ length: LONGITUDES }, (_, bin) => wave((bin + 0.5 - 180) * RAD_PER_DEG)),
) as [Float64Array, Float64Array];

/** A satellite at one moment, in the Earth-fixed frame. */
export interface Stride {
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

/** The waits between imaging chances at every degree of longitude on some latitudes. Chances must come in order of time, to within a step. */
export class WaitGrid {
  readonly firstDay: Float64Array;
  readonly lastDay: Float64Array;
  /** −1 until it has been seen twice. */
  readonly longestDays: Float64Array;
  readonly totalDays: Float64Array;
  readonly count: Uint32Array;
  /** Hears of each wait, if it is set. */
  onWait?: (fromDay: number, toDay: number) => void;
  private readonly rows: Row[];
  private readonly sinField: number;
  private readonly cosField: number;
  private readonly leastSun: number;

  constructor(latitudesDeg: readonly number[], camera: Camera) {
    const size = latitudesDeg.length * LONGITUDES;
    this.firstDay = new Float64Array(size).fill(Infinity);
    this.lastDay = new Float64Array(size).fill(-1);
    this.longestDays = new Float64Array(size).fill(-1);
    this.totalDays = new Float64Array(size);
    this.count = new Uint32Array(size);
    this.rows = latitudesDeg.map((latitudeDeg, index) => {
      const groundKm = surfacePointKm({ latitudeDeg, longitudeDeg: 0 });
      const [cos, , sin] = unit(groundKm);
      return {
        first: index * LONGITUDES,
        groundKm: length(groundKm),
        centralRad: Math.asin(sin),
        cos,
        sin,
        cosZenith: cosDeg(latitudeDeg),
        sinZenith: sinDeg(latitudeDeg),
      };
    });
    const fieldDeg = Math.min(90, reachDeg(camera));
    [this.sinField, this.cosField, this.leastSun] = [
      sinDeg(fieldDeg),
      cosDeg(fieldDeg),
      sinDeg(camera.leastSunElevationDeg),
    ];
  }

  /** The sine of the reach on the ground, λ = asin(r sin η / ρ) − η, capped at the horizon. */
  private sinReach(radiusKm: number, groundKm: number): number {
    const sine = (radiusKm * this.sinField) / groundKm;
    return sine < 1
      ? sine * this.cosField - Math.sqrt(1 - sine * sine) * this.sinField
      : Math.sqrt(1 - (groundKm / radiusKm) ** 2);
  }

  /** A chance that follows the last within `joinDays` is the same one going on. */
  private see(cell: number, day: number, joinDays: number): void {
    const lastDay = this.lastDay[cell] ?? 0;
    if (day > lastDay) this.lastDay[cell] = day;
    if (lastDay < 0) return void (this.firstDay[cell] = day);
    const days = Math.abs(day - lastDay) > joinDays ? Math.abs(day - lastDay) : 0;
    if (days > (this.longestDays[cell] ?? 0)) this.longestDays[cell] = days;
    if (days === 0) return;
    this.totalDays[cell] = (this.totalDays[cell] ?? 0) + days;
    this.count[cell] = (this.count[cell] ?? 0) + 1;
    this.onWait?.(day - days, day);
  }

  /** Notes every cell whose nearest approach falls between two strides. With `joinDays` above 0, it also notes all that is in reach at the second. */
  sweep(from: Stride, to: Stride, joinDays: number): void {
    const middle = unit(add(from.up, to.up));
    const spanRad = 2 * Math.asin(length(subtract(to.up, from.up)) / 2);
    const boundRad =
      Math.asin(this.sinReach(Math.max(from.radiusKm, to.radiusKm), POLAR_RADIUS_KM)) + 0.52 * spanRad + 1e-3;
    if (
      Math.acos(Math.max(dot(middle, from.sun), dot(middle, to.sun))) - boundRad >
      Math.acos(this.leastSun) + 0.01
    )
      return;
    const [middleRad, flat, cosBound] = [
      Math.asin(middle[2]),
      Math.hypot(middle[0], middle[1]),
      Math.cos(boundRad),
    ];
    const middleBin = atan2Deg(middle[1], middle[0]) + 179.5;
    // The track's curve, which a straight blend of the two ends would miss.
    const bow = 0.5 * spanRad * dot(to.ahead, from.left);
    const [[aheadX, aheadY, aheadZ], [nextX, nextY, nextZ]] = [from.ahead, to.ahead];

    for (const row of this.rows) {
      if (Math.abs(row.centralRad - middleRad) > boundRad) continue;
      const { cos, sin } = row;
      const cosHalf = (cosBound - sin * middle[2]) / (cos * flat);
      const halfBins = cosHalf > -1 ? Math.acos(Math.min(1, cosHalf)) / RAD_PER_DEG : 180;
      const [firstReach, lastReach] = [
        this.sinReach(from.radiusKm, row.groundKm),
        this.sinReach(to.radiusKm, row.groundKm),
      ];
      const cosReach = joinDays > 0 ? Math.sqrt(1 - lastReach * lastReach) : 2;
      const firstBin = Math.ceil(middleBin - halfBins) + LONGITUDES;
      const lastBin = Math.min(firstBin + LONGITUDES - 1, Math.floor(middleBin + halfBins) + LONGITUDES);
      for (let turned = firstBin; turned <= lastBin; turned++) {
        const bin = turned % LONGITUDES;
        const east = SIN[bin] ?? 0;
        const prime = COS[bin] ?? 0;
        const x = cos * prime;
        const y = cos * east;
        let share = 1;
        if (x * to.up[0] + y * to.up[1] + sin * to.up[2] < cosReach) {
          const before = x * aheadX + y * aheadY + sin * aheadZ;
          if (before < 0) continue;
          const after = x * nextX + y * nextY + sin * nextZ;
          if (after >= 0) continue;
          share = before / (before - after);
          const off =
            (1 - share) * (x * from.left[0] + y * from.left[1] + sin * from.left[2]) +
            share * (x * to.left[0] + y * to.left[1] + sin * to.left[2]);
          if (Math.abs(off - bow * share * (1 - share)) > firstReach + share * (lastReach - firstReach))
            continue;
        }
        const light =
          row.cosZenith *
            ((1 - share) * (prime * from.sun[0] + east * from.sun[1]) +
              share * (prime * to.sun[0] + east * to.sun[1])) +
          row.sinZenith * to.sun[2];
        if (light >= this.leastSun)
          this.see(row.first + bin, from.day + share * (to.day - from.day), joinDays);
      }
    }
  }
}
