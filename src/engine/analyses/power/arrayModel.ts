import { atan2Deg, RAD_PER_DEG, TWO_PI, wrap, wrapSigned } from '../../../base/math';
import { memoise } from '../../../base/memoise';
import type { Power } from '../../../design/design';
import type { Facing } from '../../../design/inputs/power';
import { DAYS_PER_YEAR } from '../../astro/constants';
import { periodMin, planeAxes } from '../../astro/kepler';
import { Phasor } from '../../astro/Phasor';
import { ASTRONOMICAL_UNIT_KM, sunPosition } from '../../astro/sun';
import { dot } from '../../astro/vector';
import { elementsAt, utcMsAt, type Trajectory } from '../../models/trajectory';
import { findEclipse } from '../lighting/eclipse';

const SOLAR_CONSTANT_W_PER_M2 = 1361;
const QUADRANT_RAD = Math.PI / 2;

const angle = new Phasor();

/**
 * The array's power in sunlight, as a function of the angle θ from orbit noon. In the local frame the Sun is at
 * cos β cos θ toward the zenith, −cos β sin θ along the track, and sin β along the orbit normal.
 */
interface ArrayModel {
  /** From the panels whose Sun angle is the same all round the orbit. */
  readonly steadyW: number;
  /** The peak power of the four faces that turn with the orbit, with cos β included. */
  readonly peakW: Record<'zenith' | 'nadir' | 'forward' | 'aft', number>;
  /** The angle θ of the perigee, and those at which the eclipse ends and begins. */
  readonly perigeeRad: number;
  readonly sunriseRad: number;
  readonly sunsetRad: number;
  readonly eccentricity: number;
  readonly periodHours: number;
  readonly eclipseHours: number;
}

const areasM2Of = memoise(({ panels }: Power): Record<Facing, number> => {
  const areasM2 = { zenith: 0, nadir: 0, forward: 0, aft: 0, normal: 0, antinormal: 0, sun: 0, tumbling: 0 };
  for (const { facing, areaM2 } of panels) areasM2[facing] += areaM2;
  return areasM2;
});

/** Albedo, self-shading and charging losses are left out. */
export function arrayModel(trajectory: Trajectory, power: Power, day: number): ArrayModel {
  const elements = elementsAt(trajectory, day);
  const sun = sunPosition(utcMsAt(trajectory, day));
  const eclipse = findEclipse(trajectory.earth, elements, sun.direction);
  const { node, apex, normal } = planeAxes(elements);
  const noonDeg = atan2Deg(dot(sun.direction, apex), dot(sun.direction, node));
  const sinBeta = dot(sun.direction, normal);
  const cosBeta = Math.sqrt(Math.max(0, 1 - sinBeta * sinBeta));
  const ageing = (1 - power.degradationPercentPerYear / 100) ** (day / DAYS_PER_YEAR);
  const nearness = ASTRONOMICAL_UNIT_KM / sun.distanceKm;
  const wPerM2 = SOLAR_CONSTANT_W_PER_M2 * nearness * nearness * power.efficiency * ageing;
  const areasM2 = areasM2Of(power);
  const sideM2 = sinBeta > 0 ? areasM2.normal : areasM2.antinormal;
  return {
    steadyW: wPerM2 * (areasM2.sun + areasM2.tumbling / 4 + Math.abs(sinBeta) * sideM2),
    peakW: {
      zenith: cosBeta * wPerM2 * areasM2.zenith,
      nadir: cosBeta * wPerM2 * areasM2.nadir,
      forward: cosBeta * wPerM2 * areasM2.forward,
      aft: cosBeta * wPerM2 * areasM2.aft,
    },
    perigeeRad: (elements.argumentOfPerigeeDeg - noonDeg) * RAD_PER_DEG,
    sunriseRad: (eclipse ? wrap(eclipse.exitDeg - noonDeg) - 360 : -180) * RAD_PER_DEG,
    sunsetRad: (eclipse ? wrap(eclipse.entryDeg - noonDeg) : 180) * RAD_PER_DEG,
    eccentricity: elements.eccentricity,
    periodHours: periodMin(elements.semiMajorAxisKm, trajectory.earth.muKm3PerS2) / 60,
    eclipseHours: (eclipse?.durationMin ?? 0) / 60,
  };
}

/** Within one quadrant of θ, counted from orbit noon, the power is steadyW + cosW cos θ + sinW sin θ. */
const cosTermW = ({ peakW }: ArrayModel, quadrant: number): number =>
  ((quadrant + 1) & 3) < 2 ? peakW.zenith : -peakW.nadir;
const sinTermW = ({ peakW }: ArrayModel, quadrant: number): number =>
  (quadrant & 3) < 2 ? peakW.aft : -peakW.forward;

export function powerWAtAnomaly(array: ArrayModel, trueAnomalyDeg: number): number {
  const thetaRad =
    array.sunriseRad + wrap(trueAnomalyDeg * RAD_PER_DEG + array.perigeeRad - array.sunriseRad, TWO_PI);
  if (thetaRad > array.sunsetRad) return 0;
  const quadrant = Math.floor(thetaRad / QUADRANT_RAD);
  const { cos, sin } = angle.setRad(thetaRad);
  return array.steadyW + cosTermW(array, quadrant) * cos + sinTermW(array, quadrant) * sin;
}

/**
 * The integrals of 1, cos θ and sin θ over time, in hours. They are exact for any ellipse, because
 * ∫cos ν dM = sin E − e E and ∫sin ν dM = −√(1 − e²) cos E.
 */
class TimeIntegrals {
  ofOne = NaN;
  ofCos = NaN;
  ofSin = NaN;

  /** Evaluates them up to an angle θ. */
  set({ eccentricity: e, perigeeRad, periodHours }: ArrayModel, thetaRad: number): this {
    const eta = Math.sqrt(1 - e * e);
    const { cos, sin } = angle.setRad(thetaRad - perigeeRad);
    const eccentricRad = thetaRad - perigeeRad - 2 * Math.atan((e * sin) / (1 + eta + e * cos));
    const sinE = (eta * sin) / (1 + e * cos);
    const ofCosTrue = sinE - e * eccentricRad;
    const ofSinTrue = (-eta * (e + cos)) / (1 + e * cos);
    const hoursPerRad = periodHours / TWO_PI;
    angle.setRad(perigeeRad);
    this.ofOne = hoursPerRad * (eccentricRad - e * sinE);
    this.ofCos = hoursPerRad * (ofCosTrue * angle.cos - ofSinTrue * angle.sin);
    this.ofSin = hoursPerRad * (ofSinTrue * angle.cos + ofCosTrue * angle.sin);
    return this;
  }
}

const integrals = new TimeIntegrals();

/** Splits one orbit wherever the battery changes between charging and discharging, and returns each part's net energy. */
export function netEnergiesWh(array: ArrayModel, loadW: number): number[] {
  const { sunriseRad, sunsetRad } = array;
  const shortfallW = loadW - array.steadyW;
  const energiesWh: number[] = [];
  const sunriseHours = integrals.set(array, sunriseRad).ofOne;
  let fromRad = sunriseRad;
  for (let quadrant = Math.floor(fromRad / QUADRANT_RAD); fromRad < sunsetRad; quadrant++) {
    const toRad = Math.min(sunsetRad, QUADRANT_RAD * (quadrant + 1));
    const cosW = cosTermW(array, quadrant);
    const sinW = sinTermW(array, quadrant);
    const amplitudeW = Math.sqrt(cosW * cosW + sinW * sinW);
    const endsRad = [toRad];
    // The array may equal the load at an angle on either side of the quadrant's peak.
    if (shortfallW > 0 && shortfallW < amplitudeW) {
      const offsetRad = Math.acos(shortfallW / amplitudeW);
      const peakRad = toRad + wrapSigned(Math.atan2(sinW, cosW) - toRad, TWO_PI);
      endsRad.unshift(peakRad - offsetRad, peakRad + offsetRad);
    }
    for (const endRad of endsRad) {
      if (endRad <= fromRad || endRad > toRad) continue;
      const { ofOne, ofCos, ofSin } = integrals;
      integrals.set(array, endRad);
      energiesWh.push(
        cosW * (integrals.ofCos - ofCos) +
          sinW * (integrals.ofSin - ofSin) -
          shortfallW * (integrals.ofOne - ofOne),
      );
      fromRad = endRad;
    }
  }
  // With no eclipse, the terms below would leave only a rounding error, and that would count as a discharge.
  if (array.eclipseHours === 0) return energiesWh;
  // The eclipse lasts a little longer than its arc, because the shadow moves. That time comes out of the sunlit part.
  const extraHours = array.eclipseHours - (array.periodHours - (integrals.ofOne - sunriseHours));
  energiesWh.push(-loadW * array.eclipseHours, shortfallW * extraHours);
  return energiesWh;
}
