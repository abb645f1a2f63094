import type { RepeatCycle } from '../../../design/design';
import { EARTH_RADIUS_KM, EARTH_SPIN_RAD_PER_S, SECONDS_PER_DAY } from '../../astro/constants';
import type { MeanState } from './state';

const EARTH_SPIN_RAD_PER_DAY = EARTH_SPIN_RAD_PER_S * SECONDS_PER_DAY;

/** With too little drag to turn the track back, a burn sends it across its band in this time. */
const SLOWEST_CROSSING_DAYS = 180;

/** A burn aims this far toward the western edge, which leaves room for a drop in the density. */
const AIM_FRACTION = 0.8;

/**
 * Holds a repeat orbit's ground track within a band at the equator. A lower orbit drifts east, so drag bends the
 * track's offset into a parabola. At the eastern edge, a burn raises the orbit so that the parabola's vertex is at
 * the western edge. This is derived from Kepler's third law, and checked in tests/engine/stationKeeping.test.ts.
 */
export class GroundTrackControl {
  /** The largest offset so far. It exceeds the band if the altitude dead-band is too narrow to correct the track. */
  maxOffsetKm = 0;
  private last = { day: 0, offsetKm: 0, axisKm: 0 };
  private eastwardKmPerDay = 0;
  /** The eastward drift that each kilometre of lost altitude adds. */
  private readonly driftPerDay: number;

  constructor(
    private readonly start: MeanState,
    private readonly cycle: RepeatCycle,
    private readonly bandKm: number,
  ) {
    this.driftPerDay = (1.5 * EARTH_SPIN_RAD_PER_DAY * EARTH_RADIUS_KM) / start.axisKm;
    this.last.axisKm = start.axisKm;
  }

  /** Measures the track's offset to the east of its reference, and the rate of that offset. */
  observe(day: number, { latitudeArgumentRad, raanRad, axisKm }: MeanState): void {
    const { start, cycle, last } = this;
    const alongRad = ((latitudeArgumentRad - start.latitudeArgumentRad) * cycle.days) / cycle.revolutions;
    const offsetKm = EARTH_RADIUS_KM * (alongRad + raanRad - start.raanRad - EARTH_SPIN_RAD_PER_DAY * day);
    this.eastwardKmPerDay =
      (offsetKm - last.offsetKm) / (day - last.day) + (this.driftPerDay * (last.axisKm - axisKm)) / 2;
    this.last = { day, offsetKm, axisKm };
    this.maxOffsetKm = Math.max(this.maxOffsetKm, Math.abs(offsetKm));
  }

  /** Returns whether the track is moving outward, and will be outside its band after some days. */
  leavesWithin(days: number, decayKmPerDay: number): boolean {
    const movedKm = days * (this.eastwardKmPerDay + (this.driftPerDay * decayKmPerDay * days) / 2);
    return Math.sign(movedKm) * (this.last.offsetKm + movedKm) > this.bandKm;
  }

  /** Returns the change of semi-major axis that sends the track back across its band. */
  correctionKm(decayKmPerDay: number): number {
    const { bandKm, driftPerDay, eastwardKmPerDay } = this;
    const slowestKmPerDay = (2 * bandKm) / SLOWEST_CROSSING_DAYS;
    const roomKm = this.last.offsetKm + AIM_FRACTION * bandKm;
    const turningKmPerDay = Math.sqrt(2 * driftPerDay * Math.max(0, decayKmPerDay * roomKm));
    const wantedKmPerDay = roomKm > 0 ? -Math.max(slowestKmPerDay, turningKmPerDay) : slowestKmPerDay;
    return (eastwardKmPerDay - wantedKmPerDay) / driftPerDay;
  }
}
